package org.inexp.core.objective;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.solve.Measurable;

/** weight·f, as a term of a sum or a maximum. With weight 0 it is 0, and f is never called. */
record Term(Objective f, double weight) implements Objective, Measurable {
  static List<Term> all(List<Objective> objectives, double[] weights) {
    if (objectives.isEmpty()) {
      throw new ProblemException("terms is empty; give at least one term.");
    }
    Require.length("weights", weights.length, "the objective", objectives.size(), "terms");
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      Require.nonnegative("The weight of term " + (i + 1), weights[i]);
      terms.add(new Term(objectives.get(i), weights[i]));
    }
    return List.copyOf(terms);
  }

  @Override
  public double value(double[] x) {
    return weight == 0 ? 0 : weight * f.value(x);
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    return weight == 0
        ? Subgradient.exact(new double[x.length])
        : weighted(f.subgradient(x, epsilon / weight), x, epsilon);
  }

  @Override
  public Measured measure(double[] x, double epsilon) {
    if (weight == 0) {
      return new Measured(new Evaluation(0, subgradient(x, epsilon)), 0);
    }
    Measured measured = Measurable.measure(f, x, epsilon / weight);
    Evaluation own = measured.evaluation();
    return new Measured(
        new Evaluation(weight * own.value(), weighted(own.subgradient(), x, epsilon)),
        weight * measured.termSize());
  }

  /** Measures the term where its value is known, which a user's function is not asked again. */
  Measured measure(double[] x, double epsilon, double value) {
    return f instanceof Measurable
        ? measure(x, epsilon)
        : new Measured(new Evaluation(value, subgradient(x, epsilon)), 0);
  }

  private Subgradient weighted(Subgradient own, double[] x, double asked) {
    Require.length("A term's subgradient", own.vector().length, "x", x.length, "entries");
    return new Subgradient(
        Vectors.scaled(weight, own.vector()), withoutRounding(weight * own.epsilon(), asked));
  }

  /** Splitting ε and adding it up again may pass the ε asked for by rounding; nothing more may. */
  static double withoutRounding(double reached, double asked) {
    return reached <= asked * (1 + 1e-12) ? Math.min(reached, asked) : reached;
  }
}
