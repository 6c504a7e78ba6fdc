package org.inexp.core.paper;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The paper's worst-case bounds. Throughout, {@code distance} is ‖x₀ − x*‖ or anything larger, and
 * {@code largestNorm} is c ≥ maxₖ ‖sₖ‖.
 */
public final class ComplexityBounds {
  private ComplexityBounds() {}

  /**
   * Returns, for each N below {@code count}, the bound on min{f(xₖ) − f* : k ≤ N} under the
   * exogenous step: max(1, c)(distance² + ρΣαₖ²)/(2Σαₖ), where ρ = ν + 2μ.
   */
  public static double[] exogenous(
      double largestNorm, double distance, double rho, IntToDoubleFunction alpha, int count) {
    double[] bounds = new double[count];
    double sum = 0;
    double squares = 0;
    for (int k = 0; k < count; k++) {
      double term = alpha.applyAsDouble(k);
      sum += term;
      squares += term * term;
      bounds[k] = Math.max(1, largestNorm) * (distance * distance + rho * squares) / (2 * sum);
    }
    return bounds;
  }

  /**
   * Returns, for each N below {@code count}, the bound on min{f(xₖ) − f* : k ≤ N} under Polyak's
   * step: c·distance/√(β(N + 1)), where β is the lower limit of βₖ.
   */
  public static double[] polyak(double largestNorm, double distance, double lowestBeta, int count) {
    return IntStream.range(0, count)
        .mapToDouble(n -> largestNorm * distance / Math.sqrt(lowestBeta * (n + 1)))
        .toArray();
  }

  /**
   * Returns the N by which the paper states that the dynamic step is within δ₀ of f*: the largest
   * with Σ βₖ(2 − ρβₖ)δₖ² ≤ (c·distance)² over k below N, where ρ = ν + 2μ and δₖ is the δ of
   * iteration k's level. The search ends at {@code count}, which is returned if the sum is still
   * short there. The paper's proof of this bound has gaps, so take it as a guide.
   */
  public static int dynamicIterations(
      double largestNorm,
      double distance,
      double rho,
      IntToDoubleFunction beta,
      IntToDoubleFunction delta,
      int count) {
    double slack = Math.pow(largestNorm * distance, 2);
    for (int k = 0; k < count; k++) {
      double factor = beta.applyAsDouble(k);
      slack -= factor * (2 - rho * factor) * Math.pow(delta.applyAsDouble(k), 2);
      if (slack < 0) {
        return k;
      }
    }
    return count;
  }

  /**
   * Returns 8d²/k, the bound on ψ(wₖ) − ψ* at Frank-Wolfe iteration k ≥ 1, where ψ(w) = ½‖w − v‖²
   * and d is the set's diameter.
   */
  public static double frankWolfe(double diameter, int iteration) {
    return 8 * diameter * diameter / iteration;
  }
}
