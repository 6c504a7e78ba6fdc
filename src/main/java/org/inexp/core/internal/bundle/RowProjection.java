package org.inexp.core.internal.bundle;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.ConstraintRow;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.OuterApproximation;
import org.inexp.core.internal.qp.PolyhedralQp;

/**
 * The Euclidean projection onto the linear conditions: the proximal step with one cut and t = 1.
 * With the latest halfspaces of the set among them, going to and fro converges as Newton's method
 * does.
 */
final class RowProjection {
  /** A halfspace serves for the next projection, or not much longer. */
  private static final int IDLE_SOLVES = 2;

  private final double[] center;
  private final PolyhedralQp qp;
  private final SideRows rows;
  private final OuterApproximation halfspaces;
  private CutRow gradient;

  /** The centre meets the conditions. */
  RowProjection(FeasibleRegion region, double[] center, Capacity capacity) {
    this.center = center;
    qp = new PolyhedralQp(center, 1);
    rows = new SideRows(region, qp, capacity);
    halfspaces = new OuterApproximation(qp, capacity, IDLE_SOLVES);
    gradient = new CutRow(0, center, 0);
    qp.add(gradient);
  }

  /** Adds the halfspace that a projection onto the set has revealed. */
  void learn(double[] outside, double[] projected) {
    double[] normal = Vectors.difference(outside, projected);
    if (!Vectors.isZero(normal)) {
      halfspaces.add(
          ConstraintRow.of(normal, Math.max(0, Vectors.dotDifference(normal, projected, center))));
    }
  }

  double[] project(double[] v) {
    CutRow next = new CutRow(0, Vectors.difference(center, v), 0);
    qp.merge(List.of(gradient), next);
    gradient = next;
    rows.solve(1, center);
    return qp.point();
  }
}
