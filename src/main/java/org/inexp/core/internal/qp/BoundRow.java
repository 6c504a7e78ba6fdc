package org.inexp.core.internal.qp;

/** The bound sign·(x[coordinate] − limit) ≤ 0. While active, it fixes its coordinate. */
final class BoundRow extends ConstraintRow {
  final int coordinate;
  final int sign;
  private final double limit;

  BoundRow(double[] center, int coordinate, int sign, double limit) {
    super(CompactVector.single(center.length, coordinate, sign), 1, 0);
    this.coordinate = coordinate;
    this.sign = sign;
    this.limit = limit;
    recenter(center, center);
  }

  /** Measured from the limit itself, the slack gathers no rounding as the centre moves. */
  @Override
  void recenter(double[] step, double[] center) {
    offset = Math.max(0, sign * (limit - center[coordinate]));
  }
}
