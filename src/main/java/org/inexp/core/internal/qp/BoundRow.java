package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.linalg.Metric;

/** The bound sign·(x[coordinate] − limit) ≤ 0. */
final class BoundRow extends LinearRow {
  final int coordinate;

  private BoundRow(double[] center, int coordinate, int sign, double limit) {
    super(
        CompactVector.single(center.length, coordinate, sign), 1, OF_THE_SET, sign, limit, center);
    this.coordinate = coordinate;
  }

  /** Returns the finite bounds of one variable. */
  static List<LinearRow> of(double[] center, int coordinate, double lower, double upper) {
    List<LinearRow> sides = new ArrayList<>();
    if (Double.isFinite(lower)) {
      sides.add(new BoundRow(center, coordinate, -1, lower));
    }
    if (Double.isFinite(upper)) {
      sides.add(new BoundRow(center, coordinate, 1, upper));
    }
    return lower == upper ? opposed(sides) : sides;
  }

  @Override
  void measureIn(Metric metric) {
    if (metric.isDiagonal()) {
      norm = metric.unit(coordinate);
      slope = metric.isEuclidean() ? given : given.times(norm);
    } else {
      super.measureIn(metric);
    }
  }

  /** Returns its one entry in the coordinates of a diagonal metric. */
  double entry() {
    return sign() * norm;
  }
}
