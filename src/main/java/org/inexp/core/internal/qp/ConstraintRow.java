package org.inexp.core.internal.qp;

import org.inexp.core.internal.Vectors;

/** The constraint ⟨slope, d⟩ ≤ offset. The offset is its slack at the centre, which meets it. */
public sealed class ConstraintRow extends Row permits BoundRow {
  ConstraintRow(CompactVector normal, double norm, double slack) {
    super(normal, norm, slack);
  }

  /** Returns a constraint. The array must not change afterwards. */
  public static ConstraintRow of(double[] normal, double slack) {
    return new ConstraintRow(CompactVector.of(normal), Vectors.norm(normal), slack);
  }

  /** Takes note that the centre has moved, by the given step, to the given point. */
  void recenter(double[] step, double[] center) {
    offset = Math.max(0, -at(step));
  }

  @Override
  double groupEntry(double[] byGroup) {
    return 0;
  }

  @Override
  void addToGroup(double[] byGroup, double amount) {}
}
