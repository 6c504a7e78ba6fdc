package org.inexp.core.set;

import java.util.Optional;

/**
 * One inequality g(x) ≤ 0, with g convex and differentiable. It is called only at points within the
 * set's bounds, and may answer NaN or infinity where it is not defined.
 */
public interface SmoothConstraint {
  /** Returns g(x). */
  double value(double[] x);

  /** Returns the name by which a result calls it. Without one it is called by its place. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /** Returns ∇g(x). */
  double[] gradient(double[] x);
}
