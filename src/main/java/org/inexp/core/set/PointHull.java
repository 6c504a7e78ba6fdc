package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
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

  /** A coordinate that is tiny beside its column is resolved only in units of its own. */
  @Override
  public boolean contains(double[] x) {
    return IntStream.range(0, points.rows()).anyMatch(i -> Arrays.equals(points.row(i), x))
        || contains(x, j -> norms[j])
        || contains(x, j -> x[j] == 0 ? norms[j] : x[j]);
  }

  /** Projects in units near these scales, and judges each coordinate by its own terms. */
  private boolean contains(double[] x, IntToDoubleFunction scales) {
    double[] units =
        IntStream.range(0, x.length)
            .mapToDouble(scales)
            .map(r -> r == 0 ? 1 : Math.scalb(1.0, Math.getExponent(r)))
            .toArray();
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
