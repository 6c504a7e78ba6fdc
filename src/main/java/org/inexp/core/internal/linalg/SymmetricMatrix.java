package org.inexp.core.internal.linalg;

import java.util.Arrays;

/** A dense symmetric matrix, kept as one triangle. */
public final class SymmetricMatrix {
  final double[][] rows;

  public SymmetricMatrix(int size) {
    rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
  }

  public int size() {
    return rows.length;
  }

  public void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  /** Adds to the entry (i, j), which is also the entry (j, i). */
  public void add(int i, int j, double value) {
    rows[Math.max(i, j)][Math.min(i, j)] += value;
  }

  public double get(int i, int j) {
    return rows[Math.max(i, j)][Math.min(i, j)];
  }
}
