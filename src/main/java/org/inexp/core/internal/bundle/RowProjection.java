package org.inexp.core.internal.bundle;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.PolyhedralQp;

/**
 * The Euclidean projection onto the linear conditions: the proximal step with one cut and t = 1.
 */
final class RowProjection {
  private final double[] center;
  private final PolyhedralQp qp;
  private final SideRows rows;
  private CutRow gradient;

  /** The centre meets the conditions. */
  RowProjection(FeasibleRegion conditions, double[] center, Capacity capacity) {
    this.center = center;
    qp = new PolyhedralQp(center, 1);
    rows = new SideRows(conditions, qp, capacity);
    gradient = new CutRow(0, center, 0);
    qp.add(gradient);
  }

  double[] project(double[] v) {
    CutRow next = new CutRow(0, Vectors.difference(center, v), 0);
    qp.merge(List.of(gradient), next);
    gradient = next;
    rows.solve(1, center);
    return qp.point();
  }
}
