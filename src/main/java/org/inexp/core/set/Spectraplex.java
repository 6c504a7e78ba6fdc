package org.inexp.core.set;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Lanczos;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Spectrum;
import org.inexp.core.internal.model.StructuredSet;

/**
 * The symmetric positive semidefinite matrices of trace 1. The oracle needs the least eigenpair
 * alone; the projection needs them all.
 */
record Spectraplex(int size) implements StructuredSet {
  @Override
  public int dimension() {
    return size * size;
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
    DMatrixRMaj shifted = DMatrixRMaj.wrap(size, size, Matrices.symmetricPart(size, x));
    if (!Rounding.atMost(Vectors.distance(x, shifted.data), Rounding.TOLERANCE)) {
      return false;
    }
    double trace = 0;
    for (int i = 0; i < size; i++) {
      trace += shifted.get(i, i);
      shifted.add(i, i, Rounding.TOLERANCE);
    }
    return Rounding.equal(trace, 1)
        && DecompositionFactory_DDRM.chol(size, true).decompose(shifted);
  }

  @Override
  public Optional<double[]> center() {
    double[] x = new double[dimension()];
    for (int i = 0; i < size; i++) {
      x[i * size + i] = 1.0 / size;
    }
    return Optional.of(x);
  }

  private Vertex minimize(double[] c, Lanczos lanczos) {
    double[] symmetric = Matrices.symmetricPart(size, c);
    double unit = Norms.unit(symmetric);
    DataMatrix negated = Matrices.view(size, size, Vectors.scaled(-1 / unit, symmetric));
    Lanczos.Top top = lanczos.top(size, negated::times);
    double[] z = new double[dimension()];
    Matrices.addOuter(z, 1, top.vector(), top.vector());
    double attained = Vectors.dot(top.vector(), negated.times(top.vector()));
    double rounding = 2 * Rounding.LAST_DIGITS * Vectors.norm(c);
    return new Vertex(z, Math.max(0, top.ceiling() - attained) * unit + rounding);
  }

  private double[] project(double[] v) {
    double[] symmetric = Matrices.symmetricPart(size, v);
    Spectrum spectrum = Spectrum.of(DMatrixRMaj.wrap(size, size, Vectors.unitScaled(symmetric)));
    double[] weights = Simplex.project(Vectors.scaled(Norms.unit(symmetric), spectrum.values()), 1);
    double[] x = new double[dimension()];
    for (int i = 0; i < size; i++) {
      if (weights[i] > 0) {
        Matrices.addOuter(x, weights[i], spectrum.vectors()[i], spectrum.vectors()[i]);
      }
    }
    return x;
  }
}
