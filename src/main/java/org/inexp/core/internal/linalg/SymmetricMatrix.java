package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** A dense symmetric matrix, kept as one triangle. */
public final class SymmetricMatrix {
  /** The entry (i, j), for j ≤ i, is rows[i][j]. After it comes padding, with arbitrary values. */
  final double[][] rows;

  private Panel @Nullable [] panels;

  public SymmetricMatrix(int size) {
    rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[Panel.padded(i + 1)];
    }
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

  /** Adds a matrix to the first rows and columns. */
  void add(SymmetricMatrix other) {
    for (int i = 0; i < other.size(); i++) {
      Vectors.addTo(rows[i], 1, other.rows[i], 0, i + 1);
    }
  }

  public double get(int i, int j) {
    return rows[Math.max(i, j)][Math.min(i, j)];
  }

  /** Returns two panels to work in. They are kept, since a matrix is factorised many times. */
  Panel[] panels() {
    if (panels == null) {
      panels = new Panel[] {new Panel(size()), new Panel(size())};
    }
    return panels;
  }
}
