package org.inexp.core.internal.linalg;

/**
 * The inner loops of dense products. All implementations add in the same order
 * and so give the same bits: a run can change from one to another at any moment.
 */
public interface Kernels {
  Kernels PLAIN = new PlainKernels();

  /** The most columns that a kernel takes at a time. */
  int TILE = 32;

  /** Returns a length in whole tiles. */
  static int padded(int length) {
    return (length + TILE - 1) & -TILE;
  }

  /** Writes the products with x of four consecutive rows, the first of which begins at start. */
  void fourProducts(double[] a, int start, double[] x, double[] target, int at);

  /** Adds to the target four weighted rows, each of which begins at its own start. */
  void addFour(double[] a, int[] starts, double[] weights, double[] target);

  /**
   * Adds left[k][i]·right[k][j] to target[i][j] in the order of k, for the rows i from the top to
   * the end, and the columns j from the first to i. All rows are {@link #padded}, and what the
   * target holds beyond its diagonal is arbitrary.
   *
   * @param depth the number of k, a multiple of 4
   * @param top a multiple of 4
   * @param firstColumn a multiple of {@link #TILE}
   */
  void addLowerProduct(
      double[][] target, double[][] left, double[][] right, int depth, int top, int end, int firstColumn);
}
