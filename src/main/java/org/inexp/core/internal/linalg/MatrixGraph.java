package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** The graph of a symmetric matrix: an edge for each nonzero off the diagonal. */
final class MatrixGraph {
  private final DMatrixSparseCSC matrix;
  private final int[][] neighbours;
  private final int[] length;
  private final int[] lastSeenFrom;
  private final Pacer pacer = new Pacer();

  private MatrixGraph(DMatrixSparseCSC matrix) {
    this.matrix = matrix;
    neighbours = new int[matrix.numCols][];
    length = new int[matrix.numCols];
    lastSeenFrom = new int[matrix.numCols];
  }

  /** Lists each node's neighbours once, whichever triangles hold the entries and however often. */
  static int[][] neighbours(DMatrixSparseCSC matrix) {
    MatrixGraph graph = new MatrixGraph(matrix);
    int size = matrix.numCols;
    for (int j = 0; j < size; j++) {
      graph.count(j);
    }
    for (int j = 0; j < size; j++) {
      graph.allocate(j);
    }
    for (int j = 0; j < size; j++) {
      graph.connect(j);
    }
    for (int j = 0; j < size; j++) {
      graph.dropRepeats(j);
    }
    return graph.neighbours;
  }

  private void count(int column) {
    int from = matrix.col_idx[column];
    int to = matrix.col_idx[column + 1];
    length[column] += to - from;
    for (int p = from; p < to; p++) {
      length[matrix.nz_rows[p]]++;
    }
  }

  private void allocate(int node) {
    neighbours[node] = new int[length[node]];
    length[node] = 0;
  }

  private void connect(int column) {
    int from = matrix.col_idx[column];
    int to = matrix.col_idx[column + 1];
    for (int p = from; p < to; p++) {
      int row = matrix.nz_rows[p];
      if (row != column && matrix.nz_values[p] != 0) {
        neighbours[column][length[column]++] = row;
        neighbours[row][length[row]++] = column;
      }
    }
    pacer.count(4L * (to - from));
  }

  private void dropRepeats(int node) {
    int[] list = neighbours[node];
    int kept = 0;
    for (int p = 0, end = length[node]; p < end; p++) {
      int other = list[p];
      if (lastSeenFrom[other] != node + 1) {
        lastSeenFrom[other] = node + 1;
        list[kept++] = other;
      }
    }
    if (kept < list.length) {
      neighbours[node] = Arrays.copyOf(list, kept);
    }
    pacer.count(kept);
  }
}
