package org.inexp.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.Minorant;

/**
 * A convex combination of cuts. A phase proposes the weights, which decide how tight the minorant
 * is, but never whether it holds.
 *
 * @param weights those of the cuts, in their order: nonnegative, with sum 1
 */
public record Aggregate(Minorant minorant, double[] weights) {
  public static Aggregate of(Minorant cut) {
    return new Aggregate(cut, new double[] {1});
  }

  /** Combines cuts in proportion to their positive multipliers, around a point near them. */
  public static Aggregate of(double[] anchor, List<? extends Cut> cuts, double[] multipliers) {
    CutMean mean = new CutMean(anchor);
    for (int i = 0; i < multipliers.length; i++) {
      mean.add(multipliers[i], cuts.get(i));
    }
    return new Aggregate(
        mean.minorant(),
        Arrays.stream(multipliers).map(m -> m > 0 ? m / mean.weight() : 0).toArray());
  }

  /** Turns an aggregate for d ↦ f(x + d) − f(x), anchored at 0, into one for f. */
  public Aggregate movedTo(double[] x, double objective) {
    return new Aggregate(
        new Minorant(
            x,
            objective + minorant.value(),
            minorant.slope(),
            Math.abs(objective) + minorant.magnitude()),
        weights);
  }
}
