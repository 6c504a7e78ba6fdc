package org.inexp.core.internal.barrier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Echelon;

/**
 * The solutions of Aeq·x = beq by variable elimination, with the nonbasic variables as coordinates.
 * Unlike an orthonormal null-space basis, this stays accurate when the variables' units differ.
 *
 * @param origin the solution whose nonbasic variables are 0
 * @param directions a row for each nonbasic variable: how x moves with it
 */
record Subspace(double[] origin, int[] nonbasic, DMatrixRMaj directions) {
  /** Solves the equations for the free variables; the others keep their values in the point. */
  static Subspace of(DataMatrix aeq, double[] beq, int[] free, double[] point) {
    double[] origin = point.clone();
    Arrays.stream(free).forEach(j -> origin[j] = 0);
    double[] rhs = Vectors.difference(beq, aeq.times(origin));
    double[][] rows = new double[beq.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = aeq.row(i);
      rows[i] = Arrays.stream(free).mapToDouble(j -> row[j]).toArray();
    }
    Echelon echelon = new Echelon(rows, rhs, free.length);
    int[] nonpivots = IntStream.range(0, free.length).filter(j -> !echelon.isPivot(j)).toArray();
    DMatrixRMaj directions = new DMatrixRMaj(nonpivots.length, point.length);
    for (int j = 0; j < free.length; j++) {
      origin[free[j]] = echelon.isPivot(j) ? echelon.solution(j) : 0;
      for (int k = 0; k < nonpivots.length; k++) {
        double own = nonpivots[k] == j ? 1 : 0;
        directions.set(k, free[j], echelon.isPivot(j) ? -echelon.entry(j, nonpivots[k]) : own);
      }
    }
    return new Subspace(origin, Arrays.stream(nonpivots).map(j -> free[j]).toArray(), directions);
  }

  boolean isWhole() {
    return nonbasic.length == origin.length;
  }

  boolean fixes(int variable) {
    return IntStream.range(0, nonbasic.length).allMatch(k -> directions.get(k, variable) == 0);
  }

  /** Returns a linear function's slope along each direction. */
  double[] reduce(double[] c) {
    return isWhole() ? c : DataMatrix.wrap(directions).times(c);
  }

  /** Returns a quadratic form's matrix in the coordinates. */
  DMatrixRMaj reduce(DMatrixRMaj form) {
    return isWhole()
        ? form
        : CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(directions, form, null), directions, null);
  }

  /** Returns the step with these coordinates. */
  double[] expand(double[] y) {
    return isWhole() ? y : DataMatrix.wrap(directions).transposeTimes(y);
  }

  /** Returns the linear function of the nonbasic variables that agrees with c on all steps. */
  double[] eliminate(double[] c) {
    double[] slopes = reduce(c);
    double[] reduced = new double[c.length];
    for (int k = 0; k < slopes.length; k++) {
      reduced[nonbasic[k]] = slopes[k];
    }
    return reduced;
  }

  /** Solves for the basic variables afresh, which undoes the rounding of many steps. */
  double[] withBasicSolved(double[] x) {
    double[] coordinates = Arrays.stream(nonbasic).mapToDouble(j -> x[j]).toArray();
    return Vectors.plus(origin, 1, expand(coordinates));
  }

  /** Returns how far each basic variable may lie from the value that the equations give it. */
  double[] offsets(double[] x) {
    double[] solved = withBasicSolved(x);
    double[] offsets = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double terms = Math.abs(origin[j]);
      for (int k = 0; k < nonbasic.length; k++) {
        terms += Math.abs(directions.get(k, j) * x[nonbasic[k]]);
      }
      offsets[j] = Math.abs(x[j] - solved[j]) + Rounding.LAST_DIGITS * terms;
    }
    Arrays.stream(nonbasic).forEach(j -> offsets[j] = 0);
    return offsets;
  }

  /** Returns the subspace with one more variable, which is nonbasic. */
  Subspace widened() {
    int n = origin.length;
    DMatrixRMaj wider = new DMatrixRMaj(nonbasic.length + 1, n + 1);
    CommonOps_DDRM.insert(directions, wider, 0, 0);
    wider.set(nonbasic.length, n, 1);
    int[] more = IntStream.concat(Arrays.stream(nonbasic), IntStream.of(n)).toArray();
    return new Subspace(Arrays.copyOf(origin, n + 1), more, wider);
  }
}
