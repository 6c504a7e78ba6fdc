package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.qp.ActiveRows.Solution;

/**
 * {@link ActiveRows} with the active bounds eliminated. Each of those fixes its coordinate, so the
 * factorisation holds only the other rows, and only the free coordinates.
 */
final class ReducedRows {
  private final ActiveRows rows;

  /** The active rows other than bounds, in their order. */
  private final List<Row> general = new ArrayList<>();

  /** The free coordinates in the factorisation's order, up to their count. */
  private final int[] free;

  private int freeCount;

  /** Only in a diagonal metric does a bound fix a coordinate. */
  private final boolean diagonal;

  /** Starts with the bounds among the given rows, and no other. */
  ReducedRows(int dimension, double[] lifts, List<Row> active, Metric metric) {
    diagonal = metric.isDiagonal();
    boolean[] fixed = new boolean[dimension];
    for (Row row : active) {
      if (diagonal && row instanceof BoundRow bound) {
        fixed[bound.coordinate] = true;
      }
    }
    free = new int[dimension];
    for (int j = 0; j < dimension; j++) {
      if (!fixed[j]) {
        free[freeCount++] = j;
      }
    }
    rows = new ActiveRows(freeCount, lifts);
  }

  boolean suits(double[] norms) {
    return rows.suits(norms);
  }

  /** Adds the active rows that it did not start with, or returns false if they are too many. */
  boolean addOthers(List<Row> active) {
    return active.stream().allMatch(row -> (diagonal && row instanceof BoundRow) || add(row));
  }

  /** Adds a row, or returns false if they are too many. */
  boolean add(Row row) {
    return (diagonal && row instanceof BoundRow bound)
        ? fix(bound.coordinate)
        : rows.add(row, onFree(row.slope.dense())) && general.add(row);
  }

  void remove(Row row) {
    if (diagonal && row instanceof BoundRow bound) {
      int j = bound.coordinate;
      rows.addCoordinate(general.stream().mapToDouble(other -> other.slope.get(j)).toArray());
      free[freeCount++] = j;
    } else {
      rows.remove(general.indexOf(row));
      general.remove(row);
    }
  }

  private boolean fix(int coordinate) {
    int position = 0;
    while (position < freeCount && free[position] != coordinate) {
      position++;
    }
    if (position == freeCount || rows.isFull()) {
      return false;
    }
    rows.removeCoordinate(position);
    free[position] = free[--freeCount];
    return true;
  }

  /** Solves as {@link ActiveRows} does. Residuals and multipliers are those of all active rows. */
  Solution solve(List<Row> active, double[] b, double[] residuals, double[] totals) {
    boolean anyFixed = freeCount < free.length;
    double[] step = new double[b.length];
    double[] reduced = new double[general.size()];
    for (int i = 0, k = 0; i < residuals.length; i++) {
      if (diagonal && active.get(i) instanceof BoundRow bound) {
        step[bound.coordinate] = -residuals[i] / bound.entry();
      } else {
        reduced[k++] = residuals[i];
      }
    }
    for (int k = 0; anyFixed && k < reduced.length; k++) {
      reduced[k] += general.get(k).slope.dot(step);
    }
    Solution inner = rows.solve(onFree(b), reduced, totals);
    for (int i = 0; i < freeCount; i++) {
      step[free[i]] = inner.step()[i];
    }
    double[] y = inner.multipliers();
    return new Solution(step, anyFixed ? withBounds(active, Vectors.difference(b, step), y) : y);
  }

  /** A bound's multiplier is what the step and the other rows leave of b in its coordinate. */
  private double[] withBounds(List<Row> active, double[] rest, double[] ofGeneral) {
    for (int k = 0; k < ofGeneral.length; k++) {
      general.get(k).slope.addTo(rest, -ofGeneral[k]);
    }
    double[] multipliers = new double[active.size()];
    for (int i = 0, k = 0; i < multipliers.length; i++) {
      multipliers[i] =
          diagonal && active.get(i) instanceof BoundRow bound
              ? rest[bound.coordinate] / bound.entry()
              : ofGeneral[k++];
    }
    return multipliers;
  }

  private double[] onFree(double[] vector) {
    double[] entries = new double[freeCount];
    for (int i = 0; i < freeCount; i++) {
      entries[i] = vector[free[i]];
    }
    return entries;
  }
}
