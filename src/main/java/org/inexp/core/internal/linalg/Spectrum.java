package org.inexp.core.internal.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.inexp.core.ProblemException;

/**
 * The eigenvalues of a symmetric matrix, in no particular order.
 *
 * @param vectors an orthonormal eigenvector for each value
 */
public record Spectrum(double[] values, double[][] vectors) {
  /** Decomposes a symmetric matrix, which may be overwritten. */
  public static Spectrum of(DMatrixRMaj symmetric) {
    int n = symmetric.numRows;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (!eigen.decompose(symmetric)) {
      throw new ProblemException(
          "An eigenvalue decomposition did not converge. Check the data for extreme numbers.");
    }
    double[] values = new double[n];
    double[][] vectors = new double[n][];
    for (int i = 0; i < n; i++) {
      values[i] = eigen.getEigenvalue(i).real;
      vectors[i] = eigen.getEigenVector(i).data;
    }
    return new Spectrum(values, vectors);
  }
}
