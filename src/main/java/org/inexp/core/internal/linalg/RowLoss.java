package org.inexp.core.internal.linalg;

/** A convex loss on each entry of Ax. */
public interface RowLoss {
  /** Returns the loss of a row whose product with x is given. */
  double value(int row, double product);

  /** Returns a subgradient of that loss with respect to the product. */
  double slope(int row, double product);
}
