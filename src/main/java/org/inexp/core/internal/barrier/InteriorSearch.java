package org.inexp.core.internal.barrier;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.SmoothRegion.InteriorPoint;
import org.inexp.core.internal.linalg.Require;

/** Finds a region's analytic centre, from a point that meets only its linear constraints. */
final class InteriorSearch {
  /** Phase I gives up once its duality gap is this share of a violation that is still positive. */
  private static final double INFEASIBLE_GAP = 1e-6;

  /** A set with no interior drives μ to 0; stop well before its square underflows. */
  private static final double LEAST_MU = 1e-100;

  private static final double MU_FACTOR = 0.2;
  private static final int MOST_STEPS = 2000;
  private static final int CENTRING_STEPS = 300;

  private InteriorSearch() {}

  static InteriorPoint centre(SmoothRegion region, double[] start) {
    double[] defined = whereDefined(region, start);
    InteriorPoint inside = region.interior(defined);
    Barrier barrier = new Barrier(region, inside == null ? phaseOne(region, defined) : inside, 1);
    double[] noCost = new double[start.length];
    double decrement = 1;
    for (int step = 0; step < CENTRING_STEPS && decrement > Barrier.CONVERGED; step++) {
      barrier.restart(barrier.point, 1);
      decrement = barrier.step(noCost, 1);
    }
    InteriorPoint exact = region.interior(region.subspace().withBasicSolved(barrier.point.x()));
    return exact == null ? barrier.point : exact;
  }

  /** Says "seems": the search has only estimated Hessians, and no certificate. */
  static ProblemException empty(double violation) {
    return new ProblemException(
        "No point was found that meets all the constraints, so the set seems empty. At best an inequality was still "
            + Require.text(Double.parseDouble(Float.toString((float) violation)))
            + " above 0. Check their signs and constants, and bring the variables to like sizes.");
  }

  /** Tries points from 1e-3 to 1e7 away. Every other move is positive, to suit logarithms. */
  private static double[] whereDefined(SmoothRegion region, double[] start) {
    SplittableRandom random = new SplittableRandom(1);
    int freedom = region.subspace().nonbasic().length;
    double[] x = start;
    for (int attempt = 0; attempt < 400; attempt++) {
      if (isDefined(region, x)) {
        return x;
      }
      Checkpoint.pass();
      double[] move = random.doubles(freedom, attempt % 2 == 0 ? 0.5 : -1, 1).toArray();
      x = Vectors.plus(start, Math.pow(10, attempt / 40.0 - 3), region.subspace().expand(move));
    }
    throw new ProblemException(
        "The inequalities or their gradients are NaN or infinite at every point tried. Add lower"
            + " and upper to the constraints, to say where they are defined.");
  }

  private static boolean isDefined(SmoothRegion region, double[] x) {
    return region.sides().stream().allMatch(side -> side.slack(x) > 0)
        && Double.isFinite(region.violation(x))
        && region.gradients(x) != null;
  }

  /** Minimises t over gᵢ(x) ≤ t until x is strictly feasible. */
  private static InteriorPoint phaseOne(SmoothRegion region, double[] start) {
    int n = start.length;
    double violation = region.violation(start);
    double mu = violation > 0 ? violation : 1;
    SmoothRegion relaxed = region.relaxed(-mu);
    InteriorPoint point = relaxed.interior(SmoothRegion.appended(start, 2 * mu));
    if (point != null) {
      double[] cost = SmoothRegion.appended(new double[n], 1);
      Barrier barrier = new Barrier(relaxed, point, mu);
      for (int step = 0; step < MOST_STEPS && mu > LEAST_MU; step++) {
        double decrement = barrier.step(cost, mu);
        double[] x = barrier.point.x();
        InteriorPoint inside = region.interior(Arrays.copyOf(x, n));
        if (inside != null) {
          return inside;
        }
        if (decrement < Barrier.CONVERGED && mu * point.slacks().length < INFEASIBLE_GAP * x[n]) {
          throw empty(x[n]);
        }
        mu *= decrement < Barrier.CONVERGED || Double.isNaN(decrement) ? MU_FACTOR : 1;
      }
    }
    throw new ProblemException(
        "No point was found that meets every inequality strictly, so the set seems empty or flat."
            + " Write equations as Aeq and beq, and run inexp check to test the gradients.");
  }
}
