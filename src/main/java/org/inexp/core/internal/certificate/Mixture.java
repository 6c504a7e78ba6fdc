package org.inexp.core.internal.certificate;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.SideCut;

/** Weights on cuts, kept to twice the digits, and the slope that they add up to. */
final class Mixture {
  final List<? extends Cut> cuts;
  final CompensatedSums weights;
  private final int dimension;

  Mixture(List<? extends Cut> cuts, double[] weights, int dimension) {
    this.cuts = cuts;
    this.weights = CompensatedSums.of(weights);
    this.dimension = dimension;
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

  /** Returns the total weight of the cuts of f. */
  CompensatedSums total() {
    CompensatedSums total = new CompensatedSums(1);
    for (int i : support()) {
      total.add(0, cuts.get(i) instanceof SideCut ? 0 : 1, weights, i);
    }
    return total;
  }
}
