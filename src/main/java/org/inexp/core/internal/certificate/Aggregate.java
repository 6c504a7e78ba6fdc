package org.inexp.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.SideCut;

/**
 * A convex combination of cuts, plus multiples of side cuts: a Lagrangian, which lies below f at
 * every feasible point. A phase proposes the weights, which decide how tight the minorant is, but
 * never whether it holds.
 *
 * @param weights those of the cuts, in their order: nonnegative, and with sum 1 for the cuts of f
 * @param prices the rate at which the minorant falls as a condition's level rises, by its number
 */
public record Aggregate(Minorant minorant, double[] weights, Map<Integer, Double> prices) {

  public static Aggregate of(Minorant cut) {
    return new Aggregate(cut, new double[] {1}, Map.of());
  }

  /** Combines cuts in proportion to their positive multipliers, around a point near them. */
  public static Aggregate of(double[] anchor, List<? extends Cut> cuts, double[] multipliers) {
    CutMean mean = new CutMean(anchor);
    for (int i = 0; i < multipliers.length; i++) {
      mean.add(multipliers[i], cuts.get(i));
    }
    double[] weights = Arrays.stream(multipliers).map(m -> m > 0 ? m / mean.weight() : 0).toArray();
    Map<Integer, Double> prices = new TreeMap<>();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0 && cuts.get(i) instanceof SideCut side) {
        prices.merge(side.condition(), side.sign() * weights[i], Double::sum);
      }
    }
    return new Aggregate(mean.minorant(), weights, prices);
  }

  /** Turns an aggregate for d ↦ f(x + d) − f(x), anchored at 0, into one for f. */
  public Aggregate movedTo(double[] x, double objective) {
    return new Aggregate(
        new Minorant(
            x,
            objective + minorant.value(),
            minorant.slope(),
            Math.abs(objective) + minorant.magnitude()),
        weights,
        prices);
  }

  /** Returns it with another slope, and lowered by a charge for that. */
  public Aggregate withSlope(double[] slope, double charge) {
    return new Aggregate(
        new Minorant(minorant.anchor(), minorant.value() - charge, slope, minorant.magnitude()),
        weights,
        prices);
  }
}
