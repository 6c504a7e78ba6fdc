package org.inexp.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.SideCut;

/** Weights on cuts, kept to twice the digits, and the slope that they add up to. */
final class CutWeights {
  /** Each round gains sixteen digits. */
  private static final int EQUALIZING_ROUNDS = 3;

  final List<? extends Cut> cuts;
  final CompensatedSums weights;
  final int groups;
  private final int dimension;

  CutWeights(List<? extends Cut> cuts, double[] weights, int dimension) {
    this.cuts = cuts;
    this.weights = CompensatedSums.of(weights);
    this.dimension = dimension;
    groups = groupsOf(cuts);
  }

  static int groupsOf(List<? extends Cut> cuts) {
    return 1 + cuts.stream().mapToInt(Cut::group).max().orElse(0);
  }

  int[] support() {
    return IntStream.range(0, cuts.size()).filter(i -> weights.get(i) > 0).toArray();
  }

  CompensatedSums slope() {
    CompensatedSums slope = new CompensatedSums(dimension);
    for (int i : support()) {
      cuts.get(i).addSlopeTo(slope, weights.get(i));
      double lastDigits = weights.less(i, weights.get(i));
      if (lastDigits != 0) {
        cuts.get(i).addSlopeTo(slope, lastDigits);
      }
    }
    return slope;
  }

  /** Returns the magnitude of the terms that some of the cuts add to each entry of the slope. */
  double[] terms(Predicate<Cut> counted) {
    double[] terms = new double[dimension];
    for (int i : support()) {
      double[] slope = cuts.get(i).slope();
      double weight = counted.test(cuts.get(i)) ? weights.get(i) : 0;
      for (int j = 0; j < dimension; j++) {
        terms[j] += weight * Math.abs(slope[j]);
      }
    }
    return terms;
  }

  /** Brings the total weight near 1, by a power of two. */
  void normalize() {
    double factor = Math.scalb(1.0, -Math.getExponent(Math.sqrt(2) * totals().get(0)));
    CompensatedSums before = weights.copy();
    for (int i : support()) {
      weights.clear(i);
      weights.add(i, factor, before, i);
    }
  }

  /**
   * Gives every group the total weight of the first, to twice the digits. Otherwise the slope would
   * be that of another sum of terms.
   */
  void equalize() {
    for (int round = 0; groups > 1 && round < EQUALIZING_ROUNDS; round++) {
      double[] shortfalls = shortfalls();
      CompensatedSums before = weights.copy();
      for (int i : support()) {
        if (Double.isFinite(shortfalls[cuts.get(i).group()])) {
          weights.add(i, shortfalls[cuts.get(i).group()], before, i);
        }
      }
    }
  }

  /** Tells whether the groups' totals are positive and equal. */
  boolean isConvexCombination() {
    return totals().get(0) > 0
        && Arrays.stream(shortfalls()).allMatch(share -> Math.abs(share) <= Cancellation.EXACT);
  }

  /** Returns by what share of itself each group's total falls short of the first's. */
  private double[] shortfalls() {
    CompensatedSums totals = totals();
    CompensatedSums differences = new CompensatedSums(groups);
    double[] shares = new double[groups];
    for (int g = 1; g < groups; g++) {
      differences.add(g, 1, totals, 0);
      differences.add(g, -1, totals, g);
      shares[g] = differences.get(g) / totals.get(g);
    }
    return shares;
  }

  /** Returns the total weight of each group's cuts. */
  CompensatedSums totals() {
    CompensatedSums totals = new CompensatedSums(groups);
    for (int i : support()) {
      totals.add(cuts.get(i).group(), cuts.get(i) instanceof SideCut ? 0 : 1, weights, i);
    }
    return totals;
  }
}
