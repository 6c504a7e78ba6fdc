package org.inexp.core.internal.qp;

import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.Vectors;

/**
 * Projects onto the hull of a growing set of vertices. The projection of v is the proximal step
 * from u with t = 1 and the single cut ⟨u − v, d⟩.
 */
public final class HullProjection {
  private final HullQp qp;
  private CutRow gradient;

  /** Starts on the projection of v, with the point u of the set and one vertex. */
  public HullProjection(double[] u, double[] v, double[] vertex, Capacity capacity) {
    qp = new HullQp(u, vertex, 1, capacity);
    gradient = new CutRow(0, Vectors.difference(u, v), 0);
    qp.add(gradient);
  }

  /** Returns the projection of a new v onto the hull, which now includes u. */
  public double[] project(double[] u, double[] v) {
    qp.moveCenter(u);
    CutRow next = new CutRow(0, Vectors.difference(u, v), 0);
    qp.merge(List.of(gradient), next);
    gradient = next;
    qp.solve(1);
    return qp.point();
  }

  /** Adds a vertex, and returns the projection of the same v unless it stays as it is. */
  public Optional<double[]> extend(double[] vertex) {
    qp.addVertex(vertex);
    return qp.solve(1) ? Optional.of(qp.point()) : Optional.empty();
  }

  /** Returns the vertices that make up the last projection, if they were all kept. */
  public List<HullQp.Share> shares() {
    return qp.shares();
  }
}
