package org.inexp.core.internal.linalg;

/** A few long rows, from which the kernels form a symmetric product. */
final class Panel {
  /** The most rows. A tile's columns of so many stay in the first cache. */
  static final int DEPTH = 64;

  private Panel() {}

  static double[][] ofWidth(int columns) {
    return new double[DEPTH][Kernels.padded(columns)];
  }
}
