package org.inexp.core.internal.linalg;

/**
 * The sparse columns of L, under its unit diagonal, and the loops over them.
 *
 * <p>Four consecutive columns that end in the same rows form a <i>quad</i>, whose shared rows are
 * updated in one pass. That gives most of the gain of supernodes, and covers dense rows as well.
 */
final class SparseColumns {
  /** Loops go by strips of this length, since a method that is called often is compiled sooner. */
  static final int STRIP = 64;

  private static final int QUAD = 4;
  private static final int LEAST_SHARED = 4;

  final int[] starts;

  /** Rising in each column. */
  final int[] rows;

  final double[] values;
  final double[] pivots;

  /** How many of a column's last rows it shares with its quad, or 0. */
  final int[] shared;

  final boolean[] endsQuad;
  private final int blockSize;

  SparseColumns(int[] starts, int[] rows, int blockSize) {
    int count = starts.length - 1;
    this.starts = starts;
    this.rows = rows;
    this.blockSize = blockSize;
    values = new double[rows.length];
    pivots = new double[count];
    shared = new int[count];
    endsQuad = new boolean[count];
    int column = 0;
    while (column + QUAD <= count) {
      column += formQuad(column) ? QUAD : 1;
    }
  }

  int count() {
    return pivots.length;
  }

  /** Tells whether a column is one of the {@link FullColumns}. Those join no quad. */
  boolean isFull(int column) {
    return LdlCost.isFull(length(column), blockSize) && rows[starts[column]] >= count();
  }

  private boolean formQuad(int first) {
    int last = first + QUAD - 1;
    int common = length(last);
    int longest = common;
    for (int j = first; j < last && common >= LEAST_SHARED; j++) {
      common = commonEnd(j, last, Math.min(common, length(j)));
      longest = Math.max(longest, length(j));
    }
    // A poor quad would take its columns from a better one that starts later.
    if (common < LEAST_SHARED || longest - common > QUAD + common / 4) {
      return false;
    }
    for (int j = first; j <= last; j++) {
      if (isFull(j)) {
        return false;
      }
    }
    for (int j = first; j <= last; j++) {
      shared[j] = common;
    }
    endsQuad[last] = true;
    return true;
  }

  int length(int column) {
    return starts[column + 1] - starts[column];
  }

  private int commonEnd(int column, int other, int most) {
    int p = starts[column + 1] - 1;
    int q = starts[other + 1] - 1;
    int common = 0;
    while (common < most && rows[p - common] == rows[q - common]) {
      common++;
    }
    return common;
  }

  /**
   * Subtracts a range of a column's share in one row of LDLᵀ. The row is that of the entry at, and
   * its column i is at target[i − offset].
   *
   * @return the magnitude of the share in that row's diagonal entry
   */
  double subtract(int column, int at, int from, int to, double[] target, int offset) {
    double factor = values[at] * pivots[column];
    for (int p = from; p < to; p++) {
      target[rows[p] - offset] -= factor * values[p];
    }
    return Math.abs(factor * values[at]);
  }

  /** The same for all of a quad, whose shared rows are given by their places in its last column. */
  double subtractQuad(int last, int at, int from, int to, double[] target, int offset) {
    double[] v = values;
    int back1 = starts[last + 1] - starts[last];
    int back2 = starts[last + 1] - starts[last - 1];
    int back3 = starts[last + 1] - starts[last - 2];
    double f0 = v[at] * pivots[last];
    double f1 = v[at - back1] * pivots[last - 1];
    double f2 = v[at - back2] * pivots[last - 2];
    double f3 = v[at - back3] * pivots[last - 3];
    for (int p = from; p < to; p++) {
      target[rows[p] - offset] -=
          (f0 * v[p] + f1 * v[p - back1]) + (f2 * v[p - back2] + f3 * v[p - back3]);
    }
    return Math.abs(f0 * v[at])
        + Math.abs(f1 * v[at - back1])
        + Math.abs(f2 * v[at - back2])
        + Math.abs(f3 * v[at - back3]);
  }

  /** Takes a column from the work vector, which it clears there. */
  void store(int column, double pivot, double[] work) {
    pivots[column] = pivot;
    for (int p = starts[column], end = starts[column + 1]; p < end; p++) {
      values[p] = work[rows[p]] / pivot;
      work[rows[p]] = 0;
    }
  }

  /** Does these columns' part of x ← D⁻¹L⁻¹x. */
  void solveForward(double[] x, int from, int to) {
    int p = starts[from];
    for (int j = from; j < to; j++) {
      double known = x[j];
      x[j] = known / pivots[j];
      for (int end = starts[j + 1]; p < end; p++) {
        x[rows[p]] -= values[p] * known;
      }
    }
  }

  /** Does these columns' part of x ← L⁻ᵀx. */
  void solveBackward(double[] x, int from, int to) {
    int p = starts[to] - 1;
    for (int j = to - 1; j >= from; j--) {
      double sum = x[j];
      for (int start = starts[j]; p >= start; p--) {
        sum -= values[p] * x[rows[p]];
      }
      x[j] = sum;
    }
  }
}
