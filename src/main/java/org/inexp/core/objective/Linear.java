package org.inexp.core.objective;

import org.inexp.core.Evaluation;
import org.inexp.core.internal.Vectors;

/** cᵀx + constant. */
final class Linear extends ExactObjective {
  private final double[] c;
  private final double constant;

  Linear(double[] c, double constant) {
    super(c.length);
    this.c = c;
    this.constant = constant;
  }

  @Override
  double termSize(double[] x, Evaluation evaluation) {
    return Vectors.absoluteDot(c, x);
  }

  @Override
  Evaluation at(double[] x) {
    return exact(Vectors.dot(c, x) + constant, c.clone());
  }
}
