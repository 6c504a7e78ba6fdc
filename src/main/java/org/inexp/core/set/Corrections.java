package org.inexp.core.set;

import java.util.Arrays;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * One round of iterative refinement on some equations of a matrix. It only proposes: its result is
 * judged like any other.
 *
 * @param transposed whether the equations are A's columns, and the unknowns its rows
 * @param equations in order of importance: one that depends on earlier ones is passed over
 */
record Corrections(DataMatrix a, boolean transposed, int[] equations, int[] unknowns) {
  /** A dense elimination of more entries than this, 400 MB, is not worth its memory. */
  private static final double MOST_ENTRIES = 2.5e7;

  /** The size given to an unknown that is 0, so that it moves only where no other can. */
  private static final double LAST_RESORT = 0x1p-200;

  /** Changes the unknowns, the largest for choice, so that each equation gains its shortfall. */
  void apply(CompensatedSums values, double[] shortfalls) {
    if ((double) equations.length * unknowns.length > MOST_ENTRIES || unknowns.length == 0) {
      return;
    }
    double[] sizes =
        Arrays.stream(unknowns).mapToDouble(k -> Math.abs(values.get(k)) + LAST_RESORT).toArray();
    int[] rowOf = places(equations, transposed ? a.columns() : a.rows());
    int[] columnOf = places(unknowns, transposed ? a.rows() : a.columns());
    double[][] rows = new double[equations.length][unknowns.length];
    a.forEachNonzero(
        (i, j, value) -> {
          int row = rowOf[transposed ? j : i];
          int column = columnOf[transposed ? i : j];
          if (row >= 0 && column >= 0) {
            rows[row][column] += value * sizes[column];
          }
        });
    double[] sides = Arrays.stream(equations).mapToDouble(k -> shortfalls[k]).toArray();
    Echelon echelon = new Echelon(rows, sides, unknowns.length);
    for (int k = 0; k < unknowns.length; k++) {
      if (echelon.isPivot(k) && Double.isFinite(echelon.side(k))) {
        values.correct(unknowns[k], echelon.side(k) * sizes[k]);
      }
    }
  }

  private static int[] places(int[] chosen, int count) {
    int[] places = new int[count];
    Arrays.fill(places, -1);
    for (int k = 0; k < chosen.length; k++) {
      places[chosen[k]] = k;
    }
    return places;
  }
}
