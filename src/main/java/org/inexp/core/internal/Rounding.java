package org.inexp.core.internal;

/** What "up to rounding" means throughout the core. All three are relative errors. */
public final class Rounding {
  /** After a long chain of arithmetic, such as a whole solve. */
  public static final double TOLERANCE = 1e-10;

  /** After an inner product, relative to the sum of its terms' magnitudes. */
  public static final double INNER_PRODUCT = 4e-15;

  /** After a few operations. */
  public static final double LAST_DIGITS = 4 * Math.ulp(1.0);

  private Rounding() {}

  /** Tells whether value ≤ limit up to rounding. A limit of 0 is strict, and NaN never passes. */
  public static boolean atMost(double value, double limit) {
    return value <= limit + TOLERANCE * Math.abs(limit);
  }

  public static boolean equal(double value, double target) {
    return Math.abs(value - target) <= TOLERANCE * Math.abs(target);
  }
}
