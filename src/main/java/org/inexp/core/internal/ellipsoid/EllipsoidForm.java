package org.inexp.core.internal.ellipsoid;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Numeral;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.TriangularFactor;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Query;

/** The quadratic form (x − x̄)ᵀQ(x − x̄) of an ellipsoid, with the Cholesky factor of Q. */
public final class EllipsoidForm {
  /** Asymmetry up to this share of √(QᵢᵢQⱼⱼ) is taken for the rounding of a saved file. */
  private static final double ASYMMETRY = 1e-6;

  /** A point may exceed level 1 by this, besides the rounding of the form and of x itself. */
  private static final double MOST_EXCESS = 1e-12;

  /** A residual whose Q⁻¹-norm is below this squares to rounding, so a rough bound will do. */
  private static final double NEGLIGIBLE_NORM = 1e-8;

  /** That bound costs a solve for each new nonzero, so at most one entry in so many may be one. */
  private static final int SPARSE = 16;

  final double[] center;
  final double[][] rows;

  /** √Qᵢᵢ. No entry of Q exceeds the product of its row's and its column's. */
  final double[] roots;

  /** √(Q⁻¹)ᵢᵢ, the half-width along each axis; 0 until it is asked for. */
  private final double[] halfWidths;

  /** It waits until it is needed, so that the centre can be evaluated first. */
  private final Lazy<TriangularFactor> factor = new Lazy<>(this::factorize);

  public EllipsoidForm(DMatrixRMaj q, double[] center) {
    this.center = center;
    int n = q.numRows;
    rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(q.data, i * n, (i + 1) * n));
    roots = new double[n];
    Arrays.setAll(roots, i -> Math.sqrt(Math.abs(rows[i][i])));
    halfWidths = new double[n];
    for (int i = 0; i < n; i++) {
      symmetrize(i);
    }
  }

  private TriangularFactor factorize() {
    TriangularFactor cholesky = new TriangularFactor();
    if (!cholesky.factor(rows, IntStream.range(0, rows.length).toArray())) {
      throw notDefinite();
    }
    return cholesky;
  }

  public void requireDefinite() {
    factor.get();
  }

  private void symmetrize(int i) {
    for (int j = 0; j <= i; j++) {
      if (!(Math.abs(rows[i][j] - rows[j][i]) <= ASYMMETRY * roots[i] * roots[j])) {
        throw Show.fault(
            "The ellipsoid's Q must be finite, symmetric and positive definite, but row %s,"
                + " column %s holds %s and its mirror image %s.",
            i + 1, j + 1, Numeral.of(rows[i][j]), Numeral.of(rows[j][i]));
      }
      double mean = (rows[i][j] + rows[j][i]) / 2;
      rows[i][j] = mean;
      rows[j][i] = mean;
    }
  }

  static ProblemException notDefinite() {
    return new ProblemException(
        "The ellipsoid's Q is not positive definite, to working precision."
            + " All its eigenvalues must be above 0.");
  }

  public boolean contains(double[] x) {
    double[] offset = Vectors.difference(x, center);
    double[] gradient = times(offset);
    double roundingOfX = Rounding.LAST_DIGITS / 2 * Vectors.absoluteDot(gradient, center);
    return Vectors.dot(offset, gradient) <= 1 + MOST_EXCESS + rounding(offset) + roundingOfX;
  }

  /** Returns the form as a function, for a side constraint. */
  public ConvexFunction function() {
    requireDefinite();
    return new Composite(center.length) {
      @Override
      protected Answer at(double[] x, Query query) {
        double[] offset = Vectors.difference(x, center);
        double[] half = times(offset);
        return Answer.exact(
            Vectors.dot(offset, half),
            Vectors.scaled(2, half),
            rounding(offset) / Rounding.LAST_DIGITS);
      }

      @Override
      public Stream<Design> designs() {
        return Stream.of(
            new Design(Design.Kind.GRAM, DataMatrix.wrap(new DMatrixRMaj(rows)), roots, 1));
      }
    };
  }

  /** Returns the form's value at x. */
  double level(double[] x) {
    double[] offset = Vectors.difference(x, center);
    return Vectors.dot(offset, times(offset));
  }

  /** Returns Qy, skipping the zeros of y. */
  double[] times(double[] y) {
    return Matrices.combine(rows, y);
  }

  /** Returns Q⁻¹c. */
  double[] solve(double[] c) {
    return factor.get().solve(factor.get().solveTransposed(c));
  }

  /** Returns an upper limit on rᵀQ⁻¹r, which is rough only where it is negligible. */
  double squaredDualNormBound(double[] r) {
    int nonzeros = 0;
    for (double entry : r) {
      nonzeros += entry == 0 ? 0 : 1;
    }
    if (SPARSE * nonzeros <= r.length) {
      double length = 0;
      for (int i = 0; i < r.length; i++) {
        length += r[i] == 0 ? 0 : Math.abs(r[i]) * halfWidth(i);
      }
      if (length < NEGLIGIBLE_NORM) {
        return length * length;
      }
    }
    double[] half = factor.get().solveTransposed(r);
    return Vectors.dot(half, half) + rounding(factor.get().solve(half));
  }

  private synchronized double halfWidth(int i) {
    if (halfWidths[i] == 0) {
      double[] axis = new double[halfWidths.length];
      axis[i] = 1;
      halfWidths[i] = Vectors.norm(factor.get().solveTransposed(axis));
    }
    return halfWidths[i];
  }

  /** Estimates the rounding in yᵀQy, which for a thin ellipsoid is far above that of 1. */
  double rounding(double[] y) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      sum += (roots[i] * y[i]) * (roots[i] * y[i]);
    }
    return Rounding.LAST_DIGITS / 2 * sum;
  }
}
