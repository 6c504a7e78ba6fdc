package org.inexp.core.internal.subgradient;

import org.inexp.core.Options;
import org.inexp.core.Sequence;
import org.inexp.core.internal.solve.Sequences;
import org.inexp.core.internal.solve.Solve;

/** What Rules 2 and 3 share: tₖ = βₖ(f(xₖ) − target)/‖sₖ‖², with εₖ ≤ μβₖ(f(xₖ) − target). */
record TargetStep(Sequence beta, double mu) {
  /** The default β lies this far under its limit, as in the paper's experiments. */
  private static final double BETA_MARGIN = 1e-6;

  /** Takes the user's β, or else one just under the rule's limit numerator/(2μ + ν). */
  static TargetStep of(Solve solve, int numerator) {
    Options options = solve.options();
    double limit = numerator / (2 * options.mu() + options.nu());
    Sequence beta =
        options.beta().orElse(Sequence.constant(Math.max(limit - BETA_MARGIN, limit / 2)));
    solve.parameter("beta", beta.lowest());
    return new TargetStep(beta, options.mu());
  }

  double largestEpsilon(int k, double excess) {
    return mu * Sequences.term("beta", beta, k) * excess;
  }

  double stepSize(int k, double excess, double subgradientNorm) {
    return Sequences.term("beta", beta, k) * excess / subgradientNorm / subgradientNorm;
  }
}
