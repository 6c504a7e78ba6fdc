package org.inexp.core.internal.bundle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Primal;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.ConstraintRow;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.qp.LinearRow;
import org.inexp.core.internal.qp.OuterApproximation;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.CheckedConstraints;
import org.inexp.core.internal.warm.Lessons;

/**
 * The rows of the QP that come from linear conditions and curved constraints, as they are needed.
 */
final class SideRows {
  /** A constraint's cut that was inactive in so many solves is dropped. */
  private static final int IDLE_SOLVES = 300;

  /** So many violated rows may enter at once, or as many as are there already. */
  private static final int FIRST_BATCH = 100;

  private final FeasibleRegion region;
  private final List<OuterApproximation> curved = new ArrayList<>();
  private final Map<Integer, List<LinearRow>> linear = new TreeMap<>();
  private ProximalQp qp;
  private int firstRow;

  SideRows(FeasibleRegion region, ProximalQp qp, Capacity capacity) {
    this.region = region;
    this.qp = qp;
    int share = Math.max(1, region.curved().size());
    region
        .curved()
        .forEach(
            each ->
                curved.add(
                    new OuterApproximation(
                        qp,
                        new Capacity(capacity.count(), capacity.bytes() / share),
                        IDLE_SOLVES)));
    moveTo(qp);
  }

  /** Hands the cuts to a new QP. The vertices of a hull meet the set's own rows. */
  void moveTo(ProximalQp other) {
    qp = other;
    firstRow = other instanceof HullQp ? region.setRows() : 0;
    linear.clear();
    curved.forEach(cuts -> cuts.moveTo(qp));
  }

  boolean hasLinearConditions() {
    return firstRow < region.a().rows();
  }

  Stream<ConstraintRow> rows() {
    return Stream.concat(
        linear.values().stream().flatMap(List::stream),
        curved.stream().flatMap(cuts -> cuts.rows().stream()));
  }

  Stream<List<ConstraintRow>> curvedCuts() {
    return curved.stream().map(OuterApproximation::rows);
  }

  /** Returns the curved constraints' cuts for another solve. */
  List<Lessons.KeptCut> kept() {
    return curved.stream()
        .flatMap(cuts -> cuts.rows().stream())
        .sorted(Comparator.comparingDouble(row -> -row.weight()))
        .map(
            row ->
                new Lessons.KeptCut(
                    row.condition() - region.a().rows(),
                    row.compactSlope(),
                    -row.error(),
                    row.error(),
                    Primal.NONE))
        .toList();
  }

  /** Adds a cut of a curved constraint, lowered by its rounding. */
  void add(CheckedConstraints.Learned learned, double[] center) {
    double slack = Math.max(0, -learned.cut().safeValueAt(center));
    curved
        .get(learned.constraint())
        .add(
            ConstraintRow.of(
                learned.cut().slope(), slack, region.a().rows() + learned.constraint()));
  }

  /**
   * Solves the QP, adding the linear conditions that its solution violates until there are none.
   */
  boolean solve(double t, double[] center) {
    boolean changed = qp.solve(t);
    while (hasLinearConditions() && addViolated(qp.point(), center)) {
      changed |= qp.solve(t);
    }
    return changed;
  }

  /** Those come first that the step from the centre crosses first. */
  private boolean addViolated(double[] x, double[] center) {
    Bounds limits = region.rows();
    double[] activity = region.a().times(x);
    double[] clamped = limits.clamp(activity);
    List<Integer> violated =
        IntStream.range(firstRow, activity.length)
            .filter(i -> (clamped[i] != activity[i] || limits.isFixed(i)) && !linear.containsKey(i))
            .boxed()
            .toList();
    if (violated.isEmpty()) {
      return false;
    }
    double[] atCenter = region.a().times(center);
    int[] chosen =
        violated.stream()
            .sorted(
                Comparator.comparingDouble(
                    i -> Math.abs((clamped[i] - atCenter[i]) / (activity[i] - atCenter[i]))))
            .limit(
                Math.max(
                    FIRST_BATCH,
                    Math.min(linear.size(), Capacity.DEFAULT.bytes() / Double.BYTES / x.length)))
            .mapToInt(i -> i)
            .toArray();
    double[][] rows = region.a().copyRows(chosen);
    for (int k = 0; k < chosen.length; k++) {
      int i = chosen[k];
      List<LinearRow> sides =
          LinearRow.of(rows[k], limits.lower()[i], limits.upper()[i], i, center);
      sides.forEach(qp::add);
      linear.put(i, sides);
    }
    return true;
  }

  /** Drops the inactive inequalities once they far outnumber the variables. */
  void prune() {
    if (linear.size() > 2 * region.a().columns() + 2 * FIRST_BATCH) {
      linear
          .entrySet()
          .removeIf(
              entry -> {
                boolean idle =
                    !region.rows().isFixed(entry.getKey())
                        && entry.getValue().stream().allMatch(row -> row.weight() == 0);
                if (idle) {
                  entry.getValue().forEach(qp::remove);
                }
                return idle;
              });
    }
  }
}
