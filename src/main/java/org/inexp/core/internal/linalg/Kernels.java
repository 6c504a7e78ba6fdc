package org.inexp.core.internal.linalg;

/**
 * The inner loops over four rows of a row-major matrix. All implementations add in the same order
 * and so give the same bits: a run can change from one to another at any moment.
 */
public interface Kernels {
  Kernels PLAIN = new PlainKernels();

  /** Writes the products with x of four consecutive rows, the first of which begins at start. */
  void fourProducts(double[] a, int start, double[] x, double[] target, int at);

  /** Adds to the target four weighted rows, each of which begins at its own start. */
  void addFour(double[] a, int[] starts, double[] weights, double[] target);
}
