package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/**
 * An upper triangular U that gains and loses columns in O(n²): the Cholesky factor of UᵀU, or the
 * triangle of a QR factorisation. EJML's factorisations offer no such updates.
 */
public final class TriangularFactor {
  private static final int PANEL = 16;

  private double[][] rows = new double[0][];
  private int size;

  public int size() {
    return size;
  }

  /**
   * Becomes the Cholesky factor of a principal submatrix.
   *
   * @param matrix the rows of a symmetric matrix
   * @param indices the rows and columns to take, in order
   * @return false if the submatrix is not positive definite
   */
  public boolean factor(double[][] matrix, int[] indices) {
    size = 0;
    reserve(indices.length);
    size = indices.length;
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        rows[i][j] = matrix[indices[i]][indices[j]];
      }
    }
    // A panel of rows stays in the cache while the finished rows pass by.
    for (int first = 0; first < size; first += PANEL) {
      Checkpoint.pass();
      int end = Math.min(size, first + PANEL);
      for (int done = 0; done < first; done += 4) {
        for (int i = first; i < end; i++) {
          subtractFour(
              rows[i],
              i,
              done,
              rows[done][i],
              rows[done + 1][i],
              rows[done + 2][i],
              rows[done + 3][i]);
        }
      }
      for (int i = first; i < end; i++) {
        if (!finishRow(i, first)) {
          size = 0;
          return false;
        }
      }
    }
    return true;
  }

  /** Subtracts four rows, from the given one on, with these weights. */
  private void subtractFour(
      double[] target, int from, int row, double a, double b, double c, double d) {
    RowBlocks.addFour(
        target, from, size, -a, rows[row], -b, rows[row + 1], -c, rows[row + 2], -d, rows[row + 3]);
  }

  private boolean finishRow(int i, int firstUnused) {
    double[] row = rows[i];
    for (int k = firstUnused; k < i; k++) {
      Vectors.addTo(row, -rows[k][i], rows[k], i, size);
    }
    if (!(row[i] > 0)) {
      return false;
    }
    double root = Math.sqrt(row[i]);
    for (int j = i; j < size; j++) {
      row[j] /= root;
    }
    return true;
  }

  /** Returns U⁻ᵀb. */
  public double[] solveTransposed(double[] b) {
    double[] y = Arrays.copyOf(b, size);
    int first = 0;
    while (first < size && y[first] == 0) {
      first++;
    }
    for (; first < size; first += 4) {
      int end = Math.min(size, first + 4);
      for (int i = first; i < end; i++) {
        y[i] /= rows[i][i];
        for (int j = i + 1; j < end; j++) {
          y[j] -= y[i] * rows[i][j];
        }
      }
      if (end < size) {
        subtractFour(y, end, first, y[first], y[first + 1], y[first + 2], y[first + 3]);
      }
    }
    return y;
  }

  /** Returns U⁻¹b. */
  public double[] solve(double[] b) {
    double[] x = new double[size];
    for (int first = (size - 1) & ~3; first >= 0; first -= 4) {
      int end = Math.min(size, first + 4);
      if (end < size) {
        RowBlocks.fourProducts(
            x, end, size, rows[first], rows[first + 1], rows[first + 2], rows[first + 3], x, first);
      }
      for (int i = end - 1; i >= first; i--) {
        for (int j = i + 1; j < end; j++) {
          x[i] += rows[i][j] * x[j];
        }
        x[i] = (b[i] - x[i]) / rows[i][i];
      }
    }
    return x;
  }

  /** Returns Uᵀz. */
  public double[] timesTransposed(double[] z) {
    double[] product = new double[size];
    for (int i = 0; i < size; i++) {
      Vectors.addTo(product, z[i], rows[i], i, size);
    }
    return product;
  }

  /** Adds a last column, given as its part above the diagonal and its diagonal entry. */
  public void append(double[] above, double diagonal) {
    reserve(size + 1);
    for (int i = 0; i < size; i++) {
      rows[i][size] = above[i];
    }
    rows[size][size] = diagonal;
    size++;
  }

  /** Adds vvᵀ to UᵀU, overwriting v, and returns the rotations of each row with v that did it. */
  public Rotation[] update(double[] v) {
    Rotation[] rotations = new Rotation[size];
    for (int i = 0; i < size; i++) {
      rotations[i] = Rotation.zeroing(rows[i][i], v[i]);
      if (v[i] != 0 || rows[i][i] < 0) {
        rotations[i].apply(rows[i], v, i, size);
      }
    }
    return rotations;
  }

  /** Removes a column, and returns the rotations of rows column + i and the next that restore U. */
  public Rotation[] remove(int column) {
    for (int i = 0; i < size; i++) {
      int from = Math.max(i, column + 1);
      System.arraycopy(rows[i], from, rows[i], from - 1, size - from);
    }
    size--;
    Rotation[] rotations = new Rotation[size - column];
    for (int i = column; i < size; i++) {
      rotations[i - column] = Rotation.zeroing(rows[i][i], rows[i + 1][i]);
      rotations[i - column].apply(rows[i], rows[i + 1], i, size);
    }
    return rotations;
  }

  /** Returns row i itself. Entries left of the diagonal mean nothing. */
  public double[] row(int i) {
    return rows[i];
  }

  public void clear() {
    size = 0;
  }

  private void reserve(int wanted) {
    if (wanted > rows.length) {
      int capacity = Math.max(wanted, rows.length * 3 / 2 + 4);
      double[][] old = rows;
      rows = new double[capacity][];
      Arrays.setAll(rows, i -> i < size ? Arrays.copyOf(old[i], capacity) : new double[capacity]);
    }
  }
}
