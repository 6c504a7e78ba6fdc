package org.inexp.core.internal.linalg;

import java.util.Arrays;

/**
 * Where the factor of an ordered matrix has its entries. A row's are on the tree's paths from the
 * matrix's entries in that row: see Liu, "The role of elimination trees in sparse factorization",
 * SIAM J. Matrix Anal. Appl. 11 (1990).
 */
final class EliminationTree {
  final int[] order;

  /** The inverse of the order. */
  final int[] position;

  /** The number of entries under the diagonal, in each column of the factor. */
  final int[] counts;

  /** The row of a column's first entry. It is 0 for a root, since column 0 is no parent. */
  final int[] parent;

  private final int[][] graph;
  private final int[] lastRow;
  private final Pacer pacer = new Pacer();
  private double entries;
  private double products;

  EliminationTree(int[][] graph, int[] order) {
    this.graph = graph;
    this.order = order;
    position = new int[order.length];
    counts = new int[order.length];
    parent = new int[order.length];
    lastRow = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
  }

  /** Builds the tree and the counts, or returns false once the limit is out of reach. */
  boolean growWithin(LdlCost limit) {
    for (int row = 0; row < order.length; row++) {
      if (!countRow(row, limit)) {
        return false;
      }
    }
    return true;
  }

  private boolean countRow(int row, LdlCost limit) {
    int found = 0;
    long above = 0;
    lastRow[row] = row;
    for (int node : graph[order[row]]) {
      for (int j = position[node]; j < row && lastRow[j] != row; j = parent[j]) {
        lastRow[j] = row;
        if (parent[j] == 0) {
          parent[j] = row;
        }
        above += counts[j]++;
        found++;
      }
    }
    entries += found;
    products += above;
    pacer.count(4L * found);
    return !limit.rulesOut(products, entries);
  }

  /** Returns the rows of the first columns' entries, rising, given where each column starts. */
  int[] rows(int[] starts) {
    int columns = starts.length - 1;
    int[] rows = new int[starts[columns]];
    int[] free = Arrays.copyOf(starts, columns);
    // The marks that counting left must not be mistaken for new ones, so these are negative.
    for (int row = 0; row < order.length; row++) {
      listRow(row, rows, free);
    }
    return rows;
  }

  private void listRow(int row, int[] rows, int[] free) {
    int end = Math.min(row, free.length);
    int found = 0;
    for (int node : graph[order[row]]) {
      for (int j = position[node]; j < end && lastRow[j] != -row; j = parent[j]) {
        lastRow[j] = -row;
        rows[free[j]++] = row;
        found++;
      }
    }
    pacer.count(4L * found);
  }
}
