package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** A matrix in compressed columns. Ax skips the columns where x is 0. */
final class SparseMatrix implements DataMatrix {
  private final int rows;
  private final int columns;
  final int[] starts;
  final int[] rowOf;
  final double[] values;
  private final Chunks chunks;
  private final Scratch products;

  SparseMatrix(DMatrixSparseCSC matrix) {
    rows = matrix.numRows;
    columns = matrix.numCols;
    starts = matrix.col_idx;
    rowOf = matrix.nz_rows;
    values = matrix.nz_values;
    chunks = new Chunks(columns, matrix.nz_length);
    products = new Scratch(rows);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public long storedEntries() {
    return starts[columns];
  }

  @Override
  public long nonzeros() {
    return storedEntries();
  }

  @Override
  public DataMatrix select(int[] chosen) {
    int[] copyOf = positions(chosen);
    int count = 0;
    for (int k = 0; k < starts[columns]; k++) {
      count += copyOf[rowOf[k]] >= 0 ? 1 : 0;
    }
    DMatrixSparseCSC copy = new DMatrixSparseCSC(chosen.length, columns, count);
    for (int j = 0; j < columns; j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        if (copyOf[rowOf[k]] >= 0) {
          copy.nz_rows[copy.nz_length] = copyOf[rowOf[k]];
          copy.nz_values[copy.nz_length++] = values[k];
        }
      }
      copy.col_idx[j + 1] = copy.nz_length;
    }
    return new SparseMatrix(copy);
  }

  /** Returns each row's place among the chosen ones, or −1. */
  private int[] positions(int[] chosen) {
    int[] positions = new int[rows];
    Arrays.fill(positions, -1);
    for (int i = 0; i < chosen.length; i++) {
      positions[chosen[i]] = i;
    }
    return positions;
  }

  @Override
  public void forEachNonzero(EntryVisitor visitor) {
    for (int j = 0; j < columns; j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        if (values[k] != 0) {
          visitor.visit(rowOf[k], j, values[k]);
        }
      }
    }
  }

  @Override
  public double[] row(int row) {
    return copyRows(new int[] {row})[0];
  }

  /** One pass over the entries serves all rows. */
  @Override
  public double[][] copyRows(int[] chosen) {
    double[][] copies = new double[chosen.length][columns];
    int[] copyOf = positions(chosen);
    for (int j = 0; j < columns; j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        if (copyOf[rowOf[k]] >= 0) {
          copies[copyOf[rowOf[k]]][j] += values[k];
        }
      }
    }
    return copies;
  }

  @Override
  public void times(double[] x, double[] target) {
    Arrays.fill(target, 0, rows, 0);
    for (int j = 0; j < columns; j++) {
      if (x[j] != 0) {
        addColumn(j, x[j], target);
      }
    }
  }

  @Override
  public double[] transposeTimes(double[] weights) {
    double[] product = new double[columns];
    addTransposeTimes(weights, product);
    return product;
  }

  @Override
  public double totalLoss(double[] x, RowLoss loss, double @Nullable [] gradient) {
    double[] work = products.borrow();
    times(x, work);
    double total = 0;
    for (int i = 0; i < rows; i++) {
      total += loss.value(i, work[i]);
      work[i] = loss.slope(i, work[i]);
    }
    if (gradient != null) {
      addTransposeTimes(work, gradient);
    }
    products.giveBack(work);
    return total;
  }

  private void addTransposeTimes(double[] weights, double[] target) {
    chunks.run(
        (chunk, from, to) -> {
          for (int j = from; j < to; j++) {
            target[j] += columnTimes(j, weights);
          }
        });
  }

  private void addColumn(int column, double factor, double[] target) {
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      target[rowOf[k]] += factor * values[k];
    }
  }

  private double columnTimes(int column, double[] weights) {
    double sum = 0;
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      sum += values[k] * weights[rowOf[k]];
    }
    return sum;
  }
}
