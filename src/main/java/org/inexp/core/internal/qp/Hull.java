package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.linalg.Metric;
import org.jspecify.annotations.Nullable;

/**
 * Points of the set, held as offsets from an origin in the coordinates of a metric, and their
 * convex combinations.
 */
final class Hull {
  /** A point of the set. Its multiplier is its weight, and its slack is its reduced cost. */
  static final class Atom extends Inequality {
    final CompactVector point;
    final CompactVector offset;

    private Atom(CompactVector point, CompactVector offset) {
      this.point = point;
      this.offset = offset;
    }

    long bytes() {
      return point.equals(offset) ? point.bytes() : point.bytes() + offset.bytes();
    }
  }

  /** Zero counts as near within this multiple of the set's extent, which costs one digit. */
  private static final double NEAR_ZERO = 10;

  /** The rounding of a mean, within which it counts as lying on a bound. */
  private static final double ON_BOUND = 2 * Math.ulp(1.0);

  private final double @Nullable [] origin;
  private final Metric metric;
  private final double[] lowest;
  private final double[] highest;

  /**
   * Takes the first point as the origin, so that a set far from zero loses no digits. Where
   * vertices are sparse and zero is near, zero is the origin, which keeps the offsets sparse.
   */
  Hull(double[] first, double[] vertex, Metric metric) {
    this.metric = metric;
    boolean nearZero = Vectors.norm(first) <= NEAR_ZERO * Vectors.distance(first, vertex);
    origin = nearZero && CompactVector.of(vertex).isSparse() ? null : first;
    lowest = first.clone();
    highest = first.clone();
  }

  Atom atom(double[] point) {
    for (int i = 0; i < point.length; i++) {
      lowest[i] = Math.min(lowest[i], point[i]);
      highest[i] = Math.max(highest[i], point[i]);
    }
    CompactVector compact = CompactVector.of(point);
    if (origin == null && metric.isEuclidean()) {
      return new Atom(compact, compact);
    }
    double[] offset = origin == null ? point : Vectors.difference(point, origin);
    return new Atom(compact, CompactVector.of(metric.ofStep(offset)));
  }

  /**
   * Returns the atoms' weighted mean. Rounding neither passes a bound nor stops just short of one.
   */
  double[] mean(List<Atom> atoms) {
    double total = atoms.stream().mapToDouble(Inequality::multiplier).sum();
    double[] mean = new double[lowest.length];
    for (Atom atom : atoms) {
      atom.point.addTo(mean, total > 0 ? atom.multiplier() / total : 1.0 / atoms.size());
    }

    for (int i = 0; i < mean.length; i++) {
      if (mean[i] == 0) {
        continue;
      }
      if (mean[i] <= lowest[i] + ON_BOUND * Math.abs(lowest[i])) {
        mean[i] = lowest[i];
      } else if (mean[i] >= highest[i] - ON_BOUND * Math.abs(highest[i])) {
        mean[i] = highest[i];
      }
    }
    return mean;
  }
}
