package org.inexp.core.set;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/** A point within a polytope's bounds, with each row's violation judged by that row's own terms. */
final class CheckedPoint {

  /** A row with less slack than this share of its terms might be broken by a correction. */
  private static final double NEARLY_ACTIVE = 1e-7;

  private static final int CORRECTIONS = 3;

  private final ScaledRows program;
  private final double[] x;
  private final CompensatedSums activity;
  private final double[] terms;
  private final double violation;

  CheckedPoint(ScaledRows program, double[] point) {
    this.program = program;
    x = program.bounds().clamp(point);
    activity = new CompensatedSums(program.a().rows());
    terms = new double[program.a().rows()];
    program
        .a()
        .forEachNonzero(
            (i, j, value) -> {
              activity.add(i, value, x[j]);
              terms[i] += Math.abs(value * x[j]);
            });
    double worst = 0;
    for (int i = 0; i < terms.length; i++) {
      worst = excess(i) == 0 ? worst : Math.max(worst, Math.abs(excess(i)) / terms[i]);
    }
    violation = worst;
  }

  double[] x() {
    return x;
  }

  /** Returns how far a row's value lies above one of its sides, which may be infinite. */
  double above(int row, boolean lowerSide) {
    return activity.less(row, (lowerSide ? program.rows().lower() : program.rows().upper())[row]);
  }

  /** Returns how far a row's value lies beyond its sides; negative if below them. */
  double excess(int row) {
    return Math.min(0, above(row, true)) + Math.max(0, above(row, false));
  }

  /** Returns the size of a row's terms. */
  double terms(int row) {
    return terms[row];
  }

  /** Returns the worst violation of a row, as a share of its terms. */
  double violation() {
    return violation;
  }

  boolean isFeasible() {
    return violation <= Rounding.TOLERANCE;
  }

  /** Tells whether no more is wrong than the last digits. */
  boolean isSharp() {
    return violation <= Rounding.LAST_DIGITS;
  }

  boolean isBetweenBounds(int variable) {
    Box bounds = program.bounds();
    return bounds.lower()[variable] < x[variable] && x[variable] < bounds.upper()[variable];
  }

  /** Returns the point with the least violation that a few corrections reach. */
  CheckedPoint restored() {
    CheckedPoint best = isSharp() ? this : better(this, withoutNoise());
    CheckedPoint latest = best;
    for (int round = 0; round < CORRECTIONS && !best.isSharp(); round++) {
      latest = latest.corrected(new double[terms.length]);
      best = better(best, latest);
    }
    return best;
  }

  private static CheckedPoint better(CheckedPoint first, CheckedPoint second) {
    return second.violation < first.violation ? second : first;
  }

  /** At the apex of a cone all entries are noise. This guess counts only if it helps the rows. */
  private CheckedPoint withoutNoise() {
    double noise = 1e-12 * Math.max(1, Vectors.maxAbs(x));
    return new CheckedPoint(
        program, Arrays.stream(x).map(entry -> Math.abs(entry) < noise ? 0 : entry).toArray());
  }

  /**
   * Solves for the variables between their bounds, so that the rows hold and those with a price are
   * active. Rows of small terms come first, since those of large terms can take up their rounding.
   */
  CheckedPoint corrected(double[] prices) {
    double[] shortfalls = new double[terms.length];
    Arrays.setAll(shortfalls, i -> prices[i] == 0 ? -excess(i) : -above(i, prices[i] > 0));
    int[] active =
        IntStream.range(0, terms.length)
            .filter(i -> prices[i] != 0 || slack(i) <= NEARLY_ACTIVE * terms[i])
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(i -> prices[i] == 0 && slack(i) > 0)
                    .thenComparingDouble(i -> terms[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] free = IntStream.range(0, x.length).filter(this::isBetweenBounds).toArray();
    CompensatedSums moved = CompensatedSums.of(x);
    new Corrections(program.a(), false, active, free).apply(moved, shortfalls);
    return new CheckedPoint(program, moved.rounded());
  }

  private double slack(int row) {
    return Math.min(above(row, true), -above(row, false));
  }
}
