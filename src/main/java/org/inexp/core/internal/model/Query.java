package org.inexp.core.internal.model;

import java.util.List;

/**
 * What a function is asked at a point, besides its value.
 *
 * @param epsilon the ε that its subgradient may use
 * @param extraCuts how many cuts of further pieces it may add
 * @param floor the value that those must exceed at the point
 * @param knownValue its value there, which a black box is then not asked again; or NaN
 */
public record Query(double epsilon, int extraCuts, double floor, double knownValue) {
  /** The rounding of a sum of thousands of shares of ε, as a share of ε. */
  private static final double EPSILON_ROUNDING = 1e-12;

  public static Query of(double epsilon) {
    return new Query(epsilon, 0, Double.POSITIVE_INFINITY, Double.NaN);
  }

  public Query withExtraCuts(int most, double above) {
    return new Query(epsilon, most, above, knownValue);
  }

  public Query withKnownValue(double value) {
    return new Query(epsilon, extraCuts, floor, value);
  }

  /** Returns how many extra cuts each of these terms may add, if it has any. */
  int extraCutsForEach(List<Term> terms) {
    long piecewise =
        extraCuts == 0
            ? 0
            : terms.stream().filter(term -> term.kind() == ConvexFunction.Kind.PIECEWISE).count();
    return (int) (extraCuts / Math.max(1, piecewise));
  }

  /** Splitting ε and adding it up again may pass the ε asked for by rounding; nothing more may. */
  double withoutRounding(double reached) {
    return reached <= epsilon * (1 + EPSILON_ROUNDING) ? Math.min(reached, epsilon) : reached;
  }
}
