package org.inexp.core.objective;

import org.inexp.core.Evaluation;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;

/** ‖x − b‖ₚ. */
final class Distance extends ExactObjective {
  private final double p;
  private final double[] b;

  Distance(double p, double[] b) {
    super(b.length);
    this.p = p;
    this.b = b;
  }

  /** Each difference is right to its last digit, and nothing cancels after that. */
  @Override
  double termSize(double[] x, Evaluation evaluation) {
    return 0;
  }

  @Override
  Evaluation at(double[] x) {
    double[] residual = Vectors.difference(x, b);
    double value = Norms.norm(p, residual);
    Norms.replaceBySubgradient(p, residual);
    return exact(value, residual);
  }
}
