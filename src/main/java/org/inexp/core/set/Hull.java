package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Selection;

/** The convex hull of the rows of a matrix. */
record Hull(DataMatrix points) implements ConvexSet {
  @Override
  public int dimension() {
    return points.columns();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(this::minimize);
  }

  @Override
  public boolean contains(double[] x) {
    double[] nearest = new NearestPoint(this::minimize, points.row(0)).project(x);
    double size = Vectors.norm(nearest) + Vectors.distance(nearest, points.row(0));
    return Vectors.distance(nearest, x) <= Rounding.TOLERANCE * size;
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(points.transposeTimes(Vectors.constant(points.rows(), 1.0 / points.rows())));
  }

  private Vertex minimize(double[] c) {
    return Vertex.exact(points.row(Selection.indexOfMin(points.times(Vectors.unitScaled(c)))));
  }
}
