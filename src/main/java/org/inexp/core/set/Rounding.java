package org.inexp.core.set;

/** What "up to rounding" means to the sets' membership tests. */
final class Rounding {
  /** The share of a quantity's size by which a long chain of arithmetic may have moved it. */
  static final double TOLERANCE = 1e-10;

  /** The share by which a few operations may have moved it. */
  static final double LAST_DIGITS = 4 * Math.ulp(1.0);

  private Rounding() {}

  /** Tells whether value ≤ limit up to rounding. A limit of 0 is strict, and NaN never passes. */
  static boolean atMost(double value, double limit) {
    return value <= limit + TOLERANCE * Math.abs(limit);
  }

  static boolean equal(double value, double target) {
    return Math.abs(value - target) <= TOLERANCE * Math.abs(target);
  }
}
