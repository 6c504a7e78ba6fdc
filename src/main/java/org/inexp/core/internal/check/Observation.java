package org.inexp.core.internal.check;

import org.inexp.core.internal.Show;

/**
 * A function's value at a point.
 *
 * @param error how much worse the true value may be, if this one is rough
 */
record Observation(double[] x, double value, double error) {
  /** Returns the far end of the range in which the true value lies. */
  double worst(int sign) {
    return value + sign * error;
  }

  /** Returns the value as a message gives it. */
  String shown() {
    return error > 0 ? Show.format("%s with error %s", value, error) : Show.format("%s", value);
  }
}
