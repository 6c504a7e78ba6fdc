package org.inexp.core.set;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Projection;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Spectrum;

/**
 * The projection onto an ellipsoid: x̄ + (I + mQ)⁻¹(v − x̄), with the multiplier m that reaches the
 * boundary. The eigenvectors of Q are found on the first call that needs them.
 */
final class EllipsoidProjection implements Projection {
  private final EllipsoidForm form;
  private final double[] center;
  private double[][] axes = new double[0][];
  private double[] eigenvalues = new double[0];

  EllipsoidProjection(EllipsoidForm form, double[] center) {
    this.form = form;
    this.center = center;
  }

  @Override
  public double[] project(double[] v) {
    double[] offset = Vectors.difference(v, center);
    form.requireDefinite();
    if (Vectors.dot(offset, form.times(offset)) <= 1) {
      return v.clone();
    }
    if (axes.length == 0) {
      decompose();
    }
    double[] along = new double[v.length];
    for (int i = 0; i < along.length; i++) {
      along[i] = Vectors.dot(axes[i], offset);
    }
    double multiplier = multiplier(along);
    double[] y = new double[v.length];
    for (int i = 0; i < y.length; i++) {
      Vectors.addTo(y, along[i] / (1 + multiplier * eigenvalues[i]), axes[i]);
    }
    double square = Vectors.dot(y, form.times(y));
    return Vectors.plus(center, 1 / Math.sqrt(Math.max(1, square)), y);
  }

  /** Newton's method on 1/‖y(m)‖_Q = 1, which is concave in m and so rises to the root. */
  private double multiplier(double[] along) {
    double multiplier = 0;
    double[] terms = new double[along.length];
    while (true) {
      for (int i = 0; i < terms.length; i++) {
        terms[i] = Math.sqrt(eigenvalues[i]) * along[i] / (1 + multiplier * eigenvalues[i]);
      }
      double length = Vectors.norm(terms);
      double slope = 0;
      for (int i = 0; i < terms.length; i++) {
        slope +=
            Math.pow(terms[i] / length, 2) * eigenvalues[i] / (1 + multiplier * eigenvalues[i]);
      }
      double next = multiplier + (length - 1) / slope;
      if (!(next > multiplier * (1 + 1e-15))) {
        return multiplier;
      }
      multiplier = next;
    }
  }

  private void decompose() {
    Spectrum spectrum = Spectrum.of(new DMatrixRMaj(form.rows()));
    axes = spectrum.vectors();
    eigenvalues =
        Arrays.stream(spectrum.values()).map(e -> Math.max(e, Double.MIN_NORMAL)).toArray();
  }
}
