package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.qp.NearestPoint;

/** The convex hull of the rows of a matrix. */
final class PointHull implements ConvexSet {
  private final DataMatrix points;

  /** No point exceeds these in any coordinate. */
  private final double[] norms;

  PointHull(DataMatrix points) {
    this.points = points;
    norms = points.columnNorms();
  }

  @Override
  public int dimension() {
    return points.columns();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(c -> Vertex.exact(lowest(c)));
  }

  /** Projects in units that make the coordinates alike, and judges each by its own terms. */
  @Override
  public boolean contains(double[] x) {
    if (IntStream.range(0, points.rows()).anyMatch(i -> Arrays.equals(points.row(i), x))) {
      return true;
    }
    double[] units =
        Arrays.stream(norms).map(r -> r > 0 ? Math.scalb(1.0, Math.getExponent(r)) : 1).toArray();
    LinearOracle scaled =
        c -> Vertex.exact(Vectors.divided(lowest(Vectors.divided(c, units)), units));
    return new NearestPoint(scaled, Vectors.divided(points.row(0), units))
        .contains(Vectors.divided(x, units));
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(points.transposeTimes(Vectors.constant(points.rows(), 1.0 / points.rows())));
  }

  /** Costs that are close enough for rounding to have swapped them are compared again, exactly. */
  private double[] lowest(double[] direction) {
    double[] c = Vectors.unitScaled(direction);
    double[] costs = points.times(c);
    int first = Selection.indexOfMin(costs);
    double tied = costs[first] + c.length * Math.ulp(1.0) * Vectors.absoluteDot(c, norms);
    double[] lowest = points.row(first);
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] <= tied && i != first) {
        double[] rival = points.row(i);
        CompensatedSums difference = new CompensatedSums(1);
        for (int j = 0; j < c.length; j++) {
          difference.add(0, c[j], rival[j]);
          difference.add(0, -c[j], lowest[j]);
        }
        lowest = difference.get(0) < 0 ? rival : lowest;
      }
    }
    return lowest;
  }
}
