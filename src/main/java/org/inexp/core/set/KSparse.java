package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Selection;

/** {x : ‖x‖₁ ≤ k·radius, ‖x‖∞ ≤ radius}, for k ≤ n. Its vertices have k entries of ±radius. */
record KSparse(int dimension, int k, double radius) implements ConvexSet {
  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(this::minimize);
  }

  @Override
  public Optional<Projection> projection() {
    return Optional.of(this::project);
  }

  @Override
  public boolean contains(double[] x) {
    return Rounding.atMost(Vectors.maxAbs(x), radius)
        && Rounding.atMost(Norms.norm(1, x), k * radius);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(new double[dimension]);
  }

  private Vertex minimize(double[] c) {
    double edge = kthLargestMagnitude(c);
    int ties = k;
    for (double entry : c) {
      ties -= Math.abs(entry) > edge ? 1 : 0;
    }
    double[] z = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      if (Math.abs(c[i]) > edge || (Math.abs(c[i]) == edge && ties-- > 0)) {
        z[i] = c[i] < 0 ? radius : -radius;
      }
    }
    return Vertex.exact(z);
  }

  /** Shrinks each |vᵢ| by the least θ ≥ 0 that meets the ℓ₁ limit once entries are capped. */
  private double[] project(double[] v) {
    // θ lies within one radius below the k-th largest magnitude, so entries are measured from it.
    double edge = kthLargestMagnitude(v);
    double[] x = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      x[i] = Math.abs(v[i]) - edge;
    }
    double shift = shift(x, -edge);
    for (int i = 0; i < dimension; i++) {
      double magnitude = shift == -edge ? Math.abs(v[i]) : Math.max(0, x[i] - shift);
      x[i] = Math.copySign(Math.min(radius, magnitude), v[i]);
    }
    return x;
  }

  /** Projects onto a simplex, caps the entries above the radius, and repeats with the rest. */
  private double shift(double[] heights, double lowest) {
    // At θ = 0 the sum is too small, so the first round caps only what the answer caps too.
    double shift = 0;
    double[] free = heights;
    for (int capped = 0, before = -1; shift > lowest; before = capped) {
      double[] rest = new double[free.length];
      int count = 0;
      for (double height : free) {
        if (height - shift > radius) {
          capped++;
        } else if (height > -radius) {
          rest[count++] = height;
        }
      }
      if (capped == before) {
        return shift;
      }
      free = Arrays.copyOf(rest, count);
      shift = Simplex.threshold(free.clone(), (k - capped) * radius, -radius);
    }
    return lowest;
  }

  private double kthLargestMagnitude(double[] v) {
    double[] magnitudes = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      magnitudes[i] = Math.abs(v[i]);
    }
    return Selection.select(magnitudes, dimension - k);
  }
}
