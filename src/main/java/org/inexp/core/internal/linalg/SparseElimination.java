package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Computes the sparse columns of LDLᵀ, each from those on its left, and what they leave of the
 * dense block that follows them.
 */
final class SparseElimination {
  private static final int END = -1;

  private final OrderedEntries matrix;
  private final SparseColumns columns;
  private final int[] order;
  private final boolean[] negative;
  private final int firstDense;
  private final double[] work;
  private final @Nullable FullColumns fullColumns;
  private final Pacer pacer = new Pacer();

  /** The other columns that have entries in the block's rows. */
  private final int[] reachingBlock;

  /** For each row, a linked list of the finished columns whose next entry is in that row. */
  private final int[] firstWaiting;

  private final int[] nextWaiting;

  /** The place of a finished column's next entry. It stops at the first in the dense block. */
  private final int[] cursor;

  /** The signs, like the diagonals to come, are in the order before the permutation. */
  SparseElimination(OrderedEntries matrix, SparseColumns columns, int[] order, boolean[] negative) {
    this.matrix = matrix;
    this.columns = columns;
    this.order = order;
    this.negative = negative;
    firstDense = columns.count();
    work = new double[order.length];
    firstWaiting = new int[firstDense];
    nextWaiting = new int[firstDense];
    cursor = new int[firstDense];
    int[] full = new int[firstDense];
    int[] others = new int[firstDense];
    int fullCount = 0;
    int otherCount = 0;
    for (int j = 0; j < firstDense; j++) {
      int end = columns.starts[j + 1];
      if (end > columns.starts[j] && columns.rows[end - 1] >= firstDense) {
        if (columns.isFull(j)) {
          full[fullCount++] = j;
        } else {
          others[otherCount++] = j;
        }
      }
    }
    reachingBlock = Arrays.copyOf(others, otherCount);
    fullColumns =
        fullCount == 0
            ? null
            : new FullColumns(columns, Arrays.copyOf(full, fullCount), order.length - firstDense);
  }

  /**
   * Fills the columns, and overwrites the block with its Schur complement.
   *
   * @param terms from zero, gets the magnitude of the terms that formed each diagonal entry of the
   *     block
   */
  void run(double[] diagonal, SymmetricMatrix block, double[] terms) {
    Arrays.fill(firstWaiting, END);
    Arrays.fill(work, 0);
    for (int from = 0; from < firstDense; from += SparseColumns.STRIP) {
      eliminateStrip(diagonal, from, Math.min(from + SparseColumns.STRIP, firstDense));
    }
    block.clear();
    if (fullColumns != null) {
      fullColumns.subtractFrom(block, terms);
    }
    for (int i = 0; i < terms.length; i++) {
      double entry = diagonal[order[firstDense + i]];
      block.add(i, i, entry);
      terms[i] += Math.abs(entry);
      pacer.count(4L * matrix.addColumnTo(block, firstDense, firstDense + i));
    }
    for (int column : reachingBlock) {
      updateBlock(column, block.rows, terms);
    }
  }

  private void eliminateStrip(double[] diagonal, int from, int to) {
    for (int j = from; j < to; j++) {
      eliminate(j, diagonal[order[j]]);
    }
  }

  private void eliminate(int column, double diagonal) {
    work[column] = diagonal;
    matrix.addColumnTo(work, column);
    double terms = Math.abs(diagonal);
    int waiting = firstWaiting[column];
    while (waiting != END) {
      int next = nextWaiting[waiting];
      terms += update(waiting);
      waiting = next;
    }
    columns.store(column, Pivots.safe(work[column], terms, negative[order[column]]), work);
    moveCursor(column, columns.starts[column]);
    pacer.count(4L * columns.length(column) + 16);
  }

  /** Subtracts a finished column from the work vector, and returns its term in the pivot. */
  private double update(int column) {
    int at = cursor[column];
    int end = columns.starts[column + 1];
    moveCursor(column, at + 1);
    pacer.count(end - at);
    return at < end - columns.shared[column]
        ? columns.subtract(column, at, at, end, work, 0)
        : columns.subtractQuad(column, at, at, end, work, 0);
  }

  private void moveCursor(int column, int at) {
    cursor[column] = at;
    // In the shared rows, a quad's last column acts for all four.
    int end = columns.starts[column + 1] - (columns.endsQuad[column] ? 0 : columns.shared[column]);
    if (at < end && columns.rows[at] < firstDense) {
      int row = columns.rows[at];
      nextWaiting[column] = firstWaiting[row];
      firstWaiting[row] = column;
    }
  }

  private void updateBlock(int column, double[][] block, double[] terms) {
    int from = cursor[column];
    int end = columns.starts[column + 1];
    int firstShared = end - columns.shared[column];
    if (from < firstShared) {
      for (int at = from; at < end; at++) {
        int i = columns.rows[at] - firstDense;
        int to = Math.min(at + 1, firstShared);
        double term = columns.subtract(column, at, from, to, block[i], firstDense);
        terms[i] += at < firstShared ? term : 0;
      }
    }
    if (columns.endsQuad[column]) {
      updateBlockByQuad(column, Math.max(from, firstShared), block, terms);
    }
    pacer.count((long) (end - from) * (end - from) / 2);
  }

  private void updateBlockByQuad(int last, int from, double[][] block, double[] terms) {
    for (int at = from, end = columns.starts[last + 1]; at < end; at++) {
      int i = columns.rows[at] - firstDense;
      terms[i] += columns.subtractQuad(last, at, from, at + 1, block[i], firstDense);
    }
  }
}
