package org.inexp.core.internal.hull;

import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullProjection;
import org.jspecify.annotations.Nullable;

/**
 * The projection onto a set that has only an LO oracle, by fully corrective Frank-Wolfe. It runs
 * until rounding stops it, which takes many oracle calls, so the vertices are kept for the next
 * projection. Every answer is a mean of vertices, and so is feasible.
 */
public final class NearestPoint implements Projection {
  /**
   * A distance under this share of ‖x‖ and the set's width is the rounding of a mean of vertices.
   */
  private static final double ACCURACY = 1e-14;

  private final LinearOracle oracle;
  private double[] x;
  private double width;
  private @Nullable HullProjection hull;

  /** The start is any point of the set. */
  public NearestPoint(LinearOracle oracle, double[] start) {
    this.oracle = oracle;
    x = start;
  }

  @Override
  public double[] project(double[] v) {
    x = hull == null ? x : hull.project(x, v);
    double gapAtRestart = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 1000 + 20 * v.length; step++) {
      Checkpoint.pass();
      double[] c = Vectors.difference(x, v);
      double scale = Vectors.norm(x) + width;
      if (Vectors.norm(c) <= ACCURACY * scale) {
        break;
      }
      double[] z = oracle.minimize(c).point().clone();
      double gap = Vectors.dotDifference(c, x, z);
      if (gap <= ACCURACY * Vectors.norm(c) * scale) {
        break;
      }
      width = Math.max(width, Vectors.distance(x, z));
      double[] next = hull == null ? x : hull.extend(z).orElse(x);
      if (hull != null && Vectors.distance(next, x) <= Math.ulp(scale)) {
        next = hull.project(x, v);
      }
      if (Vectors.distance(next, x) <= Math.ulp(scale)) {
        if (gap > gapAtRestart / 2) {
          break;
        }
        // On a curved set the vertices crowd together; seen from x they are well apart again.
        gapAtRestart = hull == null ? gapAtRestart : gap;
        hull = new HullProjection(x, v, z, Capacity.DEFAULT);
        next = hull.extend(z).orElse(x);
      }
      x = next;
    }
    return x.clone();
  }
}
