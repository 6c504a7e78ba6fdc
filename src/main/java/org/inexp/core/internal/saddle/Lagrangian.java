package org.inexp.core.internal.saddle;

import java.util.List;
import java.util.function.Predicate;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * The affine function that a {@link DualPoint} makes of a saddle form, summed from the user's own
 * data to twice the digits. With weights in their box, it lies below the objective at every
 * feasible point.
 *
 * @param atZero its value at 0, as the one entry
 */
public record Lagrangian(Slope slope, Slope atZero) {
  /** Sums the smooth part and the groups with some roles. */
  public static Lagrangian of(SaddleForm form, DualPoint dual, Predicate<Pieces.Role> counted) {
    Lagrangian sum = new Lagrangian(Slope.zero(form.variables()), Slope.zero(1));
    form.smooth().addTangent(dual.tangent(), sum.slope, sum.atZero);
    for (double[] weights : List.of(dual.weights().rounded(), dual.weights().lastDigits())) {
      for (int g = 0; g < form.groups().size(); g++) {
        if (counted.test(form.groups().get(g).role())) {
          sum.add(form.groups().get(g), form.part(weights, g));
        }
      }
    }
    return sum;
  }

  private void add(Pieces group, double[] weights) {
    group.addTransposeTimes(weights, slope);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        atZero.add(0, -weights[i], group.levels()[i]);
      }
    }
  }

  /** Returns its value, right to its own last digit. */
  public double at(double[] x) {
    CompensatedSums value = atZero.sums().copy();
    for (int j = 0; j < x.length; j++) {
      value.add(0, x[j], slope.sums(), j);
    }
    return value.get(0);
  }
}
