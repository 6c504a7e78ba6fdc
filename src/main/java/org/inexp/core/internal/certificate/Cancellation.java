package org.inexp.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.SideCut;

/**
 * Corrects the weights of cuts until their slope vanishes wherever it would lead far. On an
 * unbounded set a slope that is merely small proves nothing. Each entry is judged by its own terms:
 * what is left in their last digits counts as 0, and nothing else does.
 */
public final class Cancellation {
  /** What is left of an entry is rounding below this share of its terms. */
  static final double LAST_DIGITS = Rounding.INNER_PRODUCT;

  /** Where the cuts surround a point, weights of twice the digits leave no more than this share. */
  static final double EXACT = 1e-26;

  /** Side cuts that cancel each other excuse no more than this multiple of the terms of f. */
  private static final double AMPLIFICATION = 100;

  /** Last digits that matter this many times more than is negligible nearby are not rounding. */
  private static final double HARMLESS = 16;

  /** A correction may upset further entries, or change their terms. Then it is done again. */
  private static final int ROUNDS = 6;

  /**
   * What the slope may cost.
   *
   * @param room how far each variable may go from the cuts' anchor; 0 where that is charged
   *     elsewhere
   * @param nearby how far along each variable even the last digits of a slope are charged
   * @param noise what the last digits of the data leave of each entry, where columns are dependent
   * @param negligible a fall of the minorant that is not worth a correction
   * @param useless an error of the cuts at which the bound would be of no use
   */
  public record Goal(
      Bounds room, double[] nearby, double[] noise, double negligible, double useless) {}

  /**
   * The corrected aggregate.
   *
   * @param open the entries of its slope that still lead far, and 0 for the others
   * @param imbalance the largest of those, as a share of its terms
   * @param work the multiplications that it took, roughly
   */
  public record Balance(Aggregate aggregate, double[] open, double imbalance, long work) {}

  private final CutWeights mixture;
  private final Goal goal;
  private final int n;
  private double[] slope = new double[0];
  private double[] terms = new double[0];
  private double[] ownTerms = new double[0];
  private long work;

  private Cancellation(List<? extends Cut> cuts, double[] weights, Goal goal) {
    n = goal.noise.length;
    mixture = new CutWeights(cuts, weights, n);
    this.goal = goal;
  }

  /** Balances cuts of d ↦ f(x + d) − f(x), starting from weights that nearly do. */
  public static Balance of(List<? extends Cut> cuts, double[] weights, Goal goal) {
    Cancellation cancellation = new Cancellation(cuts, weights, goal);
    cancellation.correct();
    return cancellation.balance();
  }

  private void correct() {
    measure();
    boolean[] held = new boolean[n];
    boolean termsChanged = true;
    for (int round = 0; round < ROUNDS; round++) {
      double share = round == 0 ? EXACT : LAST_DIGITS;
      int[] open = IntStream.range(0, n).filter(j -> leadsFar(j) && !isWithin(j, share)).toArray();
      if (open.length == 0 || (!termsChanged && Arrays.stream(open).allMatch(j -> held[j]))) {
        return;
      }
      for (int j = 0; j < n; j++) {
        held[j] |= leadsFar(j) || isCostly(terms[j], Math.min(room(j, 1), room(j, -1)));
      }
      double[] before = terms;
      WeightSearch search =
          new WeightSearch(
              mixture, IntStream.range(0, n).filter(j -> held[j]).toArray(), terms, goal);
      boolean useful = search.run();
      work += search.work();
      mixture.normalize();
      measure();
      termsChanged =
          useful
              && IntStream.range(0, n)
                  .anyMatch(j -> held[j] && (terms[j] > 4 * before[j] || 4 * terms[j] < before[j]));
    }
  }

  private void measure() {
    mixture.equalize();
    slope = mixture.slope().rounded();
    terms = mixture.terms(cut -> true);
    ownTerms =
        mixture.cuts.stream().anyMatch(SideCut.class::isInstance)
            ? mixture.terms(cut -> !(cut instanceof SideCut))
            : terms;
    work += 20L * n * mixture.support().length;
  }

  /** Returns how far a variable can go against a slope. */
  private double room(int j, double entry) {
    return Math.abs(goal.room.side(j, entry > 0));
  }

  private boolean isCostly(double entry, double room) {
    return Math.abs(entry) * room > goal.negligible / n;
  }

  private boolean leadsFar(int j) {
    return isCostly(slope[j], room(j, slope[j]));
  }

  private boolean isWithin(int j, double share) {
    double excusing = ownTerms[j] > 0 ? Math.min(terms[j], AMPLIFICATION * ownTerms[j]) : terms[j];
    return Math.abs(slope[j]) <= Math.max(share * excusing, EXACT * terms[j]) + goal.noise[j];
  }

  /**
   * A projection's normals are rounded. Huge multiples of two that face each other show only that.
   */
  private boolean restsOnRounding() {
    Predicate<Cut> isNormal =
        cut -> cut instanceof SideCut side && side.condition() == SideCut.OF_THE_SET;
    return mixture.cuts.stream().anyMatch(isNormal)
        && Vectors.norm(mixture.terms(isNormal))
            > AMPLIFICATION * Vectors.norm(mixture.terms(isNormal.negate()));
  }

  private Balance balance() {
    double total = mixture.totals().get(0);
    double[] left = new double[n];
    double[] open = new double[n];
    double imbalance = 0;
    double charge = 0;
    for (int j = 0; j < n; j++) {
      left[j] = leadsFar(j) && isWithin(j, LAST_DIGITS) ? 0 : slope[j] / total;
      charge +=
          left[j] == 0
              ? Math.abs(slope[j] / total) * Math.min(goal.nearby[j], room(j, slope[j]))
              : 0;
      if (leadsFar(j) && left[j] != 0) {
        open[j] = left[j];
        imbalance = Math.max(imbalance, Math.abs(slope[j]) / terms[j]);
      }
    }
    Aggregate aggregate = Aggregate.of(new double[n], mixture.cuts, mixture.weights.rounded());
    return mixture.isConvexCombination()
            && charge <= HARMLESS * goal.negligible
            && !restsOnRounding()
            && Double.isFinite(Vectors.maxAbs(left))
        ? new Balance(aggregate.withSlope(left, charge), open, imbalance, work)
        : new Balance(Aggregate.of(new double[n], List.of(), new double[0]), open, 1, work);
  }
}
