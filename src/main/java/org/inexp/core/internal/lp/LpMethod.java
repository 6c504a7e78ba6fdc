package org.inexp.core.internal.lp;

import java.util.Optional;

/** A way to solve linear programs over one polytope. That it finds nothing proves nothing. */
interface LpMethod {
  /** Returns a feasible point, if one is found. */
  Optional<CheckedPoint> point();

  /** Returns the best solution that it finds, which may not be feasible. */
  Optional<CheckedSolution> minimize(double[] cost);

  /** Returns the same method for another polytope. */
  LpMethod over(ScaledPolytope other);
}
