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
  Evaluation at(double[] x) {
    return exact(Vectors.dot(c, x) + constant, c.clone());
  }
}
