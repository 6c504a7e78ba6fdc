package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/**
 * Overwrites a symmetric matrix with the L of LDLᵀ, a block of columns at a time. The block is
 * turned into the rows of a panel, so that its loops are long; the kernels then update the rest.
 */
final class BlockElimination {
  private static final int ROWS_PER_TASK = 256;
  private static final long FLOPS_PER_BAND = 1 << 22;

  private final double[][] rows;
  private final int size;
  private final boolean[] negative;
  private final double[] terms;
  private final double[] pivots;

  /** The block's columns of LD. */
  private final Panel columns;

  /** The block's columns of −L. */
  private final Panel multipliers;

  BlockElimination(SymmetricMatrix matrix, boolean[] negative, double[] terms) {
    rows = matrix.rows;
    size = matrix.size();
    this.negative = negative;
    this.terms = Arrays.copyOf(terms, size);
    pivots = new double[size];
    columns = matrix.panels()[0];
    multipliers = matrix.panels()[1];
  }

  /** Returns the pivots. */
  double[] run() {
    for (int first = 0; first < size; first += Panel.DEPTH) {
      Checkpoint.pass();
      int end = Math.min(size, first + Panel.DEPTH);
      eliminateOnDiagonal(first, end);
      if (end < size) {
        eliminateBelow(first, end);
        updateRest(end);
      }
    }
    return pivots;
  }

  private void eliminateOnDiagonal(int first, int end) {
    for (int i = first; i < end; i++) {
      load(i, first, i + 1 - first);
    }
    for (int j = first; j < end; j++) {
      int k = j - first;
      subtractEarlierColumns(k, j, j, end);
      pivots[j] = Pivots.safe(columns.rows[k][j], terms[j], negative[j]);
      divide(columns.rows[k], pivots[j], multipliers.rows[k], j + 1, end);
    }
    for (int i = first; i < end; i++) {
      store(i, first, i - first);
    }
  }

  private void eliminateBelow(int first, int end) {
    new Chunks(size - end, (size - end) * Chunks.ENTRIES_PER_CHUNK / ROWS_PER_TASK)
        .run((chunk, from, to) -> eliminateRows(first, end + from, end + to));
  }

  private void eliminateRows(int first, int from, int to) {
    for (int i = from; i < to; i++) {
      load(i, first, Panel.DEPTH);
    }
    for (int k = 0; k < Panel.DEPTH; k++) {
      subtractEarlierColumns(k, first + k, from, to);
      divide(columns.rows[k], pivots[first + k], multipliers.rows[k], from, to);
      columns.pack(k, from, to);
      multipliers.pack(k, from, to);
    }
    for (int i = from; i < to; i++) {
      store(i, first, Panel.DEPTH);
    }
  }

  private void updateRest(int first) {
    long flops = (long) Panel.DEPTH * (size - first) * (size - first);
    long wanted = Math.min(flops / FLOPS_PER_BAND, (size - first) / Panel.STRIP);
    Bands bands = new Bands(first, size, (int) Math.max(1, wanted));
    Kernels kernels = KernelChoice.forProduct(flops);
    Chunks.runEach(
        bands.count(),
        band -> {
          Checkpoint.pass();
          kernels.addLowerProduct(
              rows,
              multipliers,
              columns,
              Panel.DEPTH,
              bands.start(band),
              bands.start(band + 1),
              first);
        });
  }

  /** Brings a part of the block's column k, which is the matrix's column j, up to date. */
  private void subtractEarlierColumns(int k, int j, int from, int to) {
    int earlier = 0;
    for (; earlier + 4 <= k; earlier += 4) {
      PlainKernels.addFourMultiples(
          columns.rows[k], multipliers.rows, j, columns.rows, earlier, from, to);
    }
    for (; earlier < k; earlier++) {
      Vectors.addTo(columns.rows[k], multipliers.rows[earlier][j], columns.rows[earlier], from, to);
    }
  }

  private void divide(double[] column, double pivot, double[] multiplier, int from, int to) {
    double[] sizes = terms;
    double divisor = -pivot;
    for (int i = from; i < to; i++) {
      double ratio = column[i] / divisor;
      multiplier[i] = ratio;
      sizes[i] += Math.abs(ratio * column[i]);
    }
  }

  private void load(int i, int first, int count) {
    double[] row = rows[i];
    double[][] panel = columns.rows;
    for (int k = 0; k < count; k++) {
      panel[k][i] = row[first + k];
    }
  }

  private void store(int i, int first, int count) {
    double[] row = rows[i];
    double[][] panel = multipliers.rows;
    for (int k = 0; k < count; k++) {
      row[first + k] = -panel[k][i];
    }
  }
}
