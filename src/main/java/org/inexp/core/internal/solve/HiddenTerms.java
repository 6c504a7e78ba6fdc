package org.inexp.core.internal.solve;

import org.inexp.core.internal.Vectors;

/**
 * Estimates the terms that cancel inside a user's function, which does not report them. Far down a
 * narrow valley each variable's move would change f by much more than all of them do together.
 */
final class HiddenTerms {
  /** Terms count from this multiple of the values. */
  private static final double TELLING = 1e4;

  /** They round by half a last digit, where the catalogue's allow for eight times that. */
  private static final double SHARE = 1.0 / 8;

  private double[] start = new double[0];
  private double[] steepest = new double[0];
  private double firstValue;

  /** Takes note of a slope, and returns the cancellation in the value beside it. */
  double at(double[] x, double value, double[] slope) {
    if (start.length == 0) {
      start = x;
      steepest = new double[x.length];
      firstValue = value;
    }
    if (slope.length != x.length) {
      return 0;
    }
    for (int j = 0; value <= firstValue && j < x.length; j++) {
      steepest[j] = Math.max(steepest[j], Math.abs(slope[j]));
    }
    double terms = Vectors.absoluteDotDifference(steepest, x, start);
    return Double.isFinite(terms) && terms > TELLING * (Math.abs(value) + Math.abs(firstValue))
        ? SHARE * terms
        : 0;
  }
}
