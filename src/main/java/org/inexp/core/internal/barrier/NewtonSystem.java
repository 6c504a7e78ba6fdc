package org.inexp.core.internal.barrier;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/**
 * M = H + Σ vvᵀ in a subspace, as UᵀU. Near the boundary the terms vvᵀ dwarf H, so they are rotated
 * into U one by one: adding them to H would round H away.
 */
final class NewtonSystem {
  /** The least pivot, as a share of M's diagonal, so that a flat direction leaves U regular. */
  private static final double FLOOR = 1e-26;

  /** The first relative shift of H's diagonal, which is at the level of its rounding. */
  private static final double LEAST_SHIFT = 1e-15;

  /** A diagonal of 0 is replaced by this, and the shifts end when they have raised it to 1. */
  private static final double TINY = 1e-30;

  private final Subspace subspace;
  private final int n;
  private final double[] upper;

  NewtonSystem(Subspace subspace, DMatrixRMaj hessian, List<double[]> vectors) {
    this.subspace = subspace;
    DMatrixRMaj reduced = subspace.reduce(hessian);
    n = reduced.numRows;
    List<double[]> terms = vectors.stream().map(v -> subspace.reduce(v).clone()).toList();
    for (double[] term : terms) {
      for (int i = 0; i < n; i++) {
        reduced.add(i, i, FLOOR * term[i] * term[i]);
      }
    }
    upper = factor(reduced);
    for (double[] term : terms) {
      Checkpoint.pass();
      for (int i = 0; i < n; i++) {
        rotateIn(i, term);
      }
    }
  }

  /** Returns M⁻¹b within the subspace, or NaNs if M could not be factorised. */
  double[] solve(double[] b) {
    double[] y = solveTransposed(b);
    TriangularSolver_DDRM.solveU(upper, y, n);
    return subspace.expand(y);
  }

  /** Returns the largest cᵀd with dᵀMd ≤ 1. */
  double width(double[] c) {
    return Vectors.norm(solveTransposed(c));
  }

  private double[] solveTransposed(double[] b) {
    double[] y = subspace.reduce(b).clone();
    for (int i = 0; i < n; i++) {
      y[i] /= upper[i * n + i];
      for (int j = i + 1; j < n; j++) {
        y[j] -= y[i] * upper[i * n + j];
      }
    }
    return y;
  }

  /** A differenced Hessian may be slightly indefinite; its diagonal is raised until it is not. */
  private double[] factor(DMatrixRMaj matrix) {
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(n, false);
    for (double shift = LEAST_SHIFT; shift < 1 / TINY; shift *= shift < 1 ? 10 : 1000) {
      Checkpoint.pass();
      DMatrixRMaj shifted = matrix.copy();
      for (int i = 0; i < n; i++) {
        double diagonal = Math.abs(matrix.get(i, i));
        shifted.set(i, i, (diagonal == 0 ? TINY : diagonal) * (1 + shift));
      }
      if (cholesky.decompose(shifted)) {
        return cholesky.getT(null).data;
      }
    }
    return Vectors.constant(n * n, Double.NaN);
  }

  /** Zeroes one entry of the term against a row of U, by a Givens rotation. */
  private void rotateIn(int row, double[] term) {
    if (term[row] == 0) {
      return;
    }
    int start = row * n;
    double length = Math.hypot(upper[start + row], term[row]);
    double cosine = upper[start + row] / length;
    double sine = term[row] / length;
    for (int j = row; j < n; j++) {
      double entry = upper[start + j];
      upper[start + j] = cosine * entry + sine * term[j];
      term[j] = cosine * term[j] - sine * entry;
    }
  }
}
