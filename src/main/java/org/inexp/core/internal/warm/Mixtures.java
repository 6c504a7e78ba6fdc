package org.inexp.core.internal.warm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullProjection;
import org.inexp.core.internal.qp.HullQp;

/**
 * Writes a point as a mixture of vertices, by projecting it onto their hull. The steps' own weights
 * would drag along every vertex of every earlier centre. These are affinely independent.
 */
final class Mixtures {
  /** A mixture may miss its point by this share of the largest entry of a vertex. */
  private static final double MISS = 1e-8;

  /** A smaller weight is rounding. */
  private static final double LEAST_WEIGHT = 1e-11;

  private Mixtures() {}

  /** Returns the shares, heaviest first; or none, if x lies outside the hull. */
  static List<HullQp.Share> of(double[] x, List<CompactVector> vertices) {
    if (vertices.isEmpty()) {
      return List.of();
    }
    double[] w = lowest(vertices, Vectors.scaled(-1, x));
    HullProjection hull = new HullProjection(w, x, w, Capacity.DEFAULT);
    Optional<double[]> next = hull.extend(w).or(() -> Optional.of(w));
    for (int pass = 0;
        next.isPresent() && pass < 2 * Math.min(vertices.size(), Capacity.DEFAULT.count());
        pass++) {
      Checkpoint.pass();
      next = hull.extend(lowest(vertices, Vectors.difference(next.get(), x)));
    }
    List<HullQp.Share> shares =
        hull.shares().stream()
            .filter(share -> share.weight() > LEAST_WEIGHT)
            .sorted(Comparator.comparingDouble(share -> -share.weight()))
            .toList();
    return addUpTo(x, shares) ? shares : List.of();
  }

  private static double[] lowest(List<CompactVector> vertices, double[] cost) {
    double[] values = vertices.stream().mapToDouble(vertex -> -vertex.dot(cost)).toArray();
    return vertices.get(Selection.indicesOfLargest(values.length, i -> values[i], 1)[0]).dense();
  }

  private static boolean addUpTo(double[] x, List<HullQp.Share> shares) {
    double[] rest = x.clone();
    double largest = 0;
    for (HullQp.Share share : shares) {
      share.vertex().addTo(rest, -share.weight());
      largest = Math.max(largest, Vectors.maxAbs(share.vertex().values()));
    }
    return Vectors.maxAbs(rest) <= MISS * largest;
  }
}
