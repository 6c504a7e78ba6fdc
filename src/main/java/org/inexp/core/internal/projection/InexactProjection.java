package org.inexp.core.internal.projection;

import org.inexp.core.Options;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.solve.CheckedSet;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/** The paper's feasible inexact projection, Definition 2. The exact one is the case φ = 0. */
@FunctionalInterface
public interface InexactProjection {
  /**
   * Projects v onto the set, relative to its point u, with the forcing parameters of iteration k.
   */
  Projected project(int k, double[] u, double[] v);

  /** Returns the projection that the options ask for. */
  static InexactProjection of(Solve solve) {
    if (isExact(solve)) {
      return (k, u, v) -> Projected.exact(solve.set().project(v));
    }
    ForcingTolerance tolerance = new ForcingTolerance(solve.options());
    return new FrankWolfe(solve, tolerance);
  }

  /** Tells whether the options and the set call for the exact projection, or refuses them. */
  static boolean isExact(Solve solve) {
    CheckedSet set = solve.set();
    Options.ProjectionKind kind = solve.options().projection();
    if (kind == Options.ProjectionKind.AUTO || set.isWholeSpace()) {
      return set.hasCheapProjection();
    }
    if (kind == Options.ProjectionKind.EXACT && !set.hasProjection()) {
      throw new ProblemException(
          "projection is exact, but this set has no exact projection. Use auto, corrective or frank-wolfe.");
    }
    if (kind != Options.ProjectionKind.EXACT && !set.hasOracle()) {
      throw new ProblemException(
          "Frank-Wolfe needs an LO oracle, and this set has none. Set projection to exact, or bound the set.");
    }
    return kind == Options.ProjectionKind.EXACT;
  }
}
