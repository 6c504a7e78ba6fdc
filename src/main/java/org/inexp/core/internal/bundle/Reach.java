package org.inexp.core.internal.bundle;

import org.inexp.core.internal.Vectors;

/**
 * How far a step may go where the set does not hold it. Far from all that is known a function may
 * overflow, and its rounding swamps the cuts. The reach grows only where f has not risen.
 */
final class Reach {
  private static final double GROWTH = 64;

  /** A step is long from this share of the reach. Raising t lengthens it fourfold at most. */
  private static final double LONG = 0.25;

  private double length;

  private Reach(double length) {
    this.length = length;
  }

  static Reach unlimited() {
    return new Reach(Double.POSITIVE_INFINITY);
  }

  static Reach after(double firstStep) {
    return new Reach(GROWTH * firstStep);
  }

  boolean isLimited() {
    return Double.isFinite(length);
  }

  boolean isLong(double[] center, double[] x) {
    return isLimited() && Vectors.distance(center, x) >= LONG * length;
  }

  boolean isExceeded(double[] center, double[] x) {
    return isLimited() && Vectors.distance(center, x) > 2 * length;
  }

  /** Returns a point, or else the farthest one within reach on the way to it. */
  double[] within(double[] center, double[] x) {
    return isExceeded(center, x)
        ? Vectors.between(center, x, length / Vectors.distance(center, x))
        : x;
  }

  /** Takes note of a step at whose end f was no worse. */
  void afterHarmlessStep(double[] center, double[] x) {
    length = isLimited() ? Math.max(length, GROWTH * Vectors.distance(center, x)) : length;
  }
}
