package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.internal.linalg.CompensatedSums;

/** Halfspaces that hold a convex set, as rows of a QP. They are capped as the cuts are. */
public final class OuterApproximation {
  private final Capacity capacity;
  private final int idleSolves;
  private final List<ConstraintRow> kept = new ArrayList<>();
  private ProximalQp qp;

  /** A halfspace that was inactive in so many solves is dropped. */
  public OuterApproximation(ProximalQp qp, Capacity capacity, int idleSolves) {
    this.qp = qp;
    this.capacity = capacity;
    this.idleSolves = idleSolves;
  }

  public List<ConstraintRow> rows() {
    return kept;
  }

  /** Hands the halfspaces to a new QP with the same centre. */
  public void moveTo(ProximalQp other) {
    qp = other;
    kept.forEach(other::add);
  }

  public void add(ConstraintRow halfspace) {
    prune();
    kept.add(halfspace);
    qp.add(halfspace);
  }

  /** Drops long-unused halfspaces. At the cap the idlest goes, or the lighter half is merged. */
  private void prune() {
    kept.stream().filter(row -> qp.solves - row.lastUsed > idleSolves).toList().forEach(this::drop);
    if (!capacity.isReachedBy(kept.size(), kept.stream().mapToLong(Row::bytes).sum())) {
      return;
    }
    ConstraintRow idlest = Collections.min(kept, Comparator.comparingLong(row -> row.lastUsed));
    if (idlest.active) {
      merge(Capacity.lighterHalf(kept, Row::multiplier));
    } else {
      drop(idlest);
    }
  }

  private void drop(ConstraintRow row) {
    kept.remove(row);
    qp.remove(row);
  }

  private void merge(List<ConstraintRow> light) {
    double total = light.stream().mapToDouble(Row::multiplier).sum();
    CompensatedSums normal = new CompensatedSums(light.get(0).slope().length);
    double slack = 0;
    for (Row halfspace : light) {
      double share = total > 0 ? halfspace.multiplier() / total : 1.0 / light.size();
      halfspace.addSlopeTo(normal, share);
      slack += share * halfspace.offset;
    }
    ConstraintRow mean = ConstraintRow.of(normal.rounded(), slack, light.get(0).condition());
    qp.merge(light, mean);
    kept.removeAll(light);
    kept.add(mean);
  }
}
