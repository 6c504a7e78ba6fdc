package org.inexp.core.internal.interior;

import java.util.Arrays;
import java.util.Random;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Where the method starts. As in Mehrotra's rule, x and the weights are least-squares estimates,
 * which are then moved well inside their sides.
 */
final class FirstIterate {
  /** Beside rows of norm 1, this stands for 0 in the estimates' systems. */
  private static final double NEXT_TO_NOTHING = 1e-8;

  /** Along a direction with less curvature, the system loses too many digits near the end. */
  private static final double FLAT = 1e-6;

  /** A weight starts at least this share of its box's width away from the sides. */
  private static final double MARGIN = 0.02;

  /** Without a loss, the estimates tell little of the solution's size, and too large is safer. */
  private static final double CAUTION = 10;

  /** Residuals are taken to be at least this share of x. */
  private static final double LEAST_LENGTH = 1e-6;

  private final SaddleForm form;
  private final Bounds box;
  private final Equilibration units;
  private final double[] x;
  private final double[] y;
  private final double[] residuals;

  private final double length;

  private final double force;

  private final boolean hasFlatDirection;

  FirstIterate(SaddleForm form, Bounds box, Equilibration units, KktSystem system, double[] start) {
    this.form = form;
    this.box = box;
    this.units = units;
    x = Arrays.copyOf(start, form.variables());
    y = new double[form.pieces()];
    double width = meanWidth();
    double[] theta = new double[y.length];
    units.setTheta(1, theta);
    for (int i = 0; i < y.length; i++) {
      double own = width(i);
      y[i] = Double.isFinite(own) ? box.lower()[i] + own / 2 : 0;
      theta[i] =
          Double.isFinite(own)
              ? width / own * (width / own)
              : box.isFree(i) ? NEXT_TO_NOTHING * theta[i] : theta[i];
    }
    system.factor(units.rho(NEXT_TO_NOTHING), theta);

    double[] dx = new double[x.length];
    system.solve(dx, Vectors.scaled(-1, form.joined(this::misfit)));
    Vectors.addTo(x, 1, dx);
    double[] dy = new double[y.length];
    system.solve(Vectors.scaled(-1, form.slope(x, y)), dy);
    Vectors.addTo(y, 1, dy);

    hasFlatDirection = probe(system);
    residuals = form.residuals(x);
    length = positiveOr1(primalScale());
    force = positiveOr1(Math.max(width / 4, dualScale()));
  }

  /** One step of inverse iteration, from a random slope. */
  private boolean probe(KktSystem system) {
    double[] response =
        Vectors.divided(new Random(0).doubles(x.length, -1, 1).toArray(), units.variables());
    system.solve(response, new double[y.length]);
    return !(units.sizeOfPoint(response) < 1 / FLAT / x.length);
  }

  boolean hasFlatDirection() {
    return hasFlatDirection;
  }

  private static double positiveOr1(double value) {
    return value > 0 ? value : 1;
  }

  private double width(int piece) {
    return box.upper()[piece] - box.lower()[piece];
  }

  /** Returns that of the finite boxes, or 0. */
  private double meanWidth() {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < y.length; i++) {
      if (Double.isFinite(width(i))) {
        sum += width(i) * units.rows()[i];
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  /** Returns the residuals of a loss, and the violations of conditions. */
  private double[] misfit(Pieces group) {
    double[] misfit = group.residuals(x);
    for (int i = 0; group.role() != Pieces.Role.LOSS && i < misfit.length; i++) {
      misfit[i] = group.isViolated(i, misfit[i]) ? misfit[i] : 0;
    }
    return misfit;
  }

  /** A slack may be that of a bound that stands for "no limit", so only the least one counts. */
  private double primalScale() {
    double losses = 0;
    int count = 0;
    double violation = 0;
    double leastSlack = Double.POSITIVE_INFINITY;
    for (int g = 0; g < form.groups().size(); g++) {
      boolean isLoss = form.groups().get(g).role() == Pieces.Role.LOSS;
      for (int i = form.start(g); i < form.start(g + 1); i++) {
        double size = Math.abs(residuals[i]) / units.rows()[i];
        violation =
            Double.isInfinite(box.side(i, residuals[i] < 0)) && size > violation ? size : violation;
        leastSlack = size > 0 && size < leastSlack ? size : leastSlack;
        losses += isLoss ? size : 0;
        count += isLoss ? 1 : 0;
      }
    }
    double size = Vectors.norm(Vectors.divided(x, units.variables())) / Math.sqrt(x.length);
    return losses > 0
        ? Math.max(Math.max(violation, losses / count), LEAST_LENGTH * size)
        : CAUTION
            * Math.max(Math.max(violation, size), Double.isFinite(leastSlack) ? leastSlack : 0);
  }

  private double dualScale() {
    double squares = 0;
    int count = 0;
    for (int i = 0; i < y.length; i++) {
      if (Double.isInfinite(width(i))) {
        double size = y[i] * units.rows()[i];
        squares += size * size;
        count++;
      }
    }
    return Math.sqrt(squares / Math.max(1, count));
  }

  /** Returns the size of a residual, in the equilibrated units. */
  double length() {
    return length;
  }

  /** Returns that of a weight. */
  double force() {
    return force;
  }

  /** Returns the iterate, with its sizes taken so many times larger. */
  Iterate inflated(double factor) {
    Sides sides = new Sides(box);
    double[] weights = y.clone();
    double product = factor * length * force;
    for (int k = 0; k < sides.count; k++) {
      int i = sides.piece[k];
      double width = width(i);
      double side = box.side(i, sides.sign[k] < 0);
      double pushing = sides.sign[k] * residuals[i] > 0 ? sides.sign[k] * residuals[i] : 0;
      if (Double.isFinite(width)) {
        double least = box.lower()[i] + MARGIN * width;
        double most = box.upper()[i] - MARGIN * width;
        weights[i] = y[i] < least ? least : y[i] > most ? most : y[i];
        sides.room[k] = sides.sign[k] * (side - weights[i]);
        sides.excess[k] = pushing + 2 * product / width;
      } else {
        sides.excess[k] = Math.max(pushing, factor * length * units.rows()[i]);
        sides.room[k] = factor * product / sides.excess[k];
        weights[i] = side - sides.sign[k] * sides.room[k];
      }
    }
    return new Iterate(x.clone(), weights, sides);
  }
}
