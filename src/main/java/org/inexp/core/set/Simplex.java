package org.inexp.core.set;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.StructuredSet;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** {x : x ≥ 0, Σx = radius}. */
record Simplex(int dimension, double radius) implements StructuredSet {
  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(
        c -> {
          double[] z = new double[dimension];
          z[Selection.indexOfMin(c)] = radius;
          return Vertex.exact(z);
        });
  }

  @Override
  public Optional<Projection> projection() {
    return Optional.of(v -> project(v, radius));
  }

  @Override
  public Optional<Description> description() {
    double[] total = {radius};
    return Optional.of(
        new Description(
            new Bounds(new double[dimension], Bounds.none(dimension).upper()),
            Matrices.view(1, dimension, Vectors.constant(dimension, 1)),
            new Bounds(total, total),
            List.of("sum"),
            List.of()));
  }

  @Override
  public boolean addTo(SaddleBuilder form, int start, Bounds bounds) {
    double[] ones = new double[start + dimension];
    Arrays.fill(ones, start, ones.length, 1);
    Arrays.fill(bounds.lower(), start, ones.length, 0);
    form.addRows(
        Pieces.Role.SET, Matrices.view(1, ones.length, ones), Bounds.uniform(1, radius, radius));
    return true;
  }

  @Override
  public boolean contains(double[] x) {
    double sum = 0;
    for (double entry : x) {
      if (entry < 0) {
        return false;
      }
      sum += entry;
    }
    return Rounding.equal(sum, radius);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(Vectors.constant(dimension, radius / dimension));
  }

  /**
   * Returns max(v − θ, 0) for the θ that makes it sum to the radius. Entries are measured from the
   * largest, so a v far larger than the radius costs no accuracy.
   */
  static double[] project(double[] v, double radius) {
    double largest = v[0];
    for (double entry : v) {
      largest = entry > largest ? entry : largest;
    }
    double[] x = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      x[i] = v[i] - largest;
    }
    double threshold = threshold(x, radius, -radius);
    double sum = 0;
    for (int i = 0; i < v.length; i++) {
      double excess = v[i] - largest - threshold;
      x[i] = excess > 0 ? excess : 0;
      sum += x[i];
    }
    if (sum > 0 && sum != radius) {
      double correction = radius / sum;
      for (int i = 0; i < x.length; i++) {
        x[i] *= correction;
      }
    }
    return x;
  }

  /**
   * Returns the θ at which max(candidates − θ, 0) sums to the radius, given a lower bound on it. In
   * Michelot's method θ only rises, so each pass keeps just the candidates above it, in place.
   */
  static double threshold(double[] candidates, double radius, double lowerBound) {
    double threshold = lowerBound;
    int count = candidates.length;
    for (boolean first = true; ; first = false) {
      int kept = 0;
      double sum = 0;
      for (int i = 0; i < count; i++) {
        if (candidates[i] > threshold) {
          sum += candidates[i];
          candidates[kept++] = candidates[i];
        }
      }
      if (kept == 0 || (kept == count && !first)) {
        return threshold;
      }
      count = kept;
      threshold = (sum - radius) / count;
    }
  }
}
