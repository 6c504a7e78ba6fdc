package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.Estimate;
import org.inexp.core.internal.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * What a function is asked at a point, besides its value.
 *
 * @param epsilon the ε that its subgradient may use
 * @param extraCuts how many cuts of further pieces it may add
 * @param floor the value that those must exceed at the point
 * @param known its value there, which a black box is then not asked again
 * @param precise whether the catalogue should work to twice the digits, at ten times the cost
 * @param tolerance the error that the value of a subproblem may have
 */
public record Query(
    double epsilon,
    int extraCuts,
    double floor,
    @Nullable Estimate known,
    boolean precise,
    double tolerance) {
  /** The rounding of a sum of thousands of shares of ε, as a share of ε. */
  private static final double EPSILON_ROUNDING = 1e-12;

  public static Query of(double epsilon) {
    return new Query(epsilon, 0, Double.POSITIVE_INFINITY, null, false, 0);
  }

  public Query withExtraCuts(int most, double above) {
    return new Query(epsilon, most, above, known, precise, tolerance);
  }

  public Query withKnown(Estimate value) {
    return new Query(epsilon, extraCuts, floor, value, precise, tolerance);
  }

  public Query withPrecision(boolean doubled) {
    return new Query(epsilon, extraCuts, floor, known, doubled, tolerance);
  }

  public Query withTolerance(double error) {
    return new Query(epsilon, extraCuts, floor, known, precise, error);
  }

  /** Returns how much of the terms that cancel still counts towards a value's rounding. */
  public double share() {
    return precise ? Rounding.LAST_DIGITS : 1;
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
