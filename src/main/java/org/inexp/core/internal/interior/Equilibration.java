package org.inexp.core.internal.interior;

import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.saddle.Pieces;

/**
 * Units in which the rows and the columns of a saddle form have norms near 1, so that the user's own
 * do not matter. They come from Sinkhorn's method on the squared entries.
 */
record Equilibration(double[] variables, double[] rows) {
  private static final int MOST_ROUNDS = 8;

  /** The rounds end once no variable's squared unit changes by more than this factor. */
  private static final double SETTLED = 4;

  static Equilibration of(SaddleForm form) {
    double[] variables = Vectors.constant(form.variables(), 1);
    double[] rows = Vectors.constant(form.pieces(), 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Checkpoint.pass();
      double[] columns = columnSquares(form, rows);
      boolean settled = round > 0;
      for (int j = 0; j < columns.length; j++) {
        double unit = columns[j] > 0 ? 1 / columns[j] : variables[j];
        settled &= unit < SETTLED * variables[j] && variables[j] < SETTLED * unit;
        variables[j] = unit;
      }
      rows = form.joined(group -> rowSquares(group, variables));
      if (settled) {
        break;
      }
    }
    return new Equilibration(roots(variables), roots(rows));
  }

  /** Returns each column's squared norm, for each row of a square matrix. Bounds tell nothing. */
  private static double[] columnSquares(SaddleForm form, double[] rows) {
    double[] squares = new double[form.variables()];
    double count = 0;
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);
      if (group.role() != Pieces.Role.BOUND) {
        double[] weights = Vectors.divided(Vectors.constant(group.size(), 1), form.part(rows, g));
        Vectors.addTo(squares, 1, group.a().squaresTransposeTimes(weights), 0, group.a().columns());
        Pieces.Shift shift = group.shift();
        if (shift != null) {
          squares[shift.variable()] += Vectors.sum(weights);
        }
        count += group.size();
      }
    }
    if (count == 0) {
      form.smooth().forEachCurvature((i, j, entry) -> squares[i] += i == j ? entry : 0);
      return squares;
    }
    return Vectors.scaled(squares.length / count, squares);
  }

  private static double[] rowSquares(Pieces group, double[] variables) {
    double[] squares = group.a().squaresTimes(Vectors.resized(variables, group.a().columns()));
    Pieces.Shift shift = group.shift();
    double added = shift == null ? 0 : variables[shift.variable()];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = squares[i] + added > 0 ? squares[i] + added : 1;
    }
    return squares;
  }

  private static double[] roots(double[] squares) {
    for (int i = 0; i < squares.length; i++) {
      squares[i] = Math.sqrt(squares[i]);
    }
    return squares;
  }

  /** Returns the ρ that is this number in these units. */
  double[] rho(double size) {
    return Vectors.divided(Vectors.constant(variables.length, size), Vectors.multiplied(variables, variables));
  }

  /** Likewise for θ. */
  double[] theta(double size) {
    return Vectors.scaled(size, Vectors.multiplied(rows, rows));
  }
}
