package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A row-major matrix. Its kernels take four rows at a time, which loads x once for the four and
 * keeps four sums in flight, and they are small so that the JIT compiles them within one pass.
 */
final class DenseMatrix implements DataMatrix {
  private final double[] data;
  private final int rows;
  private final int columns;
  private final Chunks chunks;

  DenseMatrix(DMatrixRMaj matrix) {
    data = matrix.data;
    rows = matrix.numRows;
    columns = matrix.numCols;
    chunks = new Chunks(rows, (long) rows * columns);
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
  public void forEachNonzero(EntryVisitor visitor) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (data[i * columns + j] != 0) {
          visitor.visit(i, j, data[i * columns + j]);
        }
      }
    }
  }

  @Override
  public double[] row(int row) {
    return Arrays.copyOfRange(data, row * columns, (row + 1) * columns);
  }

  @Override
  public void times(double[] x, double[] target) {
    chunks.run(
        (chunk, from, to) -> {
          for (int i = from; i < to; i += 4) {
            products(i, Math.min(4, to - i), x, target, i);
          }
        });
  }

  @Override
  public double[] transposeTimes(double[] weights) {
    double[][] parts = new double[chunks.count()][];
    chunks.run(
        (chunk, from, to) -> {
          RowSum sum = new RowSum();
          for (int i = from; i < to; i++) {
            sum.add(i, weights[i]);
          }
          parts[chunk] = sum.finish();
        });
    for (int chunk = 1; chunk < parts.length; chunk++) {
      Vectors.addTo(parts[0], 1, parts[chunk]);
    }
    return parts[0];
  }

  /** Each row is added to the subgradient while it is still in the cache. */
  @Override
  public double totalLoss(double[] x, RowLoss loss, double @Nullable [] gradient) {
    double[] values = new double[chunks.count()];
    double[][] parts = new double[chunks.count()][];
    chunks.run(
        (chunk, from, to) -> {
          RowSum sum = gradient == null ? null : new RowSum();
          double[] products = new double[4];
          double value = 0;
          for (int i = from; i < to; i += 4) {
            value += losses(i, Math.min(4, to - i), x, loss, products, sum);
          }
          values[chunk] = value;
          if (sum != null) {
            parts[chunk] = sum.finish();
          }
        });
    double total = 0;
    for (int chunk = 0; chunk < values.length; chunk++) {
      total += values[chunk];
      if (gradient != null) {
        Vectors.addTo(gradient, 1, parts[chunk]);
      }
    }
    return total;
  }

  private double losses(
      int first, int count, double[] x, RowLoss loss, double[] products, @Nullable RowSum sum) {
    products(first, count, x, products, 0);
    double value = 0;
    for (int k = 0; k < count; k++) {
      value += loss.value(first + k, products[k]);
      if (sum != null) {
        sum.add(first + k, loss.slope(first + k, products[k]));
      }
    }
    return value;
  }

  private void products(int first, int count, double[] x, double[] target, int at) {
    if (count == 4) {
      fourProducts(data, first * columns, columns, x, target, at);
      return;
    }
    for (int k = 0; k < count; k++) {
      target[at + k] = Vectors.dot(data, (first + k) * columns, x, 0, columns);
    }
  }

  private static void fourProducts(double[] a, int r0, int n, double[] x, double[] target, int at) {
    int r1 = r0 + n;
    int r2 = r1 + n;
    int r3 = r2 + n;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int j = 0; j < n; j++) {
      double entry = x[j];
      s0 += a[r0 + j] * entry;
      s1 += a[r1 + j] * entry;
      s2 += a[r2 + j] * entry;
      s3 += a[r3 + j] * entry;
    }
    target[at] = s0;
    target[at + 1] = s1;
    target[at + 2] = s2;
    target[at + 3] = s3;
  }

  /** A weighted sum of rows, which holds rows back until it has four. */
  private final class RowSum {
    private final double[] sum = new double[columns];
    private final int[] starts = new int[4];
    private final double[] weights = new double[4];
    private int held;

    void add(int row, double weight) {
      starts[held] = row * columns;
      weights[held] = weight;
      held += weight == 0 ? 0 : 1;
      if (held == 4) {
        flush();
      }
    }

    double[] finish() {
      if (held > 0) {
        Arrays.fill(weights, held, 4, 0);
        flush();
      }
      return sum;
    }

    private void flush() {
      double[] a = data;
      double[] target = sum;
      int r0 = starts[0];
      int r1 = starts[1];
      int r2 = starts[2];
      int r3 = starts[3];
      double w0 = weights[0];
      double w1 = weights[1];
      double w2 = weights[2];
      double w3 = weights[3];
      for (int j = 0; j < target.length; j++) {
        target[j] += (w0 * a[r0 + j] + w1 * a[r1 + j]) + (w2 * a[r2 + j] + w3 * a[r3 + j]);
      }
      held = 0;
    }
  }
}
