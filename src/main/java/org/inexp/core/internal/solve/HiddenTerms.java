package org.inexp.core.internal.solve;

import java.util.Arrays;
import org.inexp.core.internal.Vectors;

/**
 * Estimates the terms that cancel inside a user's function, which does not report them. They show
 * in a step along a narrow valley, where each variable alone would change f far more than all do.
 */
final class HiddenTerms {
  /** A step's terms are telling from this multiple of the values at its ends. */
  private static final double TELLING = 1e4;

  /** The catalogue's terms are upper limits, and these are typical sizes. */
  private static final double SHARE = 0.5;

  private double[] last = new double[0];
  private double lastValue;

  /** The sums of the slopes' sizes at the ends of telling steps, and their count. */
  private double[] slopes = new double[0];

  private int count;

  /** Takes note of a point, and returns the cancellation in its value. */
  double at(double[] x, double value, double[] slope) {
    if (last.length == slope.length
        && isTelling(Vectors.absoluteDotDifference(slope, x, last), value)) {
      slopes = Arrays.copyOf(slopes, x.length);
      Arrays.setAll(slopes, j -> slopes[j] + Math.abs(slope[j]));
      count++;
    }
    last = x;
    lastValue = value;
    return count == 0 ? 0 : SHARE * Vectors.absoluteDot(slopes, x) / count;
  }

  private boolean isTelling(double terms, double value) {
    return Double.isFinite(terms) && terms > TELLING * (Math.abs(value) + Math.abs(lastValue));
  }
}
