package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** Points of the set, held as offsets from an origin, and their convex combinations. */
final class Hull {
  /** A point of the set. */
  static final class Atom extends Pair {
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

  private final double @Nullable [] origin;
  private final double[] lowest;
  private final double[] highest;

  /**
   * Takes the first point as the origin, so that a set far from zero loses no digits. Where
   * vertices are sparse and zero is near, zero is the origin, which keeps the offsets sparse.
   */
  Hull(double[] first, double[] vertex) {
    boolean nearZero = Vectors.norm(first) <= 10 * Vectors.distance(first, vertex);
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
    return new Atom(
        compact, origin == null ? compact : CompactVector.of(Vectors.difference(point, origin)));
  }

  /**
   * Returns the atoms' weighted mean. Rounding neither passes a bound nor stops just short of one.
   */
  double[] mean(List<Atom> atoms) {
    double total = atoms.stream().mapToDouble(Pair::share).sum();
    double[] mean = new double[lowest.length];
    for (Atom atom : atoms) {
      atom.point.addTo(mean, total > 0 ? atom.share() / total : 1.0 / atoms.size());
    }
    double near = 2 * Math.ulp(1.0);
    for (int i = 0; i < mean.length; i++) {
      if (mean[i] == 0) {
        continue;
      }
      if (mean[i] <= lowest[i] + near * Math.abs(lowest[i])) {
        mean[i] = lowest[i];
      } else if (mean[i] >= highest[i] - near * Math.abs(highest[i])) {
        mean[i] = highest[i];
      }
    }
    return mean;
  }
}
