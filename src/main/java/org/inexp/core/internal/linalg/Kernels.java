package org.inexp.core.internal.linalg;

/**
 * The inner loops of dense products. All implementations add in the same order and so give the same
 * bits: a run can change from one to another at any moment.
 */
public interface Kernels {
  Kernels PLAIN = new PlainKernels();

  /** Writes the products with x of four consecutive rows, the first of which begins at start. */
  void fourProducts(double[] a, int start, double[] x, double[] target, int at);

  /** Adds to the target four weighted rows, each of which begins at its own start. */
  void addFour(double[] a, int[] starts, double[] weights, double[] target);

  /**
   * Adds left[k][i]·right[k][j] to target[i][j] in the order of k, for the rows i from the top to
   * the end, and the columns j from the first to i. The target's rows are padded to whole strips,
   * and what they hold beyond the diagonal is arbitrary.
   *
   * @param depth the number of k, a multiple of 4
   * @param top a multiple of 4
   * @param firstColumn the first of a strip
   */
  void addLowerProduct(
      double[][] target, Panel left, Panel right, int depth, int top, int end, int firstColumn);
}
