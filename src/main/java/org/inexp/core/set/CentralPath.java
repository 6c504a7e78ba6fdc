package org.inexp.core.set;

import java.util.function.ToDoubleFunction;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Barrier.Certificate;
import org.inexp.core.set.Barrier.Point;

/** Minimises linear functions over a region, each time along the central path from its centre. */
final class CentralPath {
  private static final double SHRINK = 0.1;
  private static final int MOST_STEPS = 1000;
  private static final int MOST_STEPS_AT_ONE_MU = 60;

  /** So many steps near the path without a better certificate mean that rounding has won. */
  private static final int PATIENCE = 8;

  private final Barrier barrier;
  private final Point centre;
  private final NewtonSystem ellipsoid;

  CentralPath(Region region, Point centre) {
    barrier = new Barrier(region, centre);
    this.centre = centre;
    barrier.restart(centre, 1);
    ellipsoid = barrier.system();
  }

  /** Estimates how much a linear function varies over the region. */
  double spread(double[] v) {
    return centre.slacks().length * ellipsoid.width(v);
  }

  /**
   * Returns the certificate of least error that it meets. It aims for an error of the given share
   * of the region's width along c.
   */
  Certificate minimize(double[] c, double accuracy, ToDoubleFunction<Certificate> errorOf) {
    barrier.restart(centre, 0);
    Certificate best = barrier.certificate(c);
    double leastError = errorOf.applyAsDouble(best);
    double width = ellipsoid.width(c);
    double mu = width;
    double rounding = 4e-15 * Vectors.absoluteDot(c, centre.x());
    double goal = Math.max(accuracy * width, rounding);
    barrier.restart(centre, mu);
    int idle = 0;
    int stepsAtMu = 0;
    for (int step = 0; step < MOST_STEPS && leastError > goal && idle < PATIENCE; step++) {
      double decrement = barrier.step(c, mu);
      Certificate certificate = barrier.certificate(c);
      double error = errorOf.applyAsDouble(certificate);
      // Where the inequalities are flat at the centre, the first estimate is far too wide.
      width = Math.min(width, Vectors.dotDifference(c, centre.x(), certificate.x()) + error);
      goal = Math.max(accuracy * width, rounding);
      double lastMu = goal / (2 * centre.slacks().length);
      boolean nearEnd = mu <= lastMu || leastError < 1e-7 * width;
      idle = error < 0.9 * leastError || !nearEnd ? 0 : idle + 1;
      if (error < leastError) {
        best = certificate;
        leastError = error;
      }
      // The residual must keep pace with the gap: it is hard to mend once μ is tiny.
      boolean centred = decrement < Barrier.CENTRED && error < 1000 * certificate.gap();
      if (centred || Double.isNaN(decrement) || ++stepsAtMu > MOST_STEPS_AT_ONE_MU) {
        mu = Math.max(lastMu, SHRINK * mu);
        stepsAtMu = 0;
      }
    }
    return best;
  }
}
