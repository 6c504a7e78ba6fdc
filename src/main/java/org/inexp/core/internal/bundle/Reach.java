package org.inexp.core.internal.bundle;

import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;

/**
 * How far a step may go where the set does not hold it. Far from all that is known a function may
 * overflow, and its rounding swamps the cuts. The reach grows only where f has fallen as predicted.
 */
final class Reach {
  private static final double GROWTH = 64;

  private final Metric metric;
  private double length;

  private Reach(Metric metric, double length) {
    this.metric = metric;
    this.length = length;
  }

  static Reach unlimited() {
    return new Reach(Metric.EUCLIDEAN, Double.POSITIVE_INFINITY);
  }

  static Reach after(Metric metric, double firstStep) {
    return new Reach(metric, GROWTH * firstStep);
  }

  double length() {
    return length;
  }

  private boolean isLimited() {
    return Double.isFinite(length);
  }

  private double distance(double[] center, double[] x) {
    return metric.length(Vectors.difference(x, center));
  }

  boolean isExceeded(double[] center, double[] x) {
    return isLimited() && distance(center, x) > 2 * length;
  }

  /** Returns a point, or else the farthest one within reach on the way to it. */
  double[] within(double[] center, double[] x) {
    return isExceeded(center, x) ? Vectors.between(center, x, length / distance(center, x)) : x;
  }

  /** Takes note of a step along which f fell as predicted. */
  void afterGoodStep(double[] center, double[] x) {
    length = isLimited() ? Math.max(length, GROWTH * distance(center, x)) : length;
  }
}
