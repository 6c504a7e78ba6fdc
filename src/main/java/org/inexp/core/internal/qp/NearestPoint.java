package org.inexp.core.internal.qp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;

/**
 * The projection onto a set that has only an LO oracle, by Wolfe's minimum-norm-point method. Every
 * answer is a mean of vertices, and so is feasible; they are kept for the next projection.
 *
 * <p>The nearest point of their hull is the dual of a proximal QP, whose step is v − x: one group
 * has a cut for each vertex, and the other a single cut for v.
 */
public final class NearestPoint implements Projection {
  /** A distance under this share of ‖x‖ plus the set's width is the rounding of a mean. */
  private static final double ACCURACY = 1e-14;

  /** A weight up to this may be what rounding left of 0. */
  private static final double NEGLIGIBLE_WEIGHT = Rounding.TOLERANCE / 100;

  private final LinearOracle oracle;
  private final double[] origin;
  private final PolyhedralQp qp;
  private final Map<CutRow, double[]> vertices = new LinkedHashMap<>();
  private CutRow target;
  private double width;

  /** The origin is any point of the set. */
  public NearestPoint(LinearOracle oracle, double[] origin) {
    this.oracle = oracle;
    this.origin = origin;
    qp = new PolyhedralQp(new double[origin.length], 2);
    target = new CutRow(1, origin, 0);
    qp.add(target);
  }

  @Override
  public double[] project(double[] v) {
    CutRow next = new CutRow(1, Vectors.difference(origin, v), 0);
    qp.merge(List.of(target), next);
    target = next;
    double[] x = vertices.isEmpty() ? origin.clone() : nearestInHull();
    for (int step = 0; step < 1000 + 20 * v.length; step++) {
      double[] c = Vectors.difference(x, v);
      double scale = Vectors.norm(x) + width;
      if (Vectors.norm(c) <= ACCURACY * scale) {
        break;
      }
      double[] z = oracle.minimize(c).point().clone();
      if (Vectors.dotDifference(c, x, z) <= ACCURACY * Vectors.norm(c) * scale) {
        break;
      }
      width = Math.max(width, Vectors.distance(x, z));
      CutRow cut = new CutRow(0, Vectors.difference(z, origin), 0);
      vertices.put(cut, z);
      qp.add(cut);
      double[] before = x;
      x = nearestInHull();
      if (Vectors.distance(x, before) <= Math.ulp(scale)) {
        break;
      }
    }
    return x;
  }

  /** Drops the vertices that the nearest point does not need. */
  private double[] nearestInHull() {
    qp.solve(1);
    List<CutRow> unused = vertices.keySet().stream().filter(cut -> cut.weight() == 0).toList();
    unused.forEach(qp::remove);
    unused.forEach(vertices::remove);
    return mean(0, z -> z);
  }

  /** Tells whether x is its own projection, with each coordinate judged by its own terms. */
  public boolean contains(double[] x) {
    project(x);
    return isMean(x, 0) || isMean(x, NEGLIGIBLE_WEIGHT);
  }

  private boolean isMean(double[] x, double negligible) {
    double[] mean = vertices.isEmpty() ? origin : mean(negligible, z -> z);
    double[] terms = mean(negligible, z -> Arrays.stream(z).map(Math::abs).toArray());
    return IntStream.range(0, x.length)
        .allMatch(j -> Math.abs(mean[j] - x[j]) <= Rounding.TOLERANCE * terms[j]);
  }

  /** Returns the weighted mean of a function of the vertices, without the negligible weights. */
  private double[] mean(double negligible, UnaryOperator<double[]> f) {
    double[] sum = new double[origin.length];
    vertices.forEach(
        (cut, z) -> Vectors.addTo(sum, cut.weight() > negligible ? cut.weight() : 0, f.apply(z)));
    return sum;
  }
}
