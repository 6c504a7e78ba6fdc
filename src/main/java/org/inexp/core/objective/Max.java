package org.inexp.core.objective;

import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.solve.Measurable;

/** The largest of weighted terms. Only that term is asked for a subgradient. */
record Max(List<Term> terms) implements Objective, Measurable {
  @Override
  public double value(double[] x) {
    return top(x).value();
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    return evaluate(x, epsilon).subgradient();
  }

  @Override
  public Evaluation evaluate(double[] x, double epsilon) {
    return measure(x, epsilon).evaluation();
  }

  @Override
  public Measured measure(double[] x, double epsilon) {
    Top top = top(x);
    return top.term().measure(x, epsilon, top.value());
  }

  /** A NaN wins, so that the solver gets to see it. */
  private Top top(double[] x) {
    Top top = new Top(terms.get(0), terms.get(0).value(x));
    for (Term term : terms.subList(1, terms.size())) {
      double value = term.value(x);
      if (value > top.value() || Double.isNaN(value)) {
        top = new Top(term, value);
      }
    }
    return top;
  }

  private record Top(Term term, double value) {}
}
