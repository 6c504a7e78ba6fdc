package org.inexp.core.set;

import java.util.Arrays;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Selection;

/**
 * Consistent equations in reduced row echelon form. An entry counts as 0 when it is small beside
 * the terms that formed it, not beside the matrix as in EJML's, so no choice of units loses one.
 */
final class Echelon {
  private static final double CANCELLED = 1e-13;

  private final double[][] rows;
  private final double[][] termSizes;
  private final double[] sides;
  private final int[] rowOfPivot;

  /** Reduces the rows and their right-hand sides in place. */
  Echelon(double[][] rows, double[] sides, int columns) {
    this.rows = rows;
    this.sides = sides;
    termSizes = new double[rows.length][];
    Arrays.setAll(termSizes, i -> Arrays.stream(rows[i]).map(Math::abs).toArray());
    rowOfPivot = new int[columns];
    Arrays.fill(rowOfPivot, -1);
    for (int i = 0; i < rows.length; i++) {
      if (Vectors.maxAbs(rows[i]) > 0) {
        pivot(i, Selection.indexOfMaxAbs(rows[i]));
      }
    }
  }

  boolean isPivot(int column) {
    return rowOfPivot[column] >= 0;
  }

  /** Returns an entry of the equation that is solved for the pivot. */
  double entry(int pivot, int column) {
    return rows[rowOfPivot[pivot]][column] / rows[rowOfPivot[pivot]][pivot];
  }

  double side(int pivot) {
    return sides[rowOfPivot[pivot]] / rows[rowOfPivot[pivot]][pivot];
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
    sides[target] -= factor * sides[row];
    for (int j = 0; j < rowOfPivot.length; j++) {
      double term = factor * rows[row][j];
      termSizes[target][j] += Math.abs(term);
      double rest = rows[target][j] - term;
      rows[target][j] = Math.abs(rest) <= CANCELLED * termSizes[target][j] ? 0 : rest;
    }
  }
}
