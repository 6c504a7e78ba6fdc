package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;

/** A point within a polytope's bounds, with each row's violation judged by that row's own terms. */
final class CheckedPoint {
  /** A row with less slack than this share of its terms might be violated by a correction. */
  private static final double NEARLY_ACTIVE = 1e-7;

  /** An entry under this share of the largest, or of 1, may be a simplex method's noise for 0. */
  private static final double NOISE = 1e-12;

  private static final int CORRECTIONS = 3;

  final double[] x;

  /** Σⱼ|aᵢⱼxⱼ| for each row. */
  final double[] terms;

  /** The worst residual of a row, as a share of its terms. */
  final double violation;

  private final ScaledPolytope polytope;
  private final CompensatedSums activity;

  CheckedPoint(ScaledPolytope polytope, double[] point) {
    this.polytope = polytope;
    DataMatrix a = polytope.a();
    x = polytope.bounds().clamp(point);
    activity = new CompensatedSums(a.rows());
    terms = new double[a.rows()];
    a.forEachNonzero(
        (i, j, value) -> {
          activity.add(i, value, x[j]);
          terms[i] += Math.abs(value * x[j]);
        });
    double worst = 0;
    for (int i = 0; i < terms.length; i++) {
      worst = residual(i) == 0 ? worst : Math.max(worst, Math.abs(residual(i)) / terms[i]);
    }
    violation = worst;
  }

  /** Returns a row's activity less one of its sides, which may be infinite. */
  double above(int row, boolean lowerSide) {
    return activity.less(row, polytope.rows().side(row, lowerSide));
  }

  /** Returns how far a row's activity lies beyond its sides; negative if below them. */
  double residual(int row) {
    return Math.min(0, above(row, true)) + Math.max(0, above(row, false));
  }

  boolean isFeasible() {
    return violation <= Rounding.TOLERANCE;
  }

  boolean isAccurate() {
    return violation <= Rounding.LAST_DIGITS;
  }

  boolean isFree(int variable) {
    return polytope.bounds().holdStrictly(variable, x[variable]);
  }

  /** Returns the point with the least violation that a few corrections reach. */
  CheckedPoint restored() {
    CheckedPoint best = isAccurate() ? this : orBetter(withoutNoise());
    CheckedPoint latest = best;
    for (int round = 0; round < CORRECTIONS && !best.isAccurate(); round++) {
      latest = latest.corrected(new double[terms.length]);
      best = best.orBetter(latest);
    }
    return best;
  }

  private CheckedPoint orBetter(CheckedPoint other) {
    return other.violation < violation ? other : this;
  }

  /** At the apex of a cone a row's terms are all noise, and only exact zeros meet it. */
  private CheckedPoint withoutNoise() {
    double noise = NOISE * Math.max(1, Vectors.maxAbs(x));
    return new CheckedPoint(
        polytope, Arrays.stream(x).map(entry -> Math.abs(entry) < noise ? 0 : entry).toArray());
  }

  /**
   * Solves for the free variables, so that the rows hold and those with a multiplier y are active.
   * Rows of small terms come first, since those of large terms can absorb their rounding.
   */
  CheckedPoint corrected(double[] y) {
    double[] changes = new double[terms.length];
    Arrays.setAll(changes, i -> y[i] == 0 ? -residual(i) : -above(i, y[i] > 0));
    int[] active =
        BasisCorrection.ranked(
            terms.length,
            i -> y[i] != 0 || slack(i) <= NEARLY_ACTIVE * terms[i],
            Comparator.<Integer, Boolean>comparing(i -> y[i] == 0 && slack(i) > 0)
                .thenComparingDouble(i -> terms[i]));
    int[] free = IntStream.range(0, x.length).filter(this::isFree).toArray();
    CompensatedSums moved = CompensatedSums.of(x);
    IntPredicate firm = i -> y[i] != 0 || slack(i) <= Rounding.INNER_PRODUCT * terms[i];
    new BasisCorrection(polytope.a(), false, active, firm, free).apply(moved, changes);
    return new CheckedPoint(polytope, moved.rounded());
  }

  private double slack(int row) {
    return Math.min(above(row, true), -above(row, false));
  }
}
