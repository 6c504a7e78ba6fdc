package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Selection;

/** {x : ‖x‖₁ ≤ k·radius, ‖x‖∞ ≤ radius}, for k ≤ n. Its vertices have k entries of ±radius. */
record KSparse(int dimension, int k, double radius) implements ConvexSet {
  private static final int MOST_PASSES = 100;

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
    double shift = shift(x, Math.max(-edge, -radius));
    for (int i = 0; i < dimension; i++) {
      double size = shift == -edge ? Math.abs(v[i]) : Math.max(0, x[i] - shift);
      x[i] = Math.copySign(Math.min(radius, size), v[i]);
    }
    return x;
  }

  /** Newton's method on the piecewise linear ℓ₁ norm, kept within a bracket by bisection. */
  private double shift(double[] heights, double lowest) {
    double low = lowest;
    double high = 0;
    double shift = lowest;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double free = 0;
      int freeCount = 0;
      int capped = 0;
      for (double height : heights) {
        if (height - shift > radius) {
          capped++;
        } else if (height > shift) {
          free += height - shift;
          freeCount++;
        }
      }
      double excess = free - (k - capped) * radius;
      if (Math.abs(excess) <= 1e-14 * k * radius || (pass == 0 && excess < 0)) {
        return shift;
      }
      if (excess > 0) {
        low = shift;
      } else {
        high = shift;
      }
      double newton = shift + excess / freeCount;
      shift = newton > low && newton < high ? newton : low / 2 + high / 2;
      if (shift == low || shift == high) {
        break;
      }
    }
    return high;
  }

  private double kthLargestMagnitude(double[] v) {
    double[] magnitudes = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      magnitudes[i] = Math.abs(v[i]);
    }
    return Selection.select(magnitudes, dimension - k);
  }
}
