package org.inexp.core.internal.linalg;

import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;

/** Operations on matrices that are flattened row by row. */
public final class Matrices {
  private Matrices() {}

  public static DataMatrix view(int rows, int columns, double[] entries) {
    return DataMatrix.wrap(DMatrixRMaj.wrap(rows, columns, entries));
  }

  /**
   * Returns Σ weightsᵢ·rowsᵢ, and does not read the rows whose weight is 0. With each row an array
   * of its own, the JIT vectorises this unaided.
   */
  public static double[] combine(double[][] rows, double[] weights) {
    double[] sum = new double[rows[0].length];
    int[] held = new int[4];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      held[count] = i;
      count += weights[i] == 0 ? 0 : 1;
      if (count == 4) {
        addFour(sum, rows, weights, held);
        count = 0;
      }
    }
    for (int k = 0; k < count; k++) {
      Vectors.addTo(sum, weights[held[k]], rows[held[k]]);
    }
    return sum;
  }

  private static void addFour(double[] sum, double[][] rows, double[] weights, int[] which) {
    double[] a = rows[which[0]];
    double[] b = rows[which[1]];
    double[] c = rows[which[2]];
    double[] d = rows[which[3]];
    double wa = weights[which[0]];
    double wb = weights[which[1]];
    double wc = weights[which[2]];
    double wd = weights[which[3]];
    for (int j = 0; j < sum.length; j++) {
      sum[j] += (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
    }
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
