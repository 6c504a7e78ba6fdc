package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.Problem;

/**
 * A problem in normal form: minimise Σ weightₖ·fₖ(x) over C₁ × … × Cₘ. Each fₖ is a {@link
 * Composite} g(Ax − b), a {@link BlackBox}, or a {@link Maximum} of such terms. Nested sums and
 * products are flattened, so a part keeps its structure however the problem was wrapped.
 *
 * @param sign −1 for a maximisation, whose weights have been negated, and else 1
 * @param scale the positive factor that has been taken out of the objective
 */
public record Model(int sign, double scale, WeightedSum objective, Blocks blocks) {
  /** Returns the model in the problem's own units. */
  public static Model of(Problem problem) {
    return of(problem, 1, ConvexFunction.of(problem.objective()));
  }

  /** Takes out any weight on the whole objective, which then does not even change a rounding. */
  public static Model unweighted(Problem problem) {
    double scale = 1;
    ConvexFunction f = ConvexFunction.of(problem.objective());
    while (f instanceof Term term && scale * term.weight() > 0) {
      scale *= term.weight();
      f = term.f();
    }
    return of(problem, scale, f);
  }

  private static Model of(Problem problem, double scale, ConvexFunction f) {
    int sign = problem.sense().sign();
    return new Model(
        sign,
        scale,
        WeightedSum.flattened(List.of(new Term(sign, f))),
        Blocks.of(List.of(problem.set())));
  }

  public int dimension() {
    return blocks.dimension();
  }

  /** Returns a value in the problem's own sense and units; adding 0 turns −0 into 0. */
  public double reported(double value) {
    return sign * scale * value + 0.0;
  }
}
