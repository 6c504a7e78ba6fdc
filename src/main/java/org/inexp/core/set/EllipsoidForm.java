package org.inexp.core.set;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.TriangularFactor;

/** The symmetric positive definite matrix Q of an ellipsoid, with its Cholesky factor. */
final class EllipsoidForm {
  /** Asymmetry up to this share of √(QᵢᵢQⱼⱼ) is taken for the rounding of a saved file. */
  private static final double ASYMMETRY = 1e-6;

  private final double[][] rows;
  private final TriangularFactor factor = new TriangularFactor();

  EllipsoidForm(DMatrixRMaj q) {
    int n = q.numRows;
    rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(q.data, i * n, (i + 1) * n));
    double[] roots =
        IntStream.range(0, n).mapToDouble(i -> Math.sqrt(Math.abs(rows[i][i]))).toArray();
    for (int i = 0; i < n; i++) {
      symmetrize(i, roots);
    }
    if (!factor.factor(rows, IntStream.range(0, n).toArray())) {
      throw notDefinite();
    }
  }

  private void symmetrize(int i, double[] roots) {
    for (int j = 0; j <= i; j++) {
      if (!(Math.abs(rows[i][j] - rows[j][i]) <= ASYMMETRY * roots[i] * roots[j])) {
        throw new ProblemException(
            "The ellipsoid's Q must be finite, symmetric and positive definite, but row "
                + (i + 1)
                + ", column "
                + (j + 1)
                + " holds "
                + rows[i][j]
                + " and its mirror image "
                + rows[j][i]
                + ".");
      }
      double mean = (rows[i][j] + rows[j][i]) / 2;
      rows[i][j] = mean;
      rows[j][i] = mean;
    }
  }

  static ProblemException notDefinite() {
    return new ProblemException(
        "The ellipsoid's Q is not positive definite, to working precision. All its eigenvalues must be above 0.");
  }

  double[][] rows() {
    return rows;
  }

  /** Returns Qy, skipping the zeros of y. */
  double[] times(double[] y) {
    double[] product = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) {
        Vectors.addTo(product, y[i], rows[i]);
      }
    }
    return product;
  }

  /** Returns Q⁻¹c. */
  double[] solve(double[] c) {
    return factor.solve(factor.solveTransposed(c));
  }

  /** Returns cᵀQ⁻¹c. */
  double inverseSquare(double[] c) {
    double[] half = factor.solveTransposed(c);
    return Vectors.dot(half, half);
  }

  /** Estimates the rounding in yᵀQy, which for a thin ellipsoid is far above that of 1. */
  double rounding(double[] y) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      sum += rows[i][i] * y[i] * y[i];
    }
    return 2 * Math.ulp(1.0) * sum;
  }
}
