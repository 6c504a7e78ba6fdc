package org.inexp.core.objective;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Require;

/**
 * Refuses a Q whose symmetric part is not positive semidefinite. The diagonal is checked at once;
 * the Cholesky factorisation, where one is needed, waits for the first use.
 */
final class Semidefiniteness {
  /** Added to the diagonal once that is scaled to 1, so that a singular Q passes. */
  private static final double SHIFT = 1e-10;

  /** Stands for a zero on the diagonal. Beside it any entry is a fault, which this blows up. */
  private static final double ZERO_SCALE = 1e-50;

  private static final String REFUSAL =
      "Q is not positive semidefinite, so the quadratic is not convex";

  private final DataMatrix q;
  private final double[] diagonal;
  private final double[] dominance;
  private volatile boolean confirmed;
  private long nonzeros;

  Semidefiniteness(DataMatrix q) {
    this.q = q;
    diagonal = new double[q.rows()];
    double[] offDiagonal = new double[q.rows()];
    q.forEachNonzero(
        (i, j, value) -> {
          nonzeros++;
          if (i == j) {
            diagonal[i] += value;
          } else {
            offDiagonal[i] += Math.abs(value) / 2;
            offDiagonal[j] += Math.abs(value) / 2;
          }
        });
    boolean dominant = true;
    for (int i = 0; i < diagonal.length; i++) {
      if (diagonal[i] < 0) {
        throw Show.fault(
            "%s: its diagonal entry %s is %s. Check the signs in Q.",
            REFUSAL, i + 1, Require.text(diagonal[i]));
      }
      dominant &= offDiagonal[i] <= diagonal[i] * (1 + SHIFT);
    }
    confirmed = dominant;
    double[] excess = Vectors.difference(diagonal, offDiagonal);
    dominance =
        Arrays.stream(excess).allMatch(e -> e >= 0)
            ? Vectors.plus(excess, -SHIFT, offDiagonal)
            : new double[excess.length];
    Arrays.setAll(dominance, i -> Math.max(0, dominance[i]));
  }

  /** Returns how much of the diagonal can go with Q staying semidefinite, by Gershgorin's discs. */
  double[] dominance() {
    return dominance;
  }

  double[] diagonal() {
    return diagonal;
  }

  void require() {
    if (confirmed) {
      return;
    }
    int n = diagonal.length;
    if (!(nonzeros > (long) n * n / 20 ? factorsDensely(n) : factorsSparsely(n))) {
      throw new ProblemException(
          REFUSAL + ": it has a negative eigenvalue. Check Q, and give its entries in full.");
    }
    confirmed = true;
  }

  private boolean factorsDensely(int n) {
    DMatrixRMaj scaled = new DMatrixRMaj(n, n);
    q.forEachNonzero(
        (i, j, value) -> {
          scaled.add(i, j, scaledHalf(i, j, value));
          scaled.add(j, i, scaledHalf(i, j, value));
        });
    for (int i = 0; i < n; i++) {
      scaled.add(i, i, SHIFT);
    }
    return DecompositionFactory_DDRM.chol(n, true).decompose(scaled);
  }

  private boolean factorsSparsely(int n) {
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(n, n, (int) nonzeros);
    q.forEachNonzero((i, j, value) -> entries.addItem(i, j, scaledHalf(i, j, value)));
    DMatrixSparseCSC half = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    DMatrixSparseCSC transposed = CommonOps_DSCC.transpose(half, null, null);
    DMatrixSparseCSC symmetric = CommonOps_DSCC.add(1, half, 1, transposed, null, null, null);
    DMatrixSparseCSC shifted =
        CommonOps_DSCC.add(1, symmetric, SHIFT, CommonOps_DSCC.identity(n), null, null, null);
    return new CholeskyUpLooking_DSCC().decompose(shifted);
  }

  private double scaledHalf(int i, int j, double value) {
    return value / 2 / scale(i) / scale(j);
  }

  private double scale(int i) {
    return diagonal[i] == 0 ? ZERO_SCALE : Math.sqrt(diagonal[i]);
  }
}
