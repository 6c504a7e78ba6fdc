package org.inexp.core.internal.linalg;

/** What the LDLᵀ factorisations do with a pivot that rounding has eaten. */
final class Pivots {
  /** Under this share of its terms, a pivot is noise. */
  private static final double LEAST_SHARE = 1e-14;

  /**
   * A pivot of the wrong sign shows the noise in its column, and must outweigh that so many times.
   */
  private static final double OUTWEIGHS = 1e4;

  private Pivots() {}

  /**
   * Returns the pivot with the sign that it must have, and no smaller than its rounding.
   *
   * @param terms the diagonal entry's magnitude, plus those of all that elimination added to it
   */
  static double safe(double pivot, double terms, boolean negative) {
    double signed = negative ? -pivot : pivot;
    double size =
        terms > 0 ? Math.max(LEAST_SHARE * terms, signed > 0 ? signed : -OUTWEIGHS * signed) : 1;
    return negative ? -size : size;
  }
}
