package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/**
 * Consistent equations in reduced row echelon form. An entry counts as 0 when it is small beside
 * the terms that formed it, not beside the matrix as in EJML's, so no choice of units loses one.
 */
public final class Echelon {
  /** What is left of an entry is rounding below this share of the terms that formed it. */
  private static final double CANCELLED = 1e-13;

  private final double[][] rows;
  private final double[][] terms;
  private final double[] rhs;
  private final int[] rowOfPivot;

  /** Reduces the rows and their right-hand sides in place. */
  public Echelon(double[][] rows, double[] rhs, int columns) {
    this.rows = rows;
    this.rhs = rhs;
    terms = new double[rows.length][];
    Arrays.setAll(terms, i -> Arrays.stream(rows[i]).map(Math::abs).toArray());
    rowOfPivot = new int[columns];
    Arrays.fill(rowOfPivot, -1);
    for (int i = 0; i < rows.length; i++) {
      if (Vectors.maxAbs(rows[i]) > 0) {
        pivot(i, Selection.indexOfMaxAbs(rows[i]));
      }
    }
  }

  public boolean isPivot(int column) {
    return rowOfPivot[column] >= 0;
  }

  /** Returns an entry of the equation that is solved for the pivot. */
  public double entry(int pivot, int column) {
    return rows[rowOfPivot[pivot]][column] / rows[rowOfPivot[pivot]][pivot];
  }

  /** Returns the pivot variable's value when the nonpivot variables are 0. */
  public double solution(int pivot) {
    return rhs[rowOfPivot[pivot]] / rows[rowOfPivot[pivot]][pivot];
  }

  private void pivot(int row, int column) {
    Checkpoint.pass();
    rowOfPivot[column] = row;
    for (int i = 0; i < rows.length; i++) {
      if (i != row && rows[i][column] != 0) {
        subtract(i, rows[i][column] / rows[row][column], row);
      }
    }
  }

  private void subtract(int target, double factor, int row) {
    rhs[target] -= factor * rhs[row];
    for (int j = 0; j < rowOfPivot.length; j++) {
      double term = factor * rows[row][j];
      terms[target][j] += Math.abs(term);
      double rest = rows[target][j] - term;
      rows[target][j] = Math.abs(rest) <= CANCELLED * terms[target][j] ? 0 : rest;
    }
  }
}
