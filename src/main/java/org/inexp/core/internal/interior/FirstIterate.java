package org.inexp.core.internal.interior;

import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.Bounds;
import java.util.Arrays;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/**
 * Where the method starts: near a least-squares fit, with all products of the {@link Sides} about
 * equal. It finds units for the variables and rows first, so that the user's own do not matter.
 */
final class FirstIterate {
  static double prop(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
  private static final int MOST_BALANCINGS = 8;

  /** Balancing ends once no variable's squared unit changes by more than this factor. */
  private static final double BALANCED = 4;

  private final SaddleForm form;
  private final Bounds box;

  final double[] x;
  final double[] y;
  final Sides sides;

  /** The size of an ordinary entry of Aᵀθ⁻¹A's diagonal, and of θ, at the start. */
  final double[] typicalRho;

  final double[] typicalTheta;

  FirstIterate(SaddleForm form, Bounds box, NewtonSystem system, double[] start) {
    this.form = form;
    this.box = box;
    double[] squaredUnits = Vectors.constant(form.variables(), 1);
    double[] theta = balance(squaredUnits);
    double[] rho = Vectors.divided(Vectors.constant(squaredUnits.length, 1), squaredUnits);
    double[] rowUnits = new double[theta.length];
    double[] fitting = theta.clone();
    for (int i = 0; i < theta.length; i++) {
      rowUnits[i] = Math.sqrt(theta[i]);
      fitting[i] *= box.isFree(i) ? 1e-8 : 1;
    }
    system.factor(Vectors.scaled(1e-8, rho), fitting);

    x = Arrays.copyOf(start, form.variables());
    double[] dx = new double[x.length];
    system.solve(dx, Vectors.scaled(-1, form.joined(group -> misfit(group, x))));
    Vectors.addTo(x, 1, dx);
    double[] residuals = form.residuals(x);

    system.factor(Vectors.scaled(1e-8, rho), theta);
    y = middleWeights();
    double[] dy = new double[y.length];
    system.solve(Vectors.scaled(-1, form.slope(x, y)), dy);
    Vectors.addTo(y, 1, dy);

    double length = prop("P", 1) * primalScale(residuals, rowUnits, squaredUnits);
    double force = prop("D", 1) * dualScale(rowUnits);
    sides = new Sides(box);
    center(residuals, rowUnits, length, length * force);
    typicalRho = Vectors.scaled(force / length, rho);
    typicalTheta = Vectors.scaled(length / force, theta);
  }

  /**
   * Finds units in which rows and columns have norms near 1 (Sinkhorn's method, on the squares).
   * Returns the squared units of the rows.
   */
  private double[] balance(double[] squaredUnits) {
    double[] theta = Vectors.constant(form.pieces(), 1);
    for (int round = 0; round < MOST_BALANCINGS; round++) {
      Checkpoint.pass();
      double[] columns = columnSquares(theta);
      boolean balanced = round > 0;
      for (int j = 0; j < columns.length; j++) {
        double unit = columns[j] > 0 ? 1 / columns[j] : squaredUnits[j];
        balanced &= unit < BALANCED * squaredUnits[j] && squaredUnits[j] < BALANCED * unit;
        squaredUnits[j] = unit;
      }
      theta = form.joined(group -> rowSquares(group, squaredUnits));
      if (balanced) {
        break;
      }
    }
    return theta;
  }

  /** Returns the mean square of each column's entries. Bounds say nothing of a variable's unit. */
  private double[] columnSquares(double[] theta) {
    double[] squares = new double[form.variables()];
    double rows = 0;
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);
      if (group.role() != Pieces.Role.BOUND) {
        double[] weights = Vectors.divided(Vectors.constant(group.size(), 1), form.part(theta, g));
        Vectors.addTo(squares, 1, group.a().squaresTransposeTimes(weights), 0, group.a().columns());
        Pieces.Shift shift = group.shift();
        if (shift != null) {
          squares[shift.variable()] += Vectors.sum(weights);
        }
        rows += group.size();
      }
    }
    return Vectors.scaled(squares.length / Math.max(1, rows), squares);
  }

  private static double[] rowSquares(Pieces group, double[] squaredUnits) {
    double[] squares = group.a().squaresTimes(Vectors.resized(squaredUnits, group.a().columns()));
    Pieces.Shift shift = group.shift();
    double added = shift == null ? 0 : squaredUnits[shift.variable()];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = squares[i] + added > 0 ? squares[i] + added : 1;
    }
    return squares;
  }

  /** Returns the residuals of a loss, and the violations of conditions. */
  private static double[] misfit(Pieces group, double[] x) {
    double[] residuals = group.residuals(x);
    for (int i = 0; group.role() != Pieces.Role.LOSS && i < residuals.length; i++) {
      residuals[i] = Double.isFinite(group.weights().side(i, residuals[i] < 0)) ? 0 : residuals[i];
    }
    return residuals;
  }

  private double[] middleWeights() {
    double[] middle = new double[form.pieces()];
    for (int i = 0; i < middle.length; i++) {
      double halfway = box.lower()[i] / 2 + box.upper()[i] / 2;
      middle[i] = Double.isFinite(halfway) ? halfway : 0;
    }
    return middle;
  }

  /** Returns a typical residual, in the rows' units. The slack of a far bound does not count. */
  private double primalScale(double[] residuals, double[] rowUnits, double[] squaredUnits) {
    double losses = 0;
    int count = 0;
    double violation = 0;
    double[] slacks = new double[residuals.length];
    int slackCount = 0;
    for (int g = 0; g < form.groups().size(); g++) {
      boolean isLoss = form.groups().get(g).role() == Pieces.Role.LOSS;
      for (int i = form.start(g); i < form.start(g + 1); i++) {
        double size = Math.abs(residuals[i]) / rowUnits[i];
        boolean violated = Double.isInfinite(box.side(i, residuals[i] < 0));
        violation = violated ? Math.max(violation, size) : violation;
        losses += isLoss ? size : 0;
        count += isLoss ? 1 : 0;
      }
    }
    double size = 0;
    for (int j = 0; j < x.length; j++) {
      size += x[j] * x[j] / squaredUnits[j] / x.length;
    }
    double scale = Math.max(violation, count > 0 ? losses / count : Math.sqrt(size));
    if (Boolean.getBoolean("v")) System.out.println("violation " + violation + " loss " + losses / count + " size " + Math.sqrt(size));
    scale = Math.max(scale, 1e-6 * Math.sqrt(size));
    return scale > 0 ? scale : 1;
  }

  /** Returns a typical weight, in the rows' units. */
  private double dualScale(double[] rowUnits) {
    double squares = 0;
    double widths = 0;
    int kinks = 0;
    for (int i = 0; i < y.length; i++) {
      double width = box.upper()[i] - box.lower()[i];
      if (Double.isFinite(width)) {
        widths += width * rowUnits[i] / 4;
        kinks++;
      } else {
        squares += y[i] * rowUnits[i] * y[i] * rowUnits[i];
      }
    }
    double scale = kinks > 0 ? widths / kinks : 0;
    scale = Math.max(scale, kinks < y.length ? Math.sqrt(squares / (y.length - kinks)) : 0);
    if (Boolean.getBoolean("v")) System.out.println("widths " + widths / kinks + " force " + Math.sqrt(squares / (y.length - kinks)));
    return scale > 0 ? scale : 1;
  }

  /** Sets the weights and the sides, with each product at the given value. */
  private void center(double[] residuals, double[] rowUnits, double length, double product) {
    for (int k = 0; k < sides.count; k++) {
      int i = sides.piece[k];
      double width = box.upper()[i] - box.lower()[i];
      double pushing = sides.sign[k] * residuals[i];
      if (Double.isFinite(width)) {
        double free = 2 * product / width;
        double root = Math.sqrt(pushing * pushing + free * free);
        sides.excess[k] = (free + (pushing > 0 ? root + pushing : free * free / (root - pushing))) / 2;
      } else {
        sides.excess[k] = Math.max(pushing, length * rowUnits[i]);
      }
      sides.room[k] = product / sides.excess[k];
      y[i] = box.side(i, sides.sign[k] < 0) - sides.sign[k] * sides.room[k];
    }
  }
}
