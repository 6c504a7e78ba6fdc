package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** Operations on matrices that are flattened row by row. */
public final class Matrices {
  private Matrices() {}

  public static DataMatrix view(int rows, int columns, double[] entries) {
    return DataMatrix.wrap(DMatrixRMaj.wrap(rows, columns, entries));
  }

  /** Returns the matrix whose row k picks the variable chosen[k]. */
  public static DataMatrix picking(int variables, int[] chosen) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(chosen.length, variables, chosen.length);
    for (int j : chosen) {
      matrix.col_idx[j + 1]++;
    }
    for (int j = 0; j < variables; j++) {
      matrix.col_idx[j + 1] += matrix.col_idx[j];
    }
    int[] next = matrix.col_idx.clone();
    for (int k = 0; k < chosen.length; k++) {
      matrix.nz_rows[next[chosen[k]]++] = k;
    }
    Arrays.fill(matrix.nz_values, 1);
    matrix.nz_length = chosen.length;
    return DataMatrix.wrap(matrix);
  }

  /** Returns Σ weightsᵢ·rowsᵢ, and does not read the rows whose weight is 0. */
  public static double[] combine(double[][] rows, double[] weights) {
    double[] sum = new double[rows[0].length];
    RowBlocks.addRows(sum, sum.length, Arrays.asList(rows), weights);
    return sum;
  }

  /** Adds factor·uvᵀ. With u = v the term is exactly symmetric. */
  public static void addOuter(double[] target, double factor, double[] u, double[] v) {
    for (int i = 0; i < u.length; i++) {
      addRow(target, i * v.length, factor, u[i], v);
    }
  }

  private static void addRow(double[] target, int start, double factor, double entry, double[] v) {
    for (int j = 0; j < v.length; j++) {
      target[start + j] += factor * (entry * v[j]);
    }
  }

  /** Returns (A + Aᵀ)/2. */
  public static double[] symmetricPart(int size, double[] entries) {
    double[] part = new double[entries.length];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        part[i * size + j] = entries[i * size + j] / 2 + entries[j * size + i] / 2;
        part[j * size + i] = part[i * size + j];
      }
    }
    return part;
  }

  public static double[] transpose(int rows, int columns, double[] entries) {
    double[] transposed = new double[entries.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        transposed[j * rows + i] = entries[i * columns + j];
      }
    }
    return transposed;
  }
}
