package org.inexp.input.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;

/** The entries of a sparse matrix, in any order. Rows and columns count from 0. */
final class Triplets {
  private final DoubleList values = new DoubleList();
  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private int[] lines = new int[16];

  /** Adds an entry that stands on some line of a file. */
  void add(int row, int column, double value, int line) {
    int size = values.size();
    if (size == rows.length) {
      int capacity = size + size / 2;
      Limits.requireRoomFor(2L * capacity);
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    lines[size] = line;
    values.add(value);
  }

  void addUnlessZero(int row, int column, double value) {
    if (value != 0) {
      add(row, column, value, 0);
    }
  }

  /** Moves every entry one column to the left. */
  void shiftLeft() {
    for (int k = 0; k < values.size(); k++) {
      columns[k]--;
    }
  }

  /** Builds the matrix from entries that are known to differ in position. */
  DMatrixSparseCSC toMatrix(int rowCount, int columnCount) {
    return build(rowCount, columnCount, order(rowCount, columnCount));
  }

  /** Builds the matrix, and refuses a position that a file gives twice, by its name there. */
  DMatrixSparseCSC toMatrix(
      int rowCount, int columnCount, Path file, BiFunction<Integer, Integer, String> name) {
    int[] order = order(rowCount, columnCount);
    for (int k = 1; k < order.length; k++) {
      int first = order[k - 1];
      int again = order[k];
      if (rows[first] == rows[again] && columns[first] == columns[again]) {
        throw new Place(file, lines[again], 0)
            .fault(
                "%s was already given on line %s. Keep one of the two, or their sum."
                    .formatted(name.apply(rows[again], columns[again]), lines[first]));
      }
    }
    return build(rowCount, columnCount, order);
  }

  private DMatrixSparseCSC build(int rowCount, int columnCount, int[] order) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rowCount, columnCount, order.length);
    for (int k = 0; k < order.length; k++) {
      matrix.nz_rows[k] = rows[order[k]];
      matrix.nz_values[k] = values.get(order[k]);
      matrix.col_idx[columns[order[k]] + 1]++;
    }
    for (int j = 0; j < columnCount; j++) {
      matrix.col_idx[j + 1] += matrix.col_idx[j];
    }
    matrix.nz_length = order.length;
    matrix.indicesSorted = true;
    return matrix;
  }

  /** Returns the entries' numbers by column, then row, then arrival. */
  private int[] order(int rowCount, int columnCount) {
    Limits.requireRoomFor((long) rowCount + columnCount);
    int[] arrival = new int[values.size()];
    Arrays.setAll(arrival, k -> k);
    return sorted(sorted(arrival, rows, rowCount), columns, columnCount);
  }

  private static int[] sorted(int[] order, int[] keys, int keyCount) {
    int[] next = new int[keyCount + 1];
    for (int k : order) {
      next[keys[k] + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      next[key + 1] += next[key];
    }
    int[] sorted = new int[order.length];
    for (int k : order) {
      sorted[next[keys[k]]++] = k;
    }
    return sorted;
  }
}
