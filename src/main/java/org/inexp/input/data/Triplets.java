package org.inexp.input.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;

/** The entries of a sparse matrix, in any order. Rows and columns count from 0. */
final class Triplets {
  private static final int BLOCK = 1 << 12;

  private record Block(int[] rows, int[] columns, int[] lines, double[] values) {}

  private interface Visitor {
    void entry(int row, int column, double value, int line);
  }

  private final List<Block> blocks = new ArrayList<>();
  private int size;
  private int firstColumn;

  /** Adds an entry that stands on some line of a file. */
  void add(int row, int column, double value, int line) {
    int at = size % BLOCK;
    if (at == 0) {
      // Here and in the matrix, an entry takes twice the room of a number in a DoubleList.
      Limits.requireRoomFor(2L * (size + BLOCK));
      blocks.add(new Block(new int[BLOCK], new int[BLOCK], new int[BLOCK], new double[BLOCK]));
    }
    Block block = blocks.get(size++ / BLOCK);
    block.rows[at] = row;
    block.columns[at] = column;
    block.lines[at] = line;
    block.values[at] = value;
  }

  void addUnlessZero(int row, int column, double value) {
    if (value != 0) {
      add(row, column, value, 0);
    }
  }

  /** Says that the columns of all entries, earlier and later, count from this number. */
  void countColumnsFrom(int first) {
    firstColumn = first;
  }

  private void forEach(Visitor visitor) {
    for (int k = 0; k < size; k++) {
      Block block = blocks.get(k / BLOCK);
      int at = k % BLOCK;
      visitor.entry(
          block.rows[at], block.columns[at] - firstColumn, block.values[at], block.lines[at]);
    }
  }

  /** Builds the matrix from entries that are known to differ in position. */
  DMatrixSparseCSC toMatrix(int rowCount, int columnCount) {
    Limits.requireRoomFor((long) rowCount + columnCount);
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rowCount, columnCount, size);
    forEach((row, column, value, line) -> matrix.col_idx[column + 1]++);
    for (int j = 0; j < columnCount; j++) {
      matrix.col_idx[j + 1] += matrix.col_idx[j];
    }
    int[] next = Arrays.copyOf(matrix.col_idx, columnCount);
    forEach(
        (row, column, value, line) -> {
          matrix.nz_rows[next[column]] = row;
          matrix.nz_values[next[column]++] = value;
        });
    matrix.nz_length = size;
    matrix.indicesSorted = CommonOps_DSCC.checkIndicesSorted(matrix);
    if (!matrix.indicesSorted) {
      matrix.sortIndices(null);
    }
    return matrix;
  }

  /** Builds the matrix, and refuses a position that a file gives twice, by its name there. */
  DMatrixSparseCSC toMatrix(
      int rowCount, int columnCount, Path file, BiFunction<Integer, Integer, String> name) {
    DMatrixSparseCSC matrix = toMatrix(rowCount, columnCount);
    for (int j = 0; j < columnCount; j++) {
      for (int k = matrix.col_idx[j] + 1; k < matrix.col_idx[j + 1]; k++) {
        int i = matrix.nz_rows[k];
        if (i == matrix.nz_rows[k - 1]) {
          List<Integer> lines = linesOf(i, j);
          throw new Place(file, lines.get(1), 0)
              .fault(
                  "%s was already given on line %s. Keep one of the two, or their sum."
                      .formatted(name.apply(i, j), lines.get(0)));
        }
      }
    }
    return matrix;
  }

  private List<Integer> linesOf(int i, int j) {
    List<Integer> lines = new ArrayList<>();
    forEach(
        (row, column, value, line) -> {
          if (row == i && column == j) {
            lines.add(line);
          }
        });
    return lines;
  }
}
