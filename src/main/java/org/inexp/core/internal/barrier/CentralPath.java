package org.inexp.core.internal.barrier;

import java.util.function.ToDoubleFunction;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.Barrier.LagrangianBound;
import org.inexp.core.internal.barrier.SmoothRegion.InteriorPoint;

/** Minimises linear functions over a region, along the central path from its analytic centre. */
final class CentralPath {
  /** Below this squared Newton decrement a point is near enough to the path for μ to shrink. */
  private static final double CENTRED = 0.5;

  /** μ also waits for an error within this factor of the gap: a tiny μ cannot cut a residual. */
  private static final double MOST_ERROR_PER_GAP = 1000;

  /** Rounding can stop the progress once the error is under this share of the width. */
  private static final double NEAR_END = 1e-7;

  /** It has done so when the error stays above this share of the least for IDLE_STEPS steps. */
  private static final double PROGRESS = 0.9;

  private static final int IDLE_STEPS = 8;
  private static final double MU_FACTOR = 0.1;
  private static final int MOST_STEPS = 1000;
  private static final int MOST_STEPS_AT_ONE_MU = 60;

  private final Barrier barrier;
  private final InteriorPoint centre;
  private final NewtonSystem dikinEllipsoid;

  CentralPath(SmoothRegion region, InteriorPoint centre) {
    barrier = new Barrier(region, centre, 1);
    this.centre = centre;
    dikinEllipsoid = barrier.system();
  }

  /** Estimates the error of a bound, from the Dikin ellipsoid enlarged to hold the region. */
  double estimatedError(LagrangianBound bound) {
    return bound.gap() + centre.slacks().length * dikinEllipsoid.width(bound.residual());
  }

  /** Returns the best bound met on the way to an error of this share of the width along c. */
  LagrangianBound minimize(double[] c, double accuracy, ToDoubleFunction<LagrangianBound> errorOf) {
    barrier.restart(centre, 0);
    LagrangianBound best = barrier.bound(c);
    double leastError = errorOf.applyAsDouble(best);
    double width = dikinEllipsoid.width(c);
    double mu = width;
    double rounding = Rounding.INNER_PRODUCT * Vectors.absoluteDot(c, centre.x());
    double goal = Math.max(accuracy * width, rounding);
    barrier.restart(centre, mu);
    int idle = 0;
    int stepsAtMu = 0;
    for (int step = 0; step < MOST_STEPS && leastError > goal && idle < IDLE_STEPS; step++) {
      double decrement = barrier.step(c, mu);
      LagrangianBound bound = barrier.bound(c);
      double error = errorOf.applyAsDouble(bound);
      // Where the inequalities are flat at the centre, the first estimate is far too wide.
      width = Math.min(width, Vectors.dotDifference(c, centre.x(), bound.x()) + error);
      goal = Math.max(accuracy * width, rounding);
      double lastMu = goal / (2 * centre.slacks().length);
      boolean nearEnd = mu <= lastMu || leastError < NEAR_END * width;
      idle = error < PROGRESS * leastError || !nearEnd ? 0 : idle + 1;
      if (error < leastError) {
        best = bound;
        leastError = error;
      }
      boolean centred = decrement < CENTRED && error < MOST_ERROR_PER_GAP * bound.gap();
      if (centred || Double.isNaN(decrement) || ++stepsAtMu > MOST_STEPS_AT_ONE_MU) {
        mu = Math.max(lastMu, MU_FACTOR * mu);
        stepsAtMu = 0;
      }
    }
    return best;
  }
}
