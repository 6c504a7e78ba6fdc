package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.Problem;

/**
 * A problem in normal form: minimise Σ weightₖ·fₖ(x) over C₁ × … × Cₘ. Each fₖ is a {@link
 * Composite} g(Ax − b), a {@link BlackBox}, or a {@link Maximum} of such terms. Nested sums and
 * products are flattened, so a part keeps its structure however the problem was wrapped.
 *
 * @param sign −1 for a maximisation, whose weights have been negated, and else 1
 */
public record Model(int sign, WeightedSum objective, Blocks blocks) {
  public static Model of(Problem problem) {
    int sign = problem.sense().sign();
    return new Model(
        sign,
        WeightedSum.of(List.of(new Term(sign, ConvexFunction.of(problem.objective())))),
        Blocks.of(List.of(problem.set())));
  }

  public int dimension() {
    return blocks.dimension();
  }

  /** Returns a value in the problem's own sense; adding 0 turns −0 into 0. */
  public double signed(double value) {
    return sign * value + 0.0;
  }
}
