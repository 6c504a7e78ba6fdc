package org.inexp.core.objective;

import java.util.Comparator;
import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.solve.Measurable;
import org.inexp.core.internal.solve.Minorant;
import org.jspecify.annotations.Nullable;

/**
 * The largest of weighted terms. Of a user's functions, only that term is asked for a subgradient.
 */
record Max(List<Term> terms) implements Objective, Measurable {
  @Override
  public double value(double[] x) {
    return terms.stream().mapToDouble(term -> term.value(x)).max().orElseThrow();
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    return evaluate(x, epsilon).subgradient();
  }

  @Override
  public Evaluation evaluate(double[] x, double epsilon) {
    return measure(x, epsilon).evaluation();
  }

  /** A NaN wins, so that the solver gets to see it. */
  @Override
  public Measured measure(double[] x, double epsilon) {
    List<Rival> rivals = terms.stream().map(term -> Rival.of(term, x)).toList();
    Rival top =
        rivals.stream().max(Comparator.comparingDouble(rival -> rival.value() + 0.0)).orElseThrow();
    Measured measured =
        top.measured() == null ? top.term().measure(x, epsilon, top.value()) : top.measured();
    double size = measured.termSize();
    for (Rival rival : rivals) {
      // A term may be the largest in truth, and lose by its rounding.
      double own = rival.measured() == null ? 0 : rival.measured().termSize();
      size = top.value() - rival.value() <= Minorant.ROUNDING * own ? Math.max(size, own) : size;
    }
    return new Measured(measured.evaluation(), size);
  }

  /** A term's value. One pass over the catalogue's data gives all the rest too. */
  private record Rival(Term term, double value, @Nullable Measured measured) {
    static Rival of(Term term, double[] x) {
      Measured measured = term.f() instanceof ExactObjective ? term.measure(x, 0) : null;
      return new Rival(
          term, measured == null ? term.value(x) : measured.evaluation().value(), measured);
    }
  }
}
