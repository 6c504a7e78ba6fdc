package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Lanczos;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.linalg.Spectrum;
import org.inexp.core.internal.model.StructuredSet;

/**
 * The matrices whose singular values sum to at most the radius. The oracle needs the top singular
 * pair alone; the projection needs them all.
 */
record NuclearBall(int rows, int columns, double radius) implements StructuredSet {
  /** Singular values under this share of the largest are lost in the rounding of AAᵀ. */
  private static final double GRAM_RESOLUTION = 1e-5;

  @Override
  public int dimension() {
    return rows * columns;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    Lanczos lanczos = new Lanczos();
    return Optional.of(c -> minimize(c, lanczos));
  }

  @Override
  public Optional<Projection> projection() {
    return Optional.of(this::project);
  }

  @Override
  public boolean hasCheapProjection() {
    return false;
  }

  @Override
  public boolean contains(double[] x) {
    double frobenius = Vectors.norm(x);
    if (frobenius * Math.sqrt(Math.min(rows, columns)) <= radius) {
      return true;
    }
    return Rounding.atMost(frobenius, radius)
        && Rounding.atMost(
            Norms.norm(1, singularValues(svd(Vectors.unitScaled(x), false))) * Norms.unit(x),
            radius);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(new double[dimension()]);
  }

  private Vertex minimize(double[] c, Lanczos lanczos) {
    DataMatrix a = Matrices.view(rows, columns, Vectors.unitScaled(c));
    boolean wide = rows <= columns;
    Lanczos.Top top =
        wide
            ? lanczos.top(rows, u -> a.times(a.transposeTimes(u)))
            : lanczos.top(columns, v -> a.transposeTimes(a.times(v)));
    double[] partner = wide ? a.transposeTimes(top.vector()) : a.times(top.vector());
    double shortfall = Math.max(0, Math.sqrt(top.ceiling()) - Vectors.norm(partner));
    Norms.replaceBySubgradient(2, partner);
    double[] z = new double[dimension()];
    Matrices.addOuter(z, -radius, wide ? top.vector() : partner, wide ? partner : top.vector());
    double rounding = 2 * Rounding.LAST_DIGITS * Vectors.norm(c);
    return new Vertex(z, radius * (shortfall * Norms.unit(c) + rounding));
  }

  /** Shrinks the singular values, which it takes from the smaller of AAᵀ and AᵀA where it can. */
  private double[] project(double[] v) {
    if (rows > columns) {
      NuclearBall wide = new NuclearBall(/* rows= */ columns, /* columns= */ rows, radius);
      return Matrices.transpose(
          wide.rows, wide.columns, wide.project(Matrices.transpose(rows, columns, v)));
    }
    DataMatrix a = Matrices.view(rows, columns, Vectors.unitScaled(v));
    Spectrum spectrum = Spectrum.of(gram(a));
    double scale = Norms.unit(v);
    double[] sigma = new double[rows];
    for (int i = 0; i < rows; i++) {
      sigma[i] = Math.sqrt(Math.max(0, spectrum.values()[i])) * scale;
    }
    int top = Selection.indexOfMaxAbs(sigma);
    double resolution = GRAM_RESOLUTION * sigma[top];
    if (Norms.norm(1, sigma) + rows * resolution <= radius) {
      return v.clone();
    }
    double[] shrunk = Simplex.project(sigma, radius);
    if (sigma[top] - shrunk[top] < resolution) {
      return projectBySvd(v);
    }
    double[] x = new double[dimension()];
    for (int i = 0; i < rows; i++) {
      if (shrunk[i] > 0) {
        double[] right = a.transposeTimes(spectrum.vectors()[i]);
        Matrices.addOuter(x, shrunk[i] / Vectors.norm(right), spectrum.vectors()[i], right);
      }
    }
    return x;
  }

  private DMatrixRMaj gram(DataMatrix a) {
    DMatrixRMaj gram = new DMatrixRMaj(rows, rows);
    for (int i = 0; i < rows; i++) {
      System.arraycopy(a.times(a.row(i)), 0, gram.data, i * rows, rows);
    }
    return gram;
  }

  private double[] projectBySvd(double[] v) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd = svd(Vectors.unitScaled(v), true);
    double[] sigma = Vectors.scaled(Norms.unit(v), singularValues(svd));
    if (Norms.norm(1, sigma) <= radius) {
      return v.clone();
    }
    double[] shrunk = Simplex.project(sigma, radius);
    DataMatrix left = DataMatrix.wrap(svd.getU(null, true));
    DataMatrix right = DataMatrix.wrap(svd.getV(null, true));
    double[] x = new double[dimension()];
    for (int i = 0; i < shrunk.length; i++) {
      if (shrunk[i] > 0) {
        Matrices.addOuter(x, shrunk[i], left.row(i), right.row(i));
      }
    }
    return x;
  }

  private SingularValueDecomposition_F64<DMatrixRMaj> svd(double[] entries, boolean vectors) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(rows, columns, vectors, vectors, true);
    if (!svd.decompose(DMatrixRMaj.wrap(rows, columns, entries))) {
      throw new ProblemException(
          "A singular value decomposition did not converge. Check the data for extreme numbers.");
    }
    return svd;
  }

  private static double[] singularValues(SingularValueDecomposition_F64<DMatrixRMaj> svd) {
    return Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
  }
}
