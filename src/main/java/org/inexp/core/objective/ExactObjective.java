package org.inexp.core.objective;

import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.solve.Measurable;

/** An objective of a fixed dimension that finds its value and a true subgradient together. */
abstract class ExactObjective implements Objective, Measurable {
  private final int dimension;

  ExactObjective(int dimension) {
    this.dimension = dimension;
  }

  /** Returns f(x) and a subgradient, for an x of the right length. */
  abstract Evaluation at(double[] x);

  /** Returns f(x) alone. Override this where leaving out the subgradient saves real work. */
  double valueAt(double[] x) {
    return at(x).value();
  }

  /** Returns the size of the terms that may cancel in f(x), given its evaluation. */
  abstract double termSize(double[] x, Evaluation evaluation);

  static Evaluation exact(double value, double[] subgradient) {
    return new Evaluation(value, Subgradient.exact(subgradient));
  }

  @Override
  public final double value(double[] x) {
    return valueAt(checked(x));
  }

  @Override
  public final Subgradient subgradient(double[] x, double epsilon) {
    return evaluate(x, epsilon).subgradient();
  }

  @Override
  public final Evaluation evaluate(double[] x, double epsilon) {
    return at(checked(x));
  }

  @Override
  public final Measured measure(double[] x, double epsilon) {
    Evaluation evaluation = evaluate(x, epsilon);
    return new Measured(evaluation, termSize(x, evaluation));
  }

  final double[] checked(double[] x) {
    if (x.length != dimension) {
      throw new ProblemException(
          String.format(
              "The objective has %s variables, but the set has %s; they must match.",
              dimension, x.length));
    }
    return x;
  }
}
