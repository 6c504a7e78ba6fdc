package org.inexp.core.internal.linalg;

import org.ejml.data.DMatrixSparseCSC;

/** A symmetric matrix's entries in a new order, by columns of the lower triangle. Repeats stay. */
final class OrderedEntries {
  private final int[] starts;
  private final int[] rows;
  private final double[] values;

  /** Moves row and column i to position[i]. */
  OrderedEntries(DMatrixSparseCSC matrix, int[] position) {
    int size = position.length;
    starts = new int[size + 1];
    for (int j = 0; j < size; j++) {
      count(matrix, j, position);
    }
    for (int j = 0; j < size; j++) {
      starts[j + 1] += starts[j];
    }
    rows = new int[starts[size]];
    values = new double[starts[size]];
    Pacer pacer = new Pacer();
    for (int j = 0; j < size; j++) {
      place(matrix, j, position, pacer);
    }
  }

  private void count(DMatrixSparseCSC matrix, int column, int[] position) {
    for (int p = matrix.col_idx[column], end = matrix.col_idx[column + 1]; p < end; p++) {
      if (matrix.nz_values[p] != 0) {
        starts[Math.min(position[column], position[matrix.nz_rows[p]])]++;
      }
    }
  }

  /** Fills each column from its end, which leaves its start in place. */
  private void place(DMatrixSparseCSC matrix, int column, int[] position, Pacer pacer) {
    int from = matrix.col_idx[column];
    int to = matrix.col_idx[column + 1];
    int j = position[column];
    for (int p = from; p < to; p++) {
      if (matrix.nz_values[p] != 0) {
        int i = position[matrix.nz_rows[p]];
        int at = --starts[Math.min(i, j)];
        rows[at] = Math.max(i, j);
        values[at] = matrix.nz_values[p];
      }
    }
    pacer.count(4L * (to - from));
  }

  void addColumnTo(double[] target, int column) {
    for (int p = starts[column], end = starts[column + 1]; p < end; p++) {
      target[rows[p]] += values[p];
    }
  }

  /** Adds a column to the block of the rows and columns from the first, and counts its entries. */
  int addColumnTo(SymmetricMatrix block, int first, int column) {
    for (int p = starts[column], end = starts[column + 1]; p < end; p++) {
      block.add(rows[p] - first, column - first, values[p]);
    }
    return starts[column + 1] - starts[column];
  }
}
