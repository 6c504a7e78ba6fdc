package org.inexp.core.objective;

import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.DataFit;
import org.inexp.core.internal.model.Query;

/** ‖Ax − b‖ₚ for 1 < p < ∞, where each row's weight in the subgradient depends on all residuals. */
final class ResidualNorm extends DataFit {
  private final double p;

  ResidualNorm(double p, DataMatrix a, double[] b) {
    super(a, b);
    this.p = p;
  }

  @Override
  protected double valueAt(double[] x) {
    return withResidual(x, residual -> Norms.norm(p, residual));
  }

  @Override
  protected Answer at(double[] x, Query query) {
    return withResidual(
        x,
        residual -> {
          double value = Norms.norm(p, residual);
          Norms.replaceBySubgradient(p, residual);
          double cancellation = value == 0 ? cancellationOfPerfectFit(x) : cancellation(x);
          return Answer.exact(value, a.transposeTimes(residual), cancellation);
        });
  }
}
