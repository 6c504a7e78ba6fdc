package org.inexp.core.internal.qp;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.internal.Vectors;

/** The supporting halfspaces of a set that its projections have revealed, as rows of a QP. */
public record OuterApproximation(PolyhedralQp qp, Capacity capacity) {
  /** A halfspace that was inactive in so many solves is dropped. */
  private static final int IDLE_SOLVES = 30;

  /** A projection that moves a point by less than this share of its norm shows only rounding. */
  private static final double SHORTEST_NORMAL = 1e-11;

  /** Adds the halfspace that a projection reveals, and tells whether it cuts off the solution. */
  public boolean learn(double[] outside, double[] projection) {
    double[] normal = Vectors.difference(outside, projection);
    double length = Vectors.norm(normal);
    if (!(length > SHORTEST_NORMAL * Vectors.norm(outside))) {
      return false;
    }
    prune();
    double[] unit = Vectors.scaled(1 / length, normal);
    ConstraintRow halfspace =
        ConstraintRow.of(unit, Math.max(0, Vectors.dotDifference(unit, projection, qp.center())));
    qp.add(halfspace);
    return qp.violates(halfspace);
  }

  /** Drops long-unused halfspaces. At the cap the idlest goes, or the lighter half is merged. */
  private void prune() {
    qp.all(ConstraintRow.class).stream()
        .filter(row -> qp.solves - row.lastUsed > IDLE_SOLVES)
        .forEach(qp::remove);
    List<ConstraintRow> kept = qp.all(ConstraintRow.class);
    if (!capacity.isReachedBy(kept.size(), kept.stream().mapToLong(Row::bytes).sum())) {
      return;
    }
    Row idlest = Collections.min(kept, Comparator.comparingLong(row -> row.lastUsed));
    if (idlest.active) {
      merge(Capacity.lighterHalf(kept, Row::multiplier));
    } else {
      qp.remove(idlest);
    }
  }

  private void merge(List<ConstraintRow> light) {
    double total = light.stream().mapToDouble(Row::multiplier).sum();
    double[] normal = new double[qp.center().length];
    double slack = 0;
    for (Row halfspace : light) {
      double share = total > 0 ? halfspace.multiplier() / total : 1.0 / light.size();
      halfspace.slope.addTo(normal, share);
      slack += share * halfspace.offset;
    }
    qp.merge(light, ConstraintRow.of(normal, slack));
  }
}
