package org.inexp.core.internal.qp;

import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * A mean of cuts: f(z) ≥ f(x̂) − error + ⟨slope, z − x̂⟩.
 *
 * @param terms for each coordinate, the size of the terms that were summed into the slope
 */
public record Aggregate(double error, double[] slope, double[] terms) {
  /** Takes the mean of the cuts among these rows, in proportion to their multipliers. */
  static Aggregate of(List<Cut> rows, double[] multipliers, int dimension) {
    int[] cuts =
        IntStream.range(0, rows.size())
            .filter(i -> !rows.get(i).isHalfspace && multipliers[i] > 0)
            .toArray();
    double total = IntStream.of(cuts).mapToDouble(i -> multipliers[i]).sum();
    double error = cuts.length == 0 ? Double.POSITIVE_INFINITY : 0;
    CompensatedSums slope = new CompensatedSums(dimension);
    double[] terms = new double[dimension];
    for (int i : cuts) {
      double weight = multipliers[i] / total;
      error += weight * rows.get(i).error;
      rows.get(i).addSlopeTo(slope, weight);
      rows.get(i).slope.addMagnitudesTo(terms, weight);
    }
    return new Aggregate(error, slope.rounded(), terms);
  }
}
