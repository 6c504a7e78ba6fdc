package org.inexp.core.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.UpdatableQr;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.SideCut;

/**
 * Looks for nonnegative weights under which some entries of the slope vanish, by Lawson and
 * Hanson's least squares. Each equation is divided by its terms, and a small residual is measured
 * to twice the digits, so the last steps refine the weights. A near side of a variable is one more
 * column.
 */
final class WeightSearch {
  private static final int SPARE = UpdatableQr.SPARE_ROWS;

  /** A matrix of more entries than this, 100 MB, is not worth its memory. */
  private static final double MOST_ENTRIES = 1.25e7;

  /** A weight that a step leaves this share of has reached 0. */
  private static final double VANISHED = 1e-11;

  /** A column that is this nearly orthogonal to the residual cannot reduce it. */
  private static final double ORTHOGONAL = 1e-14;

  /** A residual is measured anew once it is under this multiple of its drift. */
  private static final double TRUSTED = 1e5;

  /** A cut or a side, with what a unit of its weight costs the bound. */
  private static final class Column {
    final double[] entries;
    final double norm;
    final double cost;
    final CompensatedSums weights;
    final int index;
    boolean barred;

    Column(double[] entries, double cost, CompensatedSums weights, int index) {
      this.entries = entries;
      this.cost = cost;
      this.weights = weights;
      this.index = index;
      norm = Vectors.norm(entries);
    }

    double weight() {
      return weights.get(index);
    }
  }

  private final CutWeights mixture;
  private final int[] held;
  private final double[] scales;
  private final Cancellation.Goal goal;

  /** For each equation, the weights of its lower and its upper side. */
  private final CompensatedSums ofSides;

  private final List<Column> support = new ArrayList<>();
  private final List<Column> others = new ArrayList<>();
  private final UpdatableQr qr;
  private double[] residual = new double[0];

  /** The residual's size when it was last measured, and the time before. */
  private double measured = Double.POSITIVE_INFINITY;

  private double measuredBefore;

  /** The rounding that steps have added to it since. */
  private double drift;

  private long work;

  WeightSearch(CutWeights mixture, int[] held, double[] terms, Cancellation.Goal goal) {
    this.mixture = mixture;
    this.held = held;
    this.goal = goal;
    scales =
        Arrays.stream(held)
            .mapToDouble(j -> terms[j] + goal.noise()[j] / Cancellation.LAST_DIGITS)
            .toArray();
    ofSides = new CompensatedSums(2 * held.length);
    qr = new UpdatableQr(equations());
  }

  private int equations() {
    return SPARE + held.length + mixture.groups;
  }

  long work() {
    return work;
  }

  /** Improves the weights, and returns false if the search is too large or has become useless. */
  boolean run() {
    if ((double) (held.length + mixture.groups - 1) * mixture.cuts.size() > MOST_ENTRIES) {
      return false;
    }
    listColumns();
    measure();
    boolean solved = false;
    for (int steps = 3 * (support.size() + others.size()) + 10; steps > 0; steps--) {
      Checkpoint.pass();
      double size = Vectors.maxAbs(residual);
      if (size < TRUSTED * drift) {
        measure();
        // Where rounding was all that had been left, the next step refines the last.
        solved &= Vectors.maxAbs(residual) > measuredBefore / 2;
        size = Vectors.maxAbs(residual);
      }
      if (size <= Cancellation.EXACT / 4) {
        return true;
      }
      if (solved) {
        if (support.stream().mapToDouble(column -> column.weight() * column.cost).sum()
            > goal.useless()) {
          return false;
        }
        if (size <= Cancellation.LAST_DIGITS / 2 || !enterBest()) {
          return true;
        }
      }
      solved = step(qr.triangle().solve(qr.coordinates(residual)));
    }
    return false;
  }

  private void listColumns() {
    double[] origin = new double[goal.noise().length];
    for (int i = 0; i < mixture.cuts.size(); i++) {
      Cut cut = mixture.cuts.get(i);
      double[] slope = cut.slope();
      double[] entries = new double[equations()];
      for (int p = 0; p < held.length; p++) {
        // An entry with no terms is 0 already. The first cut that has one there gives its scale.
        scales[p] = scales[p] > 0 ? scales[p] : Math.abs(slope[held[p]]);
        entries[SPARE + p] = slope[held[p]] == 0 ? 0 : slope[held[p]] / scales[p];
      }
      entries[SPARE + held.length + cut.group()] = cut instanceof SideCut ? 0 : 1;
      Column column = new Column(entries, Math.max(0, -cut.at(origin)), mixture.weights, i);
      if (column.weight() > 0
          && column.norm > 0
          && Double.isFinite(column.norm)
          && !qr.isSquare()) {
        enter(column);
      } else if (!(column.weight() > 0) && column.norm > 0 && Double.isFinite(column.norm)) {
        others.add(column);
      }
    }
    work += 2L * held.length * mixture.cuts.size();
  }

  /** Finds what the weights leave of the equations; the last make each group's weights sum to 1. */
  private void measure() {
    CompensatedSums slope = mixture.slope();
    residual = new double[equations()];
    for (int p = 0; p < held.length; p++) {
      slope.add(held[p], -scales[p], ofSides, 2 * p);
      slope.add(held[p], scales[p], ofSides, 2 * p + 1);
      residual[SPARE + p] = scales[p] > 0 ? -slope.get(held[p]) / scales[p] : 0;
    }
    CompensatedSums totals = mixture.totals();
    for (int g = 0; g < mixture.groups; g++) {
      residual[SPARE + held.length + g] = -totals.less(g, 1);
    }
    work += 30L * goal.noise().length * support.size();
    measuredBefore = measured;
    measured = Vectors.maxAbs(residual);
    drift = 0;
  }

  /** Moves the weights until one reaches 0, and tells whether they went the whole way. */
  private boolean step(double[] change) {
    if (!Double.isFinite(Vectors.maxAbs(change))) {
      return true;
    }
    double share = 1;
    for (int k = 0; k < change.length; k++) {
      share = change[k] < 0 ? Math.min(share, support.get(k).weight() / -change[k]) : share;
    }
    boolean whole = true;
    for (int k = change.length - 1; k >= 0; k--) {
      Column column = support.get(k);
      double weight = column.weight();
      column.weights.add(column.index, share, change[k]);
      Vectors.addTo(residual, -share * change[k], column.entries);
      drift += Math.ulp(share * change[k] * column.norm);
      if (change[k] <= 0 && column.weight() <= VANISHED * weight) {
        Vectors.addTo(residual, column.weight(), column.entries);
        column.weights.clear(column.index);
        // In exact arithmetic what enters gains weight.
        column.barred = weight == 0;
        support.remove(k);
        qr.removeColumn(k);
        others.add(column);
        whole &= column.barred;
      }
    }
    work += 3L * held.length * change.length;
    return whole;
  }

  /** Brings in the column that reduces the residual most for its cost, if any does. */
  private boolean enterBest() {
    double[] direction = residual.clone();
    qr.subtract(direction, qr.coordinates(direction));
    double length = Vectors.norm(direction);
    Column best = null;
    double bestRate = 0;
    for (Column column : others) {
      double reduction = column.barred ? 0 : Vectors.dot(column.entries, direction);
      if (reduction > ORTHOGONAL * column.norm * length
          && rate(reduction, column.cost, column.norm) > bestRate) {
        bestRate = rate(reduction, column.cost, column.norm);
        best = column;
      }
    }
    for (int p = 0; p < held.length; p++) {
      double reduction = Math.abs(direction[SPARE + p]);
      boolean lower = direction[SPARE + p] < 0;
      double cost = scales[p] * Math.abs(goal.room().side(held[p], lower));
      int index = 2 * p + (lower ? 0 : 1);
      if (reduction > ORTHOGONAL * length
          && rate(reduction, cost, 1) > bestRate
          && !isListed(index)) {
        bestRate = rate(reduction, cost, 1);
        double[] entries = new double[direction.length];
        entries[SPARE + p] = lower ? -1 : 1;
        best = new Column(entries, cost, ofSides, index);
      }
    }
    work += (long) held.length * others.size();
    if (best == null || qr.isSquare()) {
      return false;
    }
    others.remove(best);
    enter(best);
    return true;
  }

  private boolean isListed(int side) {
    return Stream.concat(support.stream(), others.stream())
        .anyMatch(column -> column.weights.equals(ofSides) && column.index == side);
  }

  private double rate(double reduction, double cost, double norm) {
    return reduction / (cost + goal.negligible() * norm + Double.MIN_NORMAL);
  }

  private void enter(Column column) {
    qr.appendColumn(column.entries, 1);
    support.add(column);
    work += 4L * held.length * support.size();
  }
}
