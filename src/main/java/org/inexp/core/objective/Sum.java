package org.inexp.core.objective;

import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Measurable;

/** The sum of weighted terms. Each gets an equal share of ε. */
record Sum(List<Term> terms) implements Objective, Measurable {
  @Override
  public double value(double[] x) {
    double total = 0;
    for (Term term : terms) {
      total += term.value(x);
    }
    return total;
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
    double size = 0;
    double total = 0;
    double reached = 0;
    double[] vector = new double[x.length];
    for (Term term : terms) {
      Measured measured = term.measure(x, epsilon / terms.size());
      Evaluation part = measured.evaluation();
      size += Math.abs(part.value()) + measured.termSize();
      total += part.value();
      reached += part.subgradient().epsilon();
      Vectors.addTo(vector, 1, part.subgradient().vector());
    }
    Subgradient s = new Subgradient(vector, Term.withoutRounding(reached, epsilon));
    return new Measured(new Evaluation(total, s), size - Math.abs(total));
  }
}
