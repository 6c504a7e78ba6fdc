package org.inexp.core.internal.barrier;

import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.SmoothRegion.InteriorPoint;

/**
 * The Hessian of one inequality, from differences of its gradient. It is kept for as long as it
 * predicts the gradient, so a quadratic is measured only once. It steers the steps alone: no bound
 * on an error depends on it.
 */
final class DifferencedHessian {
  /** A Hessian is renewed when it mispredicts this share of the gradient's change over a step. */
  private static final double MOST_MISFIT = 0.1;

  /** A smaller relative change of the gradient is too near rounding to judge the Hessian by. */
  private static final double LEAST_CHANGE = 1e-9;

  /** Probes start at this share of |xⱼ|, or of 1, since long ones round least. */
  private static final double LONGEST_PROBE = 0.1;

  /** They shrink until g's cubic term is this share of its quadratic one, or lost in rounding. */
  private static final double MOST_CUBIC = 1e-4;

  private static final double ROUNDING_OF_G = 1e-15;
  private static final double SHRINK = 30;
  private static final int MOST_SHRINKS = 12;
  private static final double[] ZERO_COLUMN = {};

  private final SmoothRegion region;
  private final int index;
  private final double[][] columns;
  private final double[] probes;
  private boolean stale = true;

  DifferencedHessian(SmoothRegion region, int index) {
    this.region = region;
    this.index = index;
    columns = new double[region.bounds().lower().length][];
    probes = Vectors.constant(columns.length, Double.POSITIVE_INFINITY);
  }

  /** Adds weight times the Hessian at a point to a flattened matrix. */
  void addTo(double[] matrix, double weight, InteriorPoint point) {
    int n = columns.length;
    for (int j = 0; stale && j < n; j++) {
      columns[j] = region.bounds().isFixed(j) ? ZERO_COLUMN : column(j, point);
    }
    stale = false;
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < columns[j].length; k++) {
        matrix[j * n + k] += weight / 2 * columns[j][k];
        matrix[k * n + j] += weight / 2 * columns[j][k];
      }
    }
  }

  /** Marks the Hessian for renewal if it did not predict how the gradient changed over a step. */
  void observe(double[] step, double[] before, double[] after) {
    if (stale) {
      return;
    }
    double[] misfit = Vectors.difference(after, before);
    double change = Vectors.norm(misfit);
    double curvature = Vectors.dot(misfit, step);
    for (int j = 0; j < step.length; j++) {
      if (columns[j].length > 0) {
        Vectors.addTo(misfit, -step[j], columns[j]);
      }
    }
    stale =
        change > LEAST_CHANGE * Vectors.norm(after)
            && (Vectors.norm(misfit) > MOST_MISFIT * change
                || Math.abs(Vectors.dot(misfit, step)) > MOST_MISFIT * curvature);
  }

  private double[] column(int j, InteriorPoint point) {
    Checkpoint.pass();
    double[] x = point.x();
    double value = -point.slacks()[index];
    double[] gradient = point.gradients()[index];
    double above = region.bounds().upper()[j] - x[j];
    double below = x[j] - region.bounds().lower()[j];
    double length = Math.min(SHRINK * probes[j], LONGEST_PROBE * Math.max(1, Math.abs(x[j])));
    length = Math.min(length, Math.max(above, below) / 2);
    double noise = ROUNDING_OF_G * (Math.abs(value) + Vectors.absoluteDot(gradient, x));
    double[] column = ZERO_COLUMN;
    for (int shrinks = 0; shrinks < MOST_SHRINKS; shrinks++, length /= SHRINK) {
      double[] probe = x.clone();
      probe[j] += above >= below ? length : -length;
      double step = probe[j] - x[j];
      double rise = region.value(index, probe) - value;
      if (step == 0 || !Double.isFinite(rise)) {
        continue;
      }
      double[] change = Vectors.difference(region.gradient(index, probe), gradient);
      double largest = Vectors.maxAbs(change);
      if (!Double.isFinite(largest)) {
        continue;
      }
      column = largest == 0 ? ZERO_COLUMN : Vectors.scaled(1 / step, change);
      probes[j] = length;
      double cubic = Math.abs(rise - step * (gradient[j] + change[j] / 2));
      if (largest == 0 || cubic <= MOST_CUBIC * Math.abs(step * change[j]) + noise) {
        break;
      }
    }
    return column;
  }
}
