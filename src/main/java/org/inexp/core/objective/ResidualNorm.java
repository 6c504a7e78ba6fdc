package org.inexp.core.objective;

import org.inexp.core.Evaluation;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Scratch;

/** ‖Ax − b‖ₚ for 1 < p < ∞, where each row's weight in the subgradient depends on all residuals. */
final class ResidualNorm extends ExactObjective {
  private final double p;
  private final DataMatrix a;
  private final RowTerms terms;
  private final double[] b;
  private final Scratch residuals;

  ResidualNorm(double p, DataMatrix a, double[] b) {
    super(a.columns());
    this.p = p;
    this.a = a;
    terms = new RowTerms(a);
    this.b = b;
    residuals = new Scratch(b.length);
  }

  @Override
  double valueAt(double[] x) {
    double[] residual = borrowResidual(x);
    double value = Norms.norm(p, residual);
    residuals.giveBack(residual);
    return value;
  }

  @Override
  double termSize(double[] x, Evaluation evaluation) {
    return evaluation.value() == 0 ? terms.ofPerfectFit(x, b) : terms.ofAllRows(x);
  }

  @Override
  Evaluation at(double[] x) {
    double[] residual = borrowResidual(x);
    double value = Norms.norm(p, residual);
    Norms.replaceBySubgradient(p, residual);
    double[] subgradient = a.transposeTimes(residual);
    residuals.giveBack(residual);
    return exact(value, subgradient);
  }

  private double[] borrowResidual(double[] x) {
    double[] residual = residuals.borrow();
    a.times(x, residual);
    Vectors.addTo(residual, -1, b);
    return residual;
  }
}
