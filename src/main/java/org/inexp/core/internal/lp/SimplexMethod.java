package org.inexp.core.internal.lp;

import java.util.Optional;
import org.inexp.core.internal.Nominal;

/** ojAlgo's two simplex methods, refined to all digits. Both are dense, and neither can poll. */
record SimplexMethod(ScaledPolytope polytope) implements LpMethod {
  /** A tableau of more entries than this, 80 MB, is not worth its memory. */
  private static final double LARGEST_TABLEAU = 1e7;

  /** A solve takes about so many pivots for each row that can bind, and for each variable. */
  private static final double PIVOTS_FOR_A_ROW = 4;

  private static final double PIVOTS_FOR_A_VARIABLE = 0.1;

  boolean fits() {
    return entries() <= LARGEST_TABLEAU;
  }

  /** Returns the time of one solve, on a nominal machine. */
  double seconds() {
    int n = polytope.a().columns();
    double pivots = PIVOTS_FOR_A_ROW * Math.min(polytope.a().rows(), n) + PIVOTS_FOR_A_VARIABLE * n;
    return Nominal.pass(pivots * entries());
  }

  private double entries() {
    double m = polytope.a().rows();
    return m * (m + polytope.a().columns());
  }

  @Override
  public Optional<CheckedPoint> point() {
    return minimize(new double[polytope.a().columns()])
        .map(found -> found.point)
        .filter(CheckedPoint::isFeasible);
  }

  /** Tries both methods, as each fails on some programs. */
  @Override
  public Optional<CheckedSolution> minimize(double[] cost) {
    if (!fits()) {
      return Optional.empty();
    }
    Optional<CheckedSolution> first = new Refinement(polytope, cost, false).solve();
    return first
        .filter(CheckedSolution::isAccurate)
        .or(() -> CheckedSolution.better(first, new Refinement(polytope, cost, true).solve()));
  }

  @Override
  public LpMethod over(ScaledPolytope other) {
    return new SimplexMethod(other);
  }
}
