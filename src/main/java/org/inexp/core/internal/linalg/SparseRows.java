package org.inexp.core.internal.linalg;

import java.util.List;

/** A copy of some matrices' rows, one under another, for methods that take a row at a time. */
public final class SparseRows {
  private final int[] starts;
  private final int[] columnOf;
  private final double[] values;

  private SparseRows(int[] starts) {
    this.starts = starts;
    columnOf = new int[starts[starts.length - 1]];
    values = new double[columnOf.length];
  }

  public static SparseRows stacked(List<DataMatrix> matrices) {
    int[] starts = new int[matrices.stream().mapToInt(DataMatrix::rows).sum() + 1];
    forEachNonzero(matrices, (i, j, value) -> starts[i + 1]++);
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    SparseRows rows = new SparseRows(starts);
    int[] next = starts.clone();
    forEachNonzero(
        matrices,
        (i, j, value) -> {
          rows.columnOf[next[i]] = j;
          rows.values[next[i]++] = value;
        });
    return rows;
  }

  private static void forEachNonzero(List<DataMatrix> matrices, DataMatrix.EntryVisitor visitor) {
    int next = 0;
    for (DataMatrix matrix : matrices) {
      int first = next;
      matrix.forEachNonzero((i, j, value) -> visitor.visit(first + i, j, value));
      next += matrix.rows();
    }
  }

  public int entries(int row) {
    return starts[row + 1] - starts[row];
  }

  /** Returns a row's product with x. */
  public double times(int row, double[] x) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * x[columnOf[k]];
    }
    return sum;
  }

  /** Returns Σⱼaᵢⱼ²wⱼ for a row. */
  public double squaresTimes(int row, double[] weights) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * values[k] * weights[columnOf[k]];
    }
    return sum;
  }

  /** Adds factor·aᵢⱼwⱼ to each entry j of the target. */
  public void addTo(double[] target, int row, double factor, double[] weights) {
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      target[columnOf[k]] += factor * values[k] * weights[columnOf[k]];
    }
  }
}
