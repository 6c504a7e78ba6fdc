package org.inexp.core.set;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.inexp.core.internal.Vectors;

/**
 * A matrix M that is positive definite in a region's subspace, but for rounding and differencing.
 */
final class NewtonSystem {
  private final Region region;
  private final LinearSolverDense<DMatrixRMaj> cholesky;
  private final boolean factorised;

  /** Factorises M with its diagonal raised by as little as it takes. */
  NewtonSystem(Region region, DMatrixRMaj matrix) {
    this.region = region;
    DMatrixRMaj reduced = region.reduce(matrix);
    cholesky = LinearSolverFactory_DDRM.chol(reduced.numRows);
    boolean done = false;
    for (double raise = 1e-15; !done && raise < 1e3; raise *= 10) {
      DMatrixRMaj raised = reduced.copy();
      for (int i = 0; i < reduced.numRows; i++) {
        double diagonal = Math.abs(reduced.get(i, i));
        raised.set(i, i, diagonal == 0 ? 1e-30 : diagonal * (1 + raise));
      }
      done = cholesky.setA(raised);
    }
    factorised = done;
  }

  /** Returns M⁻¹b within the subspace, or NaNs if M could not be factorised. */
  double[] solve(double[] b) {
    if (!factorised) {
      return Vectors.constant(b.length, Double.NaN);
    }
    DMatrixRMaj right = new DMatrixRMaj(region.reduce(b));
    DMatrixRMaj solution = right.createLike();
    cholesky.solve(right, solution);
    return region.expand(solution.data);
  }

  /** Returns the largest cᵀd with dᵀMd ≤ 1. */
  double width(double[] c) {
    double[] within = region.expand(region.reduce(c));
    return Math.sqrt(Math.abs(Vectors.dot(within, solve(within))));
  }
}
