package org.inexp.core.internal.qp;

import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.model.SideCut;

/** The constraint ⟨slope, d⟩ ≤ offset. The offset is its slack at the centre, which meets it. */
public sealed class ConstraintRow extends Row implements SideCut permits LinearRow {
  private final int condition;
  private final int sign;

  ConstraintRow(CompactVector normal, double norm, double slack, int condition, int sign) {
    super(normal, norm, slack);
    this.condition = condition;
    this.sign = sign;
  }

  /** Returns a halfspace that holds the set. The array must not change afterwards. */
  public static ConstraintRow of(double[] normal, double slack) {
    return of(normal, slack, OF_THE_SET);
  }

  /** Returns a cut of a side constraint. */
  public static ConstraintRow of(double[] slope, double slack, int condition) {
    return new ConstraintRow(CompactVector.of(slope), Vectors.norm(slope), slack, condition, 1);
  }

  /** Takes note that the centre has moved, by the given step, to the given point. */
  void recenter(double[] step, double[] center) {
    // A projection's normal may be rounded in the last digits of its length.
    double terms =
        condition == OF_THE_SET ? offset + euclideanNorm() * Vectors.norm(step) : magnitudeAt(step);
    offset = Math.max(0, Rounding.LAST_DIGITS * terms - at(step));
  }

  @Override
  public int condition() {
    return condition;
  }

  @Override
  public int sign() {
    return sign;
  }

  @Override
  double groupEntry(double[] byGroup) {
    return 0;
  }

  @Override
  void addToGroup(double[] byGroup, double amount) {}
}
