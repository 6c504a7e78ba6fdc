package org.inexp.core.internal.barrier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.TriangularFactor;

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
  private final TriangularFactor upper = new TriangularFactor();

  NewtonSystem(Subspace subspace, DMatrixRMaj hessian, List<double[]> vectors) {
    this.subspace = subspace;
    double[][] reduced = subspace.reduce(hessian).get2DData();
    List<double[]> terms = vectors.stream().map(v -> subspace.reduce(v).clone()).toList();
    for (double[] term : terms) {
      for (int i = 0; i < term.length; i++) {
        reduced[i][i] += FLOOR * term[i] * term[i];
      }
    }
    factor(reduced);
    for (double[] term : terms) {
      Checkpoint.pass();
      upper.update(term);
    }
  }

  /** Returns M⁻¹b within the subspace, or NaNs if M could not be factorised. */
  double[] solve(double[] b) {
    return subspace.expand(upper.solve(upper.solveTransposed(subspace.reduce(b))));
  }

  /** Returns the largest cᵀd with dᵀMd ≤ 1. */
  double width(double[] c) {
    return Vectors.norm(upper.solveTransposed(subspace.reduce(c)));
  }

  /** A differenced Hessian may be slightly indefinite; its diagonal is raised until it is not. */
  private void factor(double[][] matrix) {
    int[] all = IntStream.range(0, matrix.length).toArray();
    double[] diagonal = Arrays.stream(all).mapToDouble(i -> Math.abs(matrix[i][i])).toArray();
    for (double shift = LEAST_SHIFT; shift < 1 / TINY; shift *= shift < 1 ? 10 : 1000) {
      for (int i : all) {
        matrix[i][i] = (diagonal[i] == 0 ? TINY : diagonal[i]) * (1 + shift);
      }
      if (upper.factor(matrix, all)) {
        return;
      }
    }
    Arrays.stream(all).forEach(i -> upper.append(new double[i], Double.NaN));
  }
}
