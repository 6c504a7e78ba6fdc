package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * Solves a linear program to all digits by iterative refinement (Gleixner, Steffy and Wolter,
 * 2016). ojAlgo works to about seven; solving again for the magnified residual supplies the rest.
 */
record Refinement(ScaledPolytope polytope, double[] cost, boolean revised) {
  private static final int ROUNDS = 6;
  private static final int POLISHINGS = 3;

  /** A multiplier this many times the dual error keeps its sign when that error is removed. */
  private static final double SURELY_ACTIVE = 1e3;

  /** Returns the best solution that it finds, which may not be feasible. */
  Optional<CheckedSolution> solve() {
    Optional<CheckedSolution> latest =
        solve(polytope.rows(), polytope.bounds(), cost)
            .map(found -> polished(found.x(), found.y()));
    Optional<CheckedSolution> best = latest;
    for (int k = 0; k < ROUNDS && latest.isPresent() && !latest.get().isAccurate(); k++) {
      CheckedSolution rough = latest.get();
      latest = rough.point.isAccurate() ? refineDual(rough) : refinePrimal(rough.point);
      best = CheckedSolution.better(best, latest);
    }
    return best;
  }

  private Optional<LinearProgram.PrimalDual> solve(Bounds rows, Bounds bounds, double[] c) {
    return new LinearProgram(polytope.a(), rows, bounds, c, revised).solve();
  }

  private CheckedSolution polished(double[] x, CompensatedSums y) {
    return new CheckedSolution(polytope, cost, new CheckedPoint(polytope, x).restored(), y)
        .polished(POLISHINGS);
  }

  /** Solves for the step from the point, magnified until the largest residual is 1. */
  private Optional<CheckedSolution> refinePrimal(CheckedPoint point) {
    int m = polytope.a().rows();
    double zoom = 1 / Vectors.maxAbs(IntStream.range(0, m).mapToDouble(point::residual).toArray());
    Bounds rows = new Bounds(new double[m], new double[m]);
    Arrays.setAll(rows.lower(), i -> -zoom * point.above(i, true));
    Arrays.setAll(rows.upper(), i -> -zoom * point.above(i, false));
    Bounds bounds =
        polytope.bounds().map(b -> Vectors.scaled(zoom, Vectors.difference(b, point.x)));
    return solve(rows, bounds, cost)
        .map(step -> polished(Vectors.plus(point.x, 1 / zoom, step.x()), step.y()));
  }

  /** Fixes the rows and bounds that are surely active, and magnifies the other reduced costs. */
  private Optional<CheckedSolution> refineDual(CheckedSolution rough) {
    double error = rough.dualError;
    CompensatedSums y = rough.y.copy();
    Bounds rows = polytope.rows().copy();
    for (int i = 0; i < polytope.a().rows(); i++) {
      if (Math.abs(y.get(i)) > SURELY_ACTIVE * error) {
        rows.fix(i, rows.side(i, y.get(i) > 0));
      } else {
        y.clear(i);
      }
    }
    double[] magnified = Vectors.scaled(1 / error, polytope.reducedCosts(cost, y));
    Bounds bounds = polytope.bounds().copy();
    for (int j = 0; j < magnified.length; j++) {
      if (Math.abs(rough.reducedCosts[j]) > SURELY_ACTIVE * error) {
        bounds.fix(j, rough.point.x[j]);
        magnified[j] = 0;
      }
    }
    return solve(rows, bounds, magnified)
        .map(
            face -> {
              y.add(error, face.y().rounded());
              return polished(face.x(), y);
            });
  }
}
