package org.inexp.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Primal;
import org.inexp.core.internal.model.SideCut;

/**
 * A convex combination of cuts, plus multiples of side cuts: a Lagrangian, which lies below f at
 * every feasible point. A phase proposes the weights, which decide how tight the minorant is, but
 * never whether it holds.
 *
 * @param weights those of the cuts, in their order: nonnegative, and with sum 1 for each group of
 *     cuts of f
 * @param prices the rate at which the minorant falls as a condition's level rises, by its number
 */
public record Aggregate(Minorant minorant, double[] weights, Map<Integer, Double> prices) {

  public static Aggregate of(Minorant cut) {
    return new Aggregate(cut, new double[] {1}, Map.of());
  }

  /** Combines cuts in proportion to their positive multipliers, around a point near them. */
  public static Aggregate of(double[] anchor, List<? extends Cut> cuts, double[] multipliers) {
    List<CutMean> means =
        Stream.generate(() -> new CutMean(anchor)).limit(CutWeights.groupsOf(cuts)).toList();
    for (int i = 0; i < multipliers.length; i++) {
      means.get(cuts.get(i).group()).add(multipliers[i], cuts.get(i));
    }
    double[] weights = new double[multipliers.length];
    Arrays.setAll(
        weights,
        i -> multipliers[i] > 0 ? multipliers[i] / means.get(cuts.get(i).group()).weight() : 0);
    Map<Integer, Double> prices = new TreeMap<>();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0 && cuts.get(i) instanceof SideCut side) {
        prices.merge(side.condition(), side.sign() * weights[i], Double::sum);
      }
    }
    List<Minorant> parts = means.stream().map(CutMean::minorant).toList();
    return new Aggregate(
        parts.size() == 1
            ? parts.get(0)
            : sum(parts, new CutWeights(cuts, multipliers, anchor.length)),
        weights,
        prices);
  }

  /** The groups' slopes may cancel, so theirs is summed from the cuts, with no rounding between. */
  private static Minorant sum(List<Minorant> groups, CutWeights weights) {
    double[] anchor = groups.get(0).anchor();
    weights.equalize();
    if (!weights.isConvexCombination()) {
      return new CutMean(anchor).minorant();
    }
    return new Minorant(
        anchor,
        groups.stream().mapToDouble(Minorant::value).sum(),
        Vectors.scaled(1 / weights.totals().get(0), weights.slope().rounded()),
        groups.stream().mapToDouble(Minorant::magnitude).sum(),
        Primal.joined(groups.stream().map(Minorant::primal).toList()));
  }

  /** Turns an aggregate for d ↦ f(x + d) − f(x), anchored at 0, into one for f. */
  public Aggregate movedTo(double[] x, double objective) {
    return new Aggregate(
        new Minorant(
            x,
            objective + minorant.value(),
            minorant.slope(),
            Math.abs(objective) + minorant.magnitude(),
            minorant.primal()),
        weights,
        prices);
  }

  /** Returns it with another slope, and lowered by a charge for that. */
  public Aggregate withSlope(double[] slope, double charge) {
    return new Aggregate(
        new Minorant(
            minorant.anchor(),
            minorant.value() - charge,
            slope,
            minorant.magnitude(),
            minorant.primal()),
        weights,
        prices);
  }
}
