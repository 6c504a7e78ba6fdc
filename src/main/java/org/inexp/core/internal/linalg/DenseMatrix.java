package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** A row-major matrix. It takes four rows at a time, which loads x once for the four. */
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
  public long storedEntries() {
    return (long) rows * columns;
  }

  @Override
  public DataMatrix select(int[] chosen) {
    DMatrixRMaj copy = new DMatrixRMaj(chosen.length, columns);
    for (int i = 0; i < chosen.length; i++) {
      System.arraycopy(data, chosen[i] * columns, copy.data, i * columns, columns);
    }
    return new DenseMatrix(copy);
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

  /**
   * Writes a multiple of a row's first entries. The JIT vectorises the two steps, but not both in
   * one.
   */
  void copyScaled(int row, double factor, double[] target, int count) {
    System.arraycopy(data, row * columns, target, 0, count);
    for (int j = 0; j < count; j++) {
      target[j] *= factor;
    }
  }

  @Override
  public void times(double[] x, double[] target) {
    Kernels kernels = kernels();
    chunks.run(
        (chunk, from, to) -> {
          for (int i = from; i < to; i += 4) {
            products(kernels, i, Math.min(4, to - i), x, target, i);
          }
        });
  }

  @Override
  public double[] transposeTimes(double[] weights) {
    double[][] parts = new double[chunks.count()][];
    Kernels kernels = kernels();
    chunks.run(
        (chunk, from, to) -> {
          RowSum sum = new RowSum(kernels);
          for (int i = from; i < to; i++) {
            sum.add(i, weights[i]);
          }
          parts[chunk] = sum.finish();
        });
    return total(parts);
  }

  @Override
  public void addTransposeTimes(double[] weights, CompensatedSums sums, double[] terms) {
    CompensatedSums[] sumParts = new CompensatedSums[chunks.count()];
    double[][] termParts = new double[chunks.count()][columns];
    chunks.run(
        (chunk, from, to) -> {
          sumParts[chunk] = new CompensatedSums(columns);
          for (int i = from; i < to; i++) {
            if (weights[i] != 0) {
              addRowPrecisely(i, weights[i], sumParts[chunk], termParts[chunk]);
            }
          }
        });
    for (CompensatedSums part : sumParts) {
      sums.add(part);
    }
    Vectors.addTo(terms, 1, total(termParts), 0, columns);
  }

  private void addRowPrecisely(int row, double weight, CompensatedSums sums, double[] terms) {
    int start = row * columns;
    for (int j = 0; j < terms.length; j++) {
      double entry = data[start + j];
      if (entry != 0) {
        sums.add(j, entry, weight);
        terms[j] += Math.abs(entry * weight);
      }
    }
  }

  @Override
  public double[] squaresTimes(double[] weights) {
    double[] sums = new double[rows];
    chunks.run(
        (chunk, from, to) -> {
          for (int i = from; i < to; i++) {
            sums[i] = rowSquaresTimes(i, weights);
          }
        });
    return sums;
  }

  private double rowSquaresTimes(int row, double[] weights) {
    int start = row * columns;
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      sum += data[start + j] * data[start + j] * weights[j];
    }
    return sum;
  }

  @Override
  public double[] squaresTransposeTimes(double[] weights) {
    double[][] parts = new double[chunks.count()][columns];
    chunks.run(
        (chunk, from, to) -> {
          for (int i = from; i < to; i++) {
            addRowSquares(i, weights[i], parts[chunk]);
          }
        });
    return total(parts);
  }

  private void addRowSquares(int row, double weight, double[] sums) {
    int start = row * columns;
    for (int j = 0; j < sums.length; j++) {
      sums[j] += data[start + j] * data[start + j] * weight;
    }
  }

  /** Adds the other parts to the first, and returns it. */
  private static double[] total(double[][] parts) {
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
    Kernels kernels = kernels();
    chunks.run(
        (chunk, from, to) -> {
          RowSum sum = gradient == null ? null : new RowSum(kernels);
          double[] products = new double[4];
          double value = 0;
          for (int i = from; i < to; i += 4) {
            int count = Math.min(4, to - i);
            products(kernels, i, count, x, products, 0);
            value += losses(i, count, loss, products, sum);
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

  private Kernels kernels() {
    return KernelChoice.forPass((long) rows * columns);
  }

  private static double losses(
      int first, int count, RowLoss loss, double[] products, @Nullable RowSum sum) {
    double value = 0;
    for (int k = 0; k < count; k++) {
      value += loss.value(first + k, products[k]);
      if (sum != null) {
        sum.add(first + k, loss.slope(first + k, products[k]));
      }
    }
    return value;
  }

  private void products(
      Kernels kernels, int first, int count, double[] x, double[] target, int at) {
    if (count == 4) {
      kernels.fourProducts(data, first * columns, x, target, at);
      return;
    }
    for (int k = 0; k < count; k++) {
      target[at + k] = Vectors.dot(data, (first + k) * columns, x, 0, columns);
    }
  }

  /** A weighted sum of rows, added four at a time. */
  private final class RowSum {
    private final double[] sum = new double[columns];
    private final int[] starts = new int[4];
    private final double[] weights = new double[4];
    private final Kernels kernels;
    private int held;

    RowSum(Kernels kernels) {
      this.kernels = kernels;
    }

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
      kernels.addFour(data, starts, weights, sum);
      held = 0;
    }
  }
}
