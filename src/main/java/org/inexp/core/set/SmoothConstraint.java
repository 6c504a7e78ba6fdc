package org.inexp.core.set;

/**
 * One inequality g(x) ≤ 0, with g convex and differentiable. It is called only at points within the
 * set's bounds, and may answer NaN or infinity where it is not defined.
 */
public interface SmoothConstraint {
  /** Returns g(x). */
  double value(double[] x);

  /** Returns ∇g(x). */
  double[] gradient(double[] x);
}
