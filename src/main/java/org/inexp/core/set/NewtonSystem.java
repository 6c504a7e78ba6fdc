package org.inexp.core.set;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.inexp.core.internal.Vectors;

/**
 * M = H + Σ vvᵀ in a subspace, as UᵀU. Near the boundary the terms vvᵀ dwarf H, so they are rotated
 * into U one by one: adding them to H would round H away.
 */
final class NewtonSystem {
  /** The least pivot, as a share of M's diagonal, so that a flat direction leaves U regular. */
  private static final double FLOOR = 1e-26;

  private final Subspace subspace;
  private final int size;
  private final double[] upper;

  NewtonSystem(Subspace subspace, DMatrixRMaj hessian, List<double[]> vectors) {
    this.subspace = subspace;
    DMatrixRMaj reduced = subspace.reduce(hessian);
    size = reduced.numRows;
    List<double[]> terms = vectors.stream().map(v -> subspace.reduce(v).clone()).toList();
    for (double[] term : terms) {
      for (int i = 0; i < size; i++) {
        reduced.add(i, i, FLOOR * term[i] * term[i]);
      }
    }
    upper = factor(reduced);
    for (double[] term : terms) {
      for (int i = 0; i < size; i++) {
        rotateIn(i, term);
      }
    }
  }

  /** Returns M⁻¹b within the subspace, or NaNs if M could not be factorised. */
  double[] solve(double[] b) {
    double[] y = halfSolve(b);
    TriangularSolver_DDRM.solveU(upper, y, size);
    return subspace.expand(y);
  }

  /** Returns the largest cᵀd with dᵀMd ≤ 1. */
  double width(double[] c) {
    return Vectors.norm(halfSolve(c));
  }

  private double[] halfSolve(double[] b) {
    double[] y = subspace.reduce(b).clone();
    for (int i = 0; i < size; i++) {
      y[i] /= upper[i * size + i];
      for (int j = i + 1; j < size; j++) {
        y[j] -= y[i] * upper[i * size + j];
      }
    }
    return y;
  }

  /** A differenced Hessian may be slightly indefinite; its diagonal is raised until it is not. */
  private double[] factor(DMatrixRMaj matrix) {
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, false);
    for (double raise = 1e-15; raise < 1e30; raise *= raise < 1 ? 10 : 1000) {
      DMatrixRMaj raised = matrix.copy();
      for (int i = 0; i < size; i++) {
        double diagonal = Math.abs(matrix.get(i, i));
        raised.set(i, i, (diagonal == 0 ? 1e-30 : diagonal) * (1 + raise));
      }
      if (cholesky.decompose(raised)) {
        return cholesky.getT(null).data;
      }
    }
    return Vectors.constant(size * size, Double.NaN);
  }

  private void rotateIn(int row, double[] term) {
    if (term[row] == 0) {
      return;
    }
    int start = row * size;
    double length = Math.hypot(upper[start + row], term[row]);
    double cosine = upper[start + row] / length;
    double sine = term[row] / length;
    for (int j = row; j < size; j++) {
      double entry = upper[start + j];
      upper[start + j] = cosine * entry + sine * term[j];
      term[j] = cosine * term[j] - sine * entry;
    }
  }
}
