package org.inexp.core.internal.linalg;

import java.util.List;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/** Forms AᵀDA row by row: its row j is a sum of the rows of A that have an entry in column j. */
final class SparseGram implements Gram.Former {
  /** About a millisecond's work. */
  private static final long PRODUCTS_PER_BAND = 1 << 19;

  private final SparseMatrix a;
  private final SparseRows rows;
  private final Bands bands;

  SparseGram(SparseMatrix a) {
    this.a = a;
    rows = SparseRows.stacked(List.of(a), Vectors.constant(a.columns(), 1));
    long products = 0;
    for (int i = 0; i < a.rows(); i++) {
      int entries = rows.entries(i);
      products += (long) entries * entries / 2;
    }
    long count = Math.min(products / PRODUCTS_PER_BAND, a.columns() / 4);
    bands = new Bands(0, a.columns(), (int) Math.max(1, count));
  }

  @Override
  public void addTo(SymmetricMatrix target, double[] diagonal) {
    Chunks.runEach(
        bands.count(),
        band -> {
          int end = bands.start(band + 1);
          for (int j = bands.start(band); j < end; j++) {
            Checkpoint.pass();
            addRow(j, diagonal, target.rows[j]);
          }
        });
  }

  private void addRow(int j, double[] diagonal, double[] target) {
    for (int k = a.starts[j]; k < a.starts[j + 1]; k++) {
      int i = a.rowOf[k];
      if (diagonal[i] != 0) {
        addUpTo(j, i, diagonal[i] * a.values[k], target);
      }
    }
  }

  private void addUpTo(int lastColumn, int row, double factor, double[] target) {
    int[] columnOf = rows.columnOf;
    int end = rows.starts[row + 1];
    for (int k = rows.starts[row]; k < end && columnOf[k] <= lastColumn; k++) {
      target[columnOf[k]] += factor * rows.values[k];
    }
  }
}
