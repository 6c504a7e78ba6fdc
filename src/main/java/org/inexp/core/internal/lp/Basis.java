package org.inexp.core.internal.lp;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * A basis B of the equations Ax − s = 0, with its dense inverse. The variables are numbered with x
 * first, and then each row's value s.
 */
final class Basis {
  /** A smaller entry of B⁻¹a is noise, which would only fill the inverse. */
  private static final double NOISE = 1e-14;

  /** One solve and two corrections reach twice a double's digits. */
  private static final int REFINEMENTS = 3;

  final int rows;
  final int variables;

  /** The columns of [A, −I], compressed. */
  private final int[] start;

  private final int[] rowOf;
  private final double[] entries;

  private final int[] basic;
  private final boolean[] isBasic;
  private final double[][] inverse;
  private int exchanges;

  Basis(DataMatrix a) {
    rows = a.rows();
    variables = a.columns() + rows;
    Entries all =
        visitor -> {
          a.forEachNonzero(visitor);
          for (int i = 0; i < a.rows(); i++) {
            visitor.visit(i, a.columns() + i, -1);
          }
        };
    DMatrixSparseCSC columns = all.toSparse(rows, variables);
    start = columns.col_idx;
    rowOf = columns.nz_rows;
    entries = columns.nz_values;
    basic = new int[rows];
    isBasic = new boolean[variables];
    inverse = new double[rows][rows];
    reset();
  }

  /** Goes back to the basis of the rows' values, whose inverse is exact. */
  void reset() {
    Arrays.fill(isBasic, false);
    for (int i = 0; i < rows; i++) {
      basic[i] = variables - rows + i;
      isBasic[basic[i]] = true;
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = -1;
    }
    exchanges = 0;
  }

  /** Returns the number of exchanges since the reset, each of which has added rounding. */
  int exchanges() {
    return exchanges;
  }

  int variableAt(int position) {
    return basic[position];
  }

  boolean holds(int variable) {
    return isBasic[variable];
  }

  /** Returns a row of B⁻¹, which must not be changed. */
  double[] inverseRow(int position) {
    return inverse[position];
  }

  /** Returns the inner product of a variable's column with v. */
  double dot(int variable, double[] v) {
    double sum = 0;
    for (int k = start[variable]; k < start[variable + 1]; k++) {
      sum += entries[k] * v[rowOf[k]];
    }
    return sum;
  }

  /** Returns the size of that product's terms. */
  double absoluteDot(int variable, double[] v) {
    double sum = 0;
    for (int k = start[variable]; k < start[variable + 1]; k++) {
      sum += Math.abs(entries[k] * v[rowOf[k]]);
    }
    return sum;
  }

  /** Returns B⁻¹ times a variable's column: how fast each basic variable falls as it rises. */
  double[] column(int variable) {
    double[] column = new double[rows];
    for (int i = 0; i < rows; i++) {
      double sum = dot(variable, inverse[i]);
      column[i] = Math.abs(sum) < NOISE ? 0 : sum;
    }
    return column;
  }

  /** Puts a variable, whose {@link #column} is given, at a position of the basis. */
  void exchange(int position, int variable, double[] column) {
    double[] pivotRow = inverse[position];
    for (int k = 0; k < rows; k++) {
      pivotRow[k] /= column[position];
    }
    for (int i = 0; i < rows; i++) {
      if (i != position && column[i] != 0) {
        addScaled(inverse[i], -column[i], pivotRow);
      }
    }
    isBasic[basic[position]] = false;
    isBasic[variable] = true;
    basic[position] = variable;
    exchanges++;
  }

  private static void addScaled(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }

  /** Sets the basic entries of x, to their last digits, so that the equations hold. */
  void complete(double[] x) {
    CompensatedSums residual = new CompensatedSums(rows);
    for (int j = 0; j < variables; j++) {
      if (!isBasic[j] && x[j] != 0) {
        subtractColumn(residual, j, x[j]);
      }
    }
    CompensatedSums values = new CompensatedSums(rows);
    for (int round = 0; round < REFINEMENTS; round++) {
      double[] left = residual.rounded();
      if (Vectors.isZero(left)) {
        break;
      }
      for (int i = 0; i < rows; i++) {
        double change = Vectors.dot(inverse[i], left);
        if (change != 0) {
          values.correct(i, change);
          subtractColumn(residual, basic[i], change);
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      x[basic[i]] = values.get(i);
    }
  }

  private void subtractColumn(CompensatedSums sums, int variable, double factor) {
    for (int k = start[variable]; k < start[variable + 1]; k++) {
      sums.add(rowOf[k], -factor, entries[k]);
    }
  }

  /** Returns the y that leaves the basic variables no reduced cost. */
  CompensatedSums multipliers(double[] cost) {
    CompensatedSums residual = new CompensatedSums(rows);
    for (int i = 0; i < rows; i++) {
      residual.set(i, cost[basic[i]]);
    }
    CompensatedSums y = new CompensatedSums(rows);
    for (int round = 0; round < REFINEMENTS; round++) {
      double[] change = new double[rows];
      for (int i = 0; i < rows; i++) {
        if (residual.get(i) != 0) {
          addScaled(change, residual.get(i), inverse[i]);
        }
      }
      if (Vectors.isZero(change)) {
        break;
      }
      for (int i = 0; i < rows; i++) {
        y.correct(i, change[i]);
        for (int k = start[basic[i]]; k < start[basic[i] + 1]; k++) {
          residual.add(i, -entries[k], change[rowOf[k]]);
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      if (isBasic[variables - rows + i]) {
        y.clear(i);
      }
    }
    return y;
  }
}
