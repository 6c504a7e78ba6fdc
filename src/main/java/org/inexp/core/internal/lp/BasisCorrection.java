package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Echelon;

/**
 * One round of iterative refinement on some equations of a matrix. Its result is checked like any
 * other claimed solution.
 *
 * @param transposed whether the equations are A's columns, and the unknowns its rows
 * @param equations in order of importance: one that depends on earlier ones is passed over
 */
record BasisCorrection(DataMatrix a, boolean transposed, int[] equations, int[] unknowns) {
  /** A dense elimination of more entries than this, 400 MB, is not worth its memory. */
  private static final double MOST_ENTRIES = 2.5e7;

  /** The column scale of an unknown that is 0, so that it is a pivot only where no other can be. */
  private static final double LAST_RESORT = 0x1p-200;

  /** Lists the indices that pass a test, in order of importance. */
  static int[] ranked(int count, IntPredicate test, Comparator<Integer> order) {
    return IntStream.range(0, count).filter(test).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  /** Changes the unknowns, preferably the largest, so that each equation gains its residual. */
  void apply(CompensatedSums values, double[] residuals) {
    if ((double) equations.length * unknowns.length > MOST_ENTRIES || unknowns.length == 0) {
      return;
    }
    double[] scales =
        Arrays.stream(unknowns).mapToDouble(k -> Math.abs(values.get(k)) + LAST_RESORT).toArray();
    int[] rowOf = positions(equations, transposed ? a.columns() : a.rows());
    int[] columnOf = positions(unknowns, transposed ? a.rows() : a.columns());
    double[][] rows = new double[equations.length][unknowns.length];
    a.forEachNonzero(
        (i, j, value) -> {
          int row = rowOf[transposed ? j : i];
          int column = columnOf[transposed ? i : j];
          if (row >= 0 && column >= 0) {
            rows[row][column] += value * scales[column];
          }
        });
    double[] rhs = Arrays.stream(equations).mapToDouble(k -> residuals[k]).toArray();
    Echelon echelon = new Echelon(rows, rhs, unknowns.length);
    for (int k = 0; k < unknowns.length; k++) {
      if (echelon.isPivot(k) && Double.isFinite(echelon.solution(k))) {
        values.correct(unknowns[k], echelon.solution(k) * scales[k]);
      }
    }
  }

  private static int[] positions(int[] chosen, int count) {
    int[] positions = new int[count];
    Arrays.fill(positions, -1);
    for (int k = 0; k < chosen.length; k++) {
      positions[chosen[k]] = k;
    }
    return positions;
  }
}
