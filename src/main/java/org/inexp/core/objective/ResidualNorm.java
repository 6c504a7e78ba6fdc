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
    return withResidual(x, Query.of(0), residual -> Norms.norm(p, residual));
  }

  @Override
  protected double rowWeight() {
    return Math.pow(a.rows(), Math.max(-0.5, 1 / p - 1));
  }

  @Override
  protected Answer at(double[] x, Query query) {
    return withResidual(
        x,
        query,
        residual -> {
          double value = Norms.norm(p, residual);
          Norms.replaceBySubgradient(p, residual);
          double cancellation = value == 0 ? cancellationOfPerfectFit(x) : cancellation(x, query);
          return Answer.exact(value, slope(residual, query), cancellation);
        });
  }
}
