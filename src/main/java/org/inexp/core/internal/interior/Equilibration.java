package org.inexp.core.internal.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Units;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Units in which the entries of a saddle form are of like size and its rows have norm 1, so that
 * the user's own units do not matter. The rows of a loss share theirs.
 */
record Equilibration(double[] variables, double[] rows) {
  static Equilibration of(SaddleForm form) {
    List<DataMatrix> shapes = new ArrayList<>();
    for (Pieces group : form.groups()) {
      shapes.add(
          group.role() == Pieces.Role.LOSS ? typicalRow(group, form.variables()) : group.a());
    }
    double[] curvature = new double[form.variables()];
    form.smooth().forEachCurvature((i, j, entry) -> curvature[i] += i == j ? entry : 0);
    List<DataMatrix> telling = new ArrayList<>();
    for (int g = 0; g < shapes.size(); g++) {
      if (form.groups().get(g).role() != Pieces.Role.BOUND) {
        telling.add(shapes.get(g));
      }
    }
    if (telling.isEmpty()) {
      telling.add(Matrices.view(1, curvature.length, roots(curvature)));
    }
    double[] variables = Units.ofSizes(Units.completed(new double[form.variables()], telling));
    double[] squares = Vectors.multiplied(variables, variables);
    double[] rows = new double[form.pieces()];
    for (int g = 0; g < shapes.size(); g++) {
      double[] norms =
          roots(shapes.get(g).squaresTimes(Vectors.resized(squares, shapes.get(g).columns())));
      for (int i = 0; i < form.groups().get(g).size(); i++) {
        double norm = norms[Math.min(i, norms.length - 1)];
        rows[form.start(g) + i] = norm > 0 ? norm : 1;
      }
    }
    return new Equilibration(variables, rows);
  }

  /** Returns the root mean square of each column. */
  private static DataMatrix typicalRow(Pieces group, int variables) {
    double[] squares =
        group.a().squaresTransposeTimes(Vectors.constant(group.size(), 1.0 / group.size()));
    double[] row = Arrays.copyOf(roots(squares), variables);
    Pieces.Shift shift = group.shift();
    if (shift != null) {
      row[shift.variable()] = 1;
    }
    return Matrices.view(1, variables, row);
  }

  private static double[] roots(double[] squares) {
    for (int i = 0; i < squares.length; i++) {
      squares[i] = Math.sqrt(squares[i]);
    }
    return squares;
  }

  /** Returns the ρ that is this number in these units. */
  double[] rho(double size) {
    double[] rho = new double[variables.length];
    for (int j = 0; j < rho.length; j++) {
      rho[j] = size / (variables[j] * variables[j]);
    }
    return rho;
  }

  /** Likewise for θ. */
  void setTheta(double size, double[] theta) {
    for (int i = 0; i < theta.length; i++) {
      theta[i] = size * rows[i] * rows[i];
    }
  }

  /** Returns the largest entry in these units, as do the next three. */
  double sizeOfPoint(double[] x) {
    return largest(x, variables, true);
  }

  double sizeOfSlope(double[] slope) {
    return largest(slope, variables, false);
  }

  double sizeOfResiduals(double[] residuals) {
    return largest(residuals, rows, true);
  }

  double sizeOfWeights(double[] y) {
    return largest(y, rows, false);
  }

  private static double largest(double[] values, double[] units, boolean divided) {
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      double size = Math.abs(divided ? values[i] / units[i] : values[i] * units[i]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }
}
