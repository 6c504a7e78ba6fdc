package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.inexp.core.internal.linalg.RowBlocks;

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

  /** Returns the first entries of the product with a vector, whose zeros cost nothing. */
  double[] times(double[] weights, int count) {
    double[] product = new double[count];
    RowBlocks.addRows(product, count, rows, weights);
    return product;
  }

  /** Exchanges rows i and j, and columns i and j. */
  void swap(int i, int j) {
    Collections.swap(rows, i, j);
    for (double[] row : rows) {
      double entry = row[i];
      row[i] = row[j];
      row[j] = entry;
    }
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
