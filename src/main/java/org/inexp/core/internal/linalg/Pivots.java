package org.inexp.core.internal.linalg;

/** What the LDLᵀ factorisations do with a pivot that rounding has eaten. */
final class Pivots {
  /** Under this share of its terms, a pivot is noise. */
  private static final double LEAST_SHARE = Double.parseDouble(System.getProperty("piv","1e-14"));

  private Pivots() {}

  /**
   * Returns the pivot with the sign that it must have, and no smaller than its rounding.
   *
   * @param terms the diagonal entry's magnitude, plus those of all that elimination added to it
   */
  static double safe(double pivot, double terms, boolean negative) {
    double size = terms > 0 ? Math.max(Math.abs(pivot), LEAST_SHARE * terms) : 1;
    return negative ? -size : size;
  }
}
