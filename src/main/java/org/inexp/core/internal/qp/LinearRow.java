package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.jspecify.annotations.Nullable;

/** One side of a linear condition: sign·(⟨a, x⟩ − limit) ≤ 0. */
public sealed class LinearRow extends ConstraintRow permits BoundRow {
  final double limit;

  /** The other side of an equation. While one of the two is active, the other has no say. */
  private @Nullable LinearRow opposite;

  LinearRow(
      CompactVector normal, double norm, int condition, int sign, double limit, double[] center) {
    super(normal, norm, 0, condition, sign);
    this.limit = limit;
    offset = slackAt(center);
  }

  /** Returns the finite sides of lower ≤ ⟨a, x⟩ ≤ upper. */
  public static List<LinearRow> of(
      double[] a, double lower, double upper, int condition, double[] center) {
    List<LinearRow> sides = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      double limit = sign < 0 ? lower : upper;
      if (Double.isFinite(limit)) {
        sides.add(
            new LinearRow(
                CompactVector.of(Vectors.scaled(sign, a)),
                Vectors.norm(a),
                condition,
                sign,
                limit,
                center));
      }
    }
    return lower == upper ? opposed(sides) : sides;
  }

  static List<LinearRow> opposed(List<LinearRow> two) {
    two.get(0).opposite = two.get(1);
    two.get(1).opposite = two.get(0);
    return two;
  }

  @Override
  boolean isOverruled() {
    return opposite != null && opposite.active && !active;
  }

  /** Measured from the limit itself, the slack gathers no rounding as the centre moves. */
  @Override
  final void recenter(double[] step, double[] center) {
    offset = slackAt(center);
  }

  private double slackAt(double[] center) {
    return Math.max(0, -given.preciseDotLess(center, sign() * limit));
  }
}
