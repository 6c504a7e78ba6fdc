package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.internal.Vectors;

/** A copy of some matrices' rows, one under another, for methods that take a row at a time. */
public final class SparseRows {
  final int[] starts;

  /** Within a row, the columns rise. */
  final int[] columnOf;

  final double[] values;

  private SparseRows(int[] starts) {
    this.starts = starts;
    columnOf = new int[starts[starts.length - 1]];
    values = new double[columnOf.length];
  }

  /** Copies the matrices, with each column multiplied by its scale. */
  public static SparseRows stacked(List<DataMatrix> matrices, double[] scales) {
    List<SparseMatrix> parts = matrices.stream().map(SparseRows::byColumns).toList();
    int[] starts = new int[parts.stream().mapToInt(SparseMatrix::rows).sum() + 1];
    int first = 0;
    for (SparseMatrix part : parts) {
      for (int j = 0; j < part.columns(); j++) {
        count(part, j, starts, first + 1);
      }
      first += part.rows();
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    SparseRows rows = new SparseRows(starts);
    first = 0;
    for (SparseMatrix part : parts) {
      int[] next = Arrays.copyOfRange(starts, first, first + part.rows());
      for (int j = 0; j < part.columns(); j++) {
        rows.spread(part, j, scales[j], next);
      }
      first += part.rows();
    }
    return rows;
  }

  private static SparseMatrix byColumns(DataMatrix matrix) {
    if (matrix instanceof SparseMatrix sparse) {
      return sparse;
    }
    DMatrixSparseTriplet entries =
        new DMatrixSparseTriplet(matrix.rows(), matrix.columns(), (int) matrix.nonzeros());
    matrix.forEachNonzero(entries::addItem);
    return (SparseMatrix) DataMatrix.wrap(entries);
  }

  private static void count(SparseMatrix part, int column, int[] counts, int offset) {
    for (int k = part.starts[column]; k < part.starts[column + 1]; k++) {
      counts[offset + part.rowOf[k]]++;
    }
  }

  private void spread(SparseMatrix part, int column, double scale, int[] next) {
    for (int k = part.starts[column]; k < part.starts[column + 1]; k++) {
      int place = next[part.rowOf[k]]++;
      columnOf[place] = column;
      values[place] = scale * part.values[k];
    }
  }

  public int entries(int row) {
    return starts[row + 1] - starts[row];
  }

  /** Returns a row's product with x. */
  public double times(int row, double[] x) {
    double even = 0;
    double odd = 0;
    int k = starts[row];
    int end = starts[row + 1];
    for (; k + 1 < end; k += 2) {
      even += values[k] * x[columnOf[k]];
      odd += values[k + 1] * x[columnOf[k + 1]];
    }
    return even + odd + (k < end ? values[k] * x[columnOf[k]] : 0);
  }

  public double squaredNorm(int row) {
    return Vectors.dot(values, starts[row], values, starts[row], entries(row));
  }

  /** Adds a multiple of a row to the target. */
  public void addTo(double[] target, double factor, int row) {
    for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
      target[columnOf[k]] += factor * values[k];
    }
  }
}
