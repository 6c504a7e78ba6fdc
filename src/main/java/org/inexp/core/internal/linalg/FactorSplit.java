package org.inexp.core.internal.linalg;

import org.jspecify.annotations.Nullable;

/**
 * How many columns of a factor stay sparse, ahead of its dense block.
 *
 * @param seconds the nominal time of one factorisation
 */
record FactorSplit(int sparseColumns, double seconds) {
  /** Returns the fastest split within the limit, if there is one. */
  static @Nullable FactorSplit fastest(EliminationTree tree, LdlCost limit) {
    int[] counts = tree.counts;
    int size = counts.length;
    int best = -1;
    double leastSeconds = Double.POSITIVE_INFINITY;
    double sparseSeconds = 0;
    long sparseEntries = 0;
    for (int j = 0; j <= size; j++) {
      double seconds = sparseSeconds + LdlCost.denseSeconds(size - j);
      if (seconds < leastSeconds && limit.fits(sparseEntries, size - j)) {
        best = j;
        leastSeconds = seconds;
      }
      if (j < size) {
        sparseSeconds += LdlCost.columnSeconds(counts[j]);
        sparseEntries += counts[j];
      }
    }
    // That search leaves out the gain from full columns, which is greatest before a full triangle.
    int triangle = size;
    while (triangle > 0 && counts[triangle - 1] == size - triangle) {
      triangle--;
    }
    FactorSplit searched = best < 0 ? null : at(best, tree, limit);
    FactorSplit late = triangle > best ? at(triangle, tree, limit) : null;
    return late == null || (searched != null && searched.seconds <= late.seconds) ? searched : late;
  }

  private static @Nullable FactorSplit at(int sparseColumns, EliminationTree tree, LdlCost limit) {
    int blockSize = tree.counts.length - sparseColumns;
    double seconds = LdlCost.denseSeconds(blockSize);
    long entries = 0;
    for (int j = 0; j < sparseColumns; j++) {
      seconds +=
          tree.parent[j] >= sparseColumns && LdlCost.isFull(tree.counts[j], blockSize)
              ? LdlCost.fullColumnSeconds(blockSize)
              : LdlCost.columnSeconds(tree.counts[j]);
      entries += tree.counts[j];
    }
    return seconds <= limit.mostSeconds() && limit.fits(entries, blockSize)
        ? new FactorSplit(sparseColumns, seconds)
        : null;
  }
}
