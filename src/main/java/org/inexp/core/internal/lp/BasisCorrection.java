package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Echelon;

/**
 * One round of iterative refinement on some equations of a matrix. Its result is checked like any
 * other claimed solution.
 *
 * @param transposed whether the equations are A's columns, and the unknowns its rows
 * @param equations in order of importance: one that depends on earlier ones is passed over
 * @param firm tells the equations that must hold from those that only should
 */
record BasisCorrection(
    DataMatrix a, boolean transposed, int[] equations, IntPredicate firm, int[] unknowns) {
  /** A dense elimination may take so many operations, and a sparse factorisation serves beyond. */
  private static final double MOST_DENSE_WORK = 4e6;

  /** There an unknown counts as at least this share of the largest, which keeps the rows apart. */
  private static final double LEAST_SHARE = 1e-8;

  /** The column scale of an unknown that is 0, so that it is a pivot only where no other can be. */
  private static final double LAST_RESORT = 0x1p-200;

  /** Lists the indices that pass a test, in order of importance. */
  static int[] ranked(int count, IntPredicate test, Comparator<Integer> order) {
    return IntStream.range(0, count).filter(test).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  /** Changes the unknowns, preferably the largest, so that each equation gains its residual. */
  void apply(CompensatedSums values, double[] residuals) {
    if (equations.length == 0 || unknowns.length == 0) {
      return;
    }
    double[] sizes = Arrays.stream(unknowns).mapToDouble(k -> Math.abs(values.get(k))).toArray();
    double[] rhs = Vectors.select(residuals, equations);
    double work = (double) rhs.length * sizes.length * Math.min(rhs.length, sizes.length);
    double[] changes =
        work <= MOST_DENSE_WORK ? byElimination(sizes, rhs) : byFactorisation(sizes, rhs);
    for (int k = 0; k < unknowns.length; k++) {
      if (changes[k] != 0 && Double.isFinite(changes[k])) {
        values.correct(unknowns[k], changes[k]);
      }
    }
  }

  private double[] byElimination(double[] sizes, double[] rhs) {
    double[] scales = Arrays.stream(sizes).map(size -> size + LAST_RESORT).toArray();
    double[][] rows = new double[equations.length][unknowns.length];
    entries(scales).forEach((i, j, value) -> rows[i][j] += value);
    Echelon echelon = new Echelon(rows, rhs, unknowns.length);
    double[] changes = new double[unknowns.length];
    Arrays.setAll(changes, k -> echelon.isPivot(k) ? echelon.solution(k) * scales[k] : 0);
    return changes;
  }

  private double[] byFactorisation(double[] sizes, double[] rhs) {
    double[] scales =
        Arrays.stream(Vectors.unitScaled(sizes))
            .map(size -> Math.sqrt(size + LEAST_SHARE))
            .toArray();
    return SparseCorrection.solve(
            entries(scales), unknowns.length, rhs, k -> firm.test(equations[k]))
        .map(change -> Vectors.multiplied(change, scales))
        .orElseGet(() -> new double[unknowns.length]);
  }

  /** Returns the equations' coefficients, each times its unknown's scale. */
  private Entries entries(double[] scales) {
    int[] rowOf = positions(equations, transposed ? a.columns() : a.rows());
    int[] columnOf = positions(unknowns, transposed ? a.rows() : a.columns());
    return visitor ->
        a.forEachNonzero(
            (i, j, value) -> {
              int row = rowOf[transposed ? j : i];
              int column = columnOf[transposed ? i : j];
              if (row >= 0 && column >= 0) {
                visitor.visit(row, column, value * scales[column]);
              }
            });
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
