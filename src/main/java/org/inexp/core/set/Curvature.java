package org.inexp.core.set;

import org.inexp.core.internal.Vectors;

/**
 * The Hessian of one inequality, from differences of its gradient. It is kept for as long as it
 * predicts the gradient, so a quadratic is measured only once. It steers the steps alone: no bound
 * on an error depends on it.
 */
final class Curvature {
  private static final double[] ZERO_COLUMN = {};
  private static final double SHRINK = 30;
  private static final int MOST_SHRINKS = 12;

  private final Region region;
  private final int index;
  private final double[][] columns;
  private final double[] probes;
  private boolean stale = true;

  Curvature(Region region, int index) {
    this.region = region;
    this.index = index;
    columns = new double[region.bounds().dimension()][];
    probes = Vectors.constant(columns.length, Double.POSITIVE_INFINITY);
  }

  /** Adds weight times the Hessian at x to a flattened matrix. */
  void addTo(double[] matrix, double weight, double[] x, double value, double[] gradient) {
    int n = x.length;
    for (int j = 0; stale && j < n; j++) {
      columns[j] = region.isFixed(j) ? ZERO_COLUMN : column(j, x, value, gradient);
    }
    stale = false;
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < columns[j].length; k++) {
        matrix[j * n + k] += weight / 2 * columns[j][k];
        matrix[k * n + j] += weight / 2 * columns[j][k];
      }
    }
  }

  /** Marks the Hessian for renewal if it did not foresee how the gradient changed over a step. */
  void observe(double[] step, double[] before, double[] after) {
    if (stale) {
      return;
    }
    double[] miss = Vectors.difference(after, before);
    double change = Vectors.norm(miss);
    double bend = Vectors.dot(miss, step);
    for (int j = 0; j < step.length; j++) {
      if (columns[j].length > 0) {
        Vectors.addTo(miss, -step[j], columns[j]);
      }
    }
    stale =
        change > 1e-9 * Vectors.norm(after)
            && (Vectors.norm(miss) > 0.1 * change
                || Math.abs(Vectors.dot(miss, step)) > 0.1 * bend);
  }

  /** Takes the longest probe over which g is close to a quadratic: long probes round least. */
  private double[] column(int j, double[] x, double value, double[] gradient) {
    double above = region.bounds().upper()[j] - x[j];
    double below = x[j] - region.bounds().lower()[j];
    double length = Math.min(SHRINK * probes[j], 0.1 * Math.max(1, Math.abs(x[j])));
    length = Math.min(length, Math.max(above, below) / 2);
    double noise = 1e-15 * (Math.abs(value) + Vectors.absoluteDot(gradient, x));
    double[] column = ZERO_COLUMN;
    for (int shrinks = 0; shrinks < MOST_SHRINKS; shrinks++, length /= SHRINK) {
      double[] probe = x.clone();
      probe[j] += above >= below ? length : -length;
      double step = probe[j] - x[j];
      double rise = region.inequalities().get(index).value(probe.clone()) - value;
      if (step == 0 || !Double.isFinite(rise)) {
        continue;
      }
      double[] change = Vectors.difference(region.gradient(index, probe), gradient);
      double size = Vectors.maxAbs(change);
      if (!Double.isFinite(size)) {
        continue;
      }
      column = size == 0 ? ZERO_COLUMN : Vectors.scaled(1 / step, change);
      probes[j] = length;
      double cubic = Math.abs(rise - step * (gradient[j] + change[j] / 2));
      if (size == 0 || cubic <= 1e-4 * Math.abs(step * change[j]) + noise) {
        break;
      }
    }
    return column;
  }
}
