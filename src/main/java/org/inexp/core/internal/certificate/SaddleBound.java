package org.inexp.core.internal.certificate;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.Lagrangian;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Turns weights on a saddle form's pieces into an aggregate. It takes nothing on trust: it moves
 * the weights into their box, and sums the minorant from the user's own data.
 */
public final class SaddleBound {
  /**
   * Under this share of its terms, sums of twice the digits leave an entry of a slope no meaning.
   */
  public static final double EXACT = 1e-24;

  private SaddleBound() {}

  /**
   * Returns the aggregate, unless the slope along a variable that the form has added is not 0.
   *
   * @param x the anchor
   * @param nearby how far from the anchor each entry of the slope is charged in full
   * @param sides beyond that, an entry that points to one of these may count as 0
   * @param excused the share of its terms under which it does
   */
  public static Optional<Aggregate> of(
      SaddleForm form,
      DualPoint proposed,
      double[] x,
      double[] nearby,
      Bounds sides,
      double excused) {
    DualPoint dual = new DualPoint(proposed.tangent(), within(form.weights(), proposed.weights()));
    Lagrangian sum =
        Lagrangian.of(form, dual, role -> role == Pieces.Role.LOSS || role == Pieces.Role.ROW);
    double[] anchor = dual.tangent().rounded();
    System.arraycopy(x, 0, anchor, 0, x.length);
    double[] slope = sum.slope().sums().rounded();
    double charge = 0;
    for (int j = 0; j < slope.length; j++) {
      boolean isAdded = j >= x.length;
      double reach = isAdded ? Math.abs(anchor[j]) : nearby[j];
      boolean leadsFar = isAdded || Math.abs(sides.side(j, slope[j] > 0) - x[j]) > reach;
      if (leadsFar && Math.abs(slope[j]) <= (isAdded ? EXACT : excused) * sum.slope().terms()[j]) {
        charge += Math.abs(slope[j]) * reach;
        slope[j] = 0;
      } else if (isAdded) {
        return Optional.empty();
      }
    }
    double value = sum.at(anchor);
    // The box of a loss's weights is rounded, and the loss is the value less the smooth part.
    double magnitude =
        2 * (Math.abs(value) + Math.abs(form.smooth().value(anchor)))
            + Rounding.LAST_DIGITS
                * (sum.atZero().terms()[0] + Vectors.absoluteDot(sum.slope().terms(), anchor));
    double[] weights = dual.weights().rounded();
    Minorant minorant =
        new Minorant(x, value - charge, Vectors.resized(slope, x.length), magnitude);
    return Double.isFinite(magnitude)
        ? Optional.of(new Aggregate(minorant, weights, prices(form, weights)))
        : Optional.empty();
  }

  private static CompensatedSums within(Bounds box, CompensatedSums weights) {
    CompensatedSums within = weights.copy();
    for (int i = 0; i < box.lower().length; i++) {
      if (within.less(i, box.lower()[i]) < 0) {
        within.set(i, box.lower()[i]);
      } else if (within.less(i, box.upper()[i]) > 0) {
        within.set(i, box.upper()[i]);
      }
    }
    return within;
  }

  private static Map<Integer, Double> prices(SaddleForm form, double[] weights) {
    Map<Integer, Double> prices = new TreeMap<>();
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);
      for (int i = 0; group.role() == Pieces.Role.ROW && i < group.size(); i++) {
        if (weights[form.start(g) + i] != 0) {
          prices.merge(group.conditions()[i], weights[form.start(g) + i], Double::sum);
        }
      }
    }
    return prices;
  }
}
