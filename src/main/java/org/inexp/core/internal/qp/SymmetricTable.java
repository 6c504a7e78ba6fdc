package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A symmetric matrix that gains and loses a row and column at a time. */
final class SymmetricTable {
  private final List<double[]> rows = new ArrayList<>();
  private int capacity = 16;

  /** Returns row i itself, which may be longer than the table is wide. */
  double[] row(int i) {
    return rows.get(i);
  }

  /** Adds a last row, which ends with its diagonal entry. */
  void add(double[] entries) {
    int last = rows.size();
    if (last == capacity) {
      capacity += capacity / 2;
      rows.replaceAll(row -> Arrays.copyOf(row, capacity));
    }
    for (int i = 0; i < last; i++) {
      rows.get(i)[last] = entries[i];
    }
    rows.add(Arrays.copyOf(entries, capacity));
  }

  /** Removes row and column i; the last ones take their place. */
  void remove(int i) {
    int last = rows.size() - 1;
    rows.set(i, rows.get(last));
    rows.remove(last);
    for (double[] row : rows) {
      row[i] = row[last];
    }
  }
}
