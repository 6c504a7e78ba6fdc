package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.Subgradient;

/**
 * What a function knows at a point.
 *
 * @param cancellation the magnitude of the terms that may have cancelled in the value. A black box
 *     is taken at its word, and has 0.
 * @param extraCuts the cuts of further pieces of the function
 */
public record Answer(
    double value, Subgradient subgradient, double cancellation, List<Minorant> extraCuts) {
  public static Answer exact(double value, double[] subgradient, double cancellation) {
    return new Answer(value, Subgradient.exact(subgradient), cancellation, List.of());
  }

  /** Returns the cut of the subgradient, given the point. */
  public Minorant cut(double[] x) {
    return Minorant.cut(x, value, cancellation, subgradient);
  }
}
