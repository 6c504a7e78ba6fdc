package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.hull.VertexList;
import org.inexp.core.internal.linalg.DataMatrix;

/** The convex hull of the rows of a matrix. */
final class PointHull implements ConvexSet {
  private final DataMatrix points;
  private final VertexList vertices;

  PointHull(DataMatrix points) {
    this.points = points;
    vertices = new VertexList(points);
  }

  @Override
  public int dimension() {
    return points.columns();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(c -> Vertex.exact(points.row(vertices.lowest(c))));
  }

  @Override
  public boolean contains(double[] x) {
    return vertices.contains(x);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(points.transposeTimes(Vectors.constant(points.rows(), 1.0 / points.rows())));
  }
}
