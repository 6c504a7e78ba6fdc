package org.inexp.core.internal.ellipsoid;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Projection;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Spectrum;

/**
 * The projection onto an ellipsoid: x̄ + (I + mQ)⁻¹(v − x̄), with the multiplier m that reaches the
 * boundary. The eigenvectors of Q are found on the first call that needs them.
 */
public final class EllipsoidProjection implements Projection {
  /** Newton's method has converged when the multiplier rises by no more than its rounding. */
  private static final double LEAST_RISE = 1e-15;

  private final EllipsoidForm form;
  private final Lazy<Spectrum> spectrum;

  public EllipsoidProjection(EllipsoidForm form) {
    this.form = form;
    spectrum = new Lazy<>(() -> Spectrum.of(new DMatrixRMaj(form.rows)));
  }

  @Override
  public double[] project(double[] v) {
    form.requireDefinite();
    if (form.level(v) <= 1) {
      return v.clone();
    }
    double[] offset = Vectors.difference(v, form.center);
    double[][] axes = spectrum.get().vectors();
    double[] eigenvalues =
        Arrays.stream(spectrum.get().values()).map(e -> Math.max(e, Double.MIN_NORMAL)).toArray();
    double[] along = Arrays.stream(axes).mapToDouble(axis -> Vectors.dot(axis, offset)).toArray();
    double multiplier = multiplier(along, eigenvalues);
    double[] y = new double[v.length];
    for (int i = 0; i < y.length; i++) {
      Vectors.addTo(y, along[i] / (1 + multiplier * eigenvalues[i]), axes[i]);
    }
    double square = Vectors.dot(y, form.times(y));
    return Vectors.plus(form.center, 1 / Math.sqrt(Math.max(1, square)), y);
  }

  /** Newton's method on the secular equation 1/‖y(m)‖_Q = 1: it is concave, so m only rises. */
  private static double multiplier(double[] along, double[] eigenvalues) {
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
      if (!(next > multiplier * (1 + LEAST_RISE))) {
        return multiplier;
      }
      multiplier = next;
    }
  }
}
