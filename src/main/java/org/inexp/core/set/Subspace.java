package org.inexp.core.set;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * The solutions of Aeq·x = beq, with the independent variables as their coordinates. Unlike an
 * orthonormal basis, this stays accurate when the variables have very different units.
 *
 * @param origin the solution whose independent variables are 0
 * @param directions a row for each independent variable: how x moves with it
 */
record Subspace(double[] origin, int[] independent, DMatrixRMaj directions) {
  /** Solves the equations for the free variables; the others keep their values in the point. */
  static Subspace of(DataMatrix aeq, double[] beq, int[] free, double[] point) {
    double[] origin = point.clone();
    Arrays.stream(free).forEach(j -> origin[j] = 0);
    double[] sides = Vectors.difference(beq, aeq.times(origin));
    double[][] rows = new double[beq.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = aeq.row(i);
      rows[i] = Arrays.stream(free).mapToDouble(j -> row[j]).toArray();
    }
    Echelon echelon = new Echelon(rows, sides, free.length);
    int[] open = IntStream.range(0, free.length).filter(j -> !echelon.isPivot(j)).toArray();
    DMatrixRMaj directions = new DMatrixRMaj(open.length, point.length);
    for (int j = 0; j < free.length; j++) {
      origin[free[j]] = echelon.isPivot(j) ? echelon.side(j) : 0;
      for (int k = 0; k < open.length; k++) {
        double own = open[k] == j ? 1 : 0;
        directions.set(k, free[j], echelon.isPivot(j) ? -echelon.entry(j, open[k]) : own);
      }
    }
    return new Subspace(origin, Arrays.stream(open).map(j -> free[j]).toArray(), directions);
  }

  boolean isWhole() {
    return independent.length == origin.length;
  }

  boolean isPoint() {
    return independent.length == 0;
  }

  boolean fixes(int variable) {
    return IntStream.range(0, independent.length).allMatch(k -> directions.get(k, variable) == 0);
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

  /** Returns the move with these coordinates. */
  double[] expand(double[] y) {
    return isWhole() ? y : DataMatrix.wrap(directions).transposeTimes(y);
  }

  /** Returns the linear function of the independent variables that agrees with c on all moves. */
  double[] eliminate(double[] c) {
    double[] slopes = reduce(c);
    double[] reduced = new double[c.length];
    for (int k = 0; k < slopes.length; k++) {
      reduced[independent[k]] = slopes[k];
    }
    return reduced;
  }

  /** Works the dependent variables out afresh, which undoes the rounding of many moves. */
  double[] settle(double[] x) {
    double[] coordinates = Arrays.stream(independent).mapToDouble(j -> x[j]).toArray();
    return Vectors.plus(origin, 1, expand(coordinates));
  }

  /** Returns how far each dependent variable may lie from the value that the equations give it. */
  double[] offsets(double[] x) {
    double[] settled = settle(x);
    double[] offsets = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double terms = Math.abs(origin[j]);
      for (int k = 0; k < independent.length; k++) {
        terms += Math.abs(directions.get(k, j) * x[independent[k]]);
      }
      offsets[j] = Math.abs(x[j] - settled[j]) + Rounding.LAST_DIGITS * terms;
    }
    Arrays.stream(independent).forEach(j -> offsets[j] = 0);
    return offsets;
  }

  /** Returns the subspace with one more variable, which is independent. */
  Subspace widened() {
    int n = origin.length;
    DMatrixRMaj wider = new DMatrixRMaj(independent.length + 1, n + 1);
    CommonOps_DDRM.insert(directions, wider, 0, 0);
    wider.set(independent.length, n, 1);
    int[] more = IntStream.concat(Arrays.stream(independent), IntStream.of(n)).toArray();
    return new Subspace(Arrays.copyOf(origin, n + 1), more, wider);
  }
}
