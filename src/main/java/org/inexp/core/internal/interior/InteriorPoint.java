package org.inexp.core.internal.interior;

import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;

/**
 * Mehrotra's predictor-corrector method, with Gondzio's further correctors. It ends nothing and
 * proves nothing: its caller takes steps, and asks for a point and weights when the gap is small.
 */
public final class InteriorPoint {
  /** A step goes this share of the way to the nearest side. */
  private static final double STEP_SHARE = FirstIterate.prop("share", 0.995);

  /** These shares of their typical sizes keep ρ and θ positive. They act as proximal terms. */
  private static final double LEAST_RHO = FirstIterate.prop("rho", 1e-10);
  private static final double LEAST_THETA = FirstIterate.prop("theta", 1e-10);

  /** A further corrector aims at a step that is this much longer, with products in this range. */
  private static final double LONGER = FirstIterate.prop("longer", 0.3);

  private static final double RANGE = 10;
  private static final int CORRECTORS = (int) FirstIterate.prop("corr", 1);

  /** The gap and the infeasibility must fall by half within so many steps. */
  private static final int PATIENCE = 15;

  private static final double NEARLY_FEASIBLE = 1e-3;

/** A Newton direction, and how far the primal and the dual variables can go along it. */
  record Direction(double[] dx, double[] dy, Sides.Change change, double primal, double dual) {}

  private final SaddleForm form;
  private final Bounds box;
  private final NewtonSystem system;
  private final FirstIterate first;
  private final Sides sides;
  private final double[] x;
  private final double[] y;
  private double[] residuals = new double[0];
  private double[] slope = new double[0];
  private Direction predictor;
  private double stepSize = 1;

  /** The share of the first iterate's infeasibility that is left. */
  private double infeasibility = 1;

  private double primalInfeasibility = 1;
  private double leastGap = Double.POSITIVE_INFINITY;
  private double leastInfeasibility = 1;
  private int idleSteps;

  InteriorPoint(SaddleForm form, NewtonSystem system, double[] start) {
    this.form = form;
    this.system = system;
    box = form.weights();
    first = new FirstIterate(form, box, system, start);
    x = first.x;
    y = first.y;
    sides = first.sides;
    predictor = predict();
  }

  /** Takes a step, and tells whether more of them may help. */
  public boolean step() {
    double gap = sides.gap();
    double centering = Math.pow(Math.min(1, gap() / gap), 3);
    double target = centering * gap / sides.count;
    double[] targets = Vectors.multiplied(predictor.change.room(), predictor.change.excess());
    for (int k = 0; k < targets.length; k++) {
      targets[k] = target - targets[k];
    }
    Direction direction = towards(targets);
    for (int c = 0; c < CORRECTORS && Math.min(direction.primal, direction.dual) < 0.9; c++) {
      recenter(targets, direction, target);
      Direction longer = towards(targets);
      if (longer.primal + longer.dual < direction.primal + direction.dual + LONGER / 10) {
        break;
      }
      direction = longer;
    }
    if (!Double.isFinite(Vectors.maxAbs(direction.dx) + Vectors.maxAbs(direction.dy))) {
      return false;
    }
    move(direction);
    predictor = predict();
    if (Boolean.getBoolean("v")) {
      double viol = 0;
      for (int i = 0; i < y.length; i++) if (Double.isInfinite(box.side(i, residuals[i] < 0))) viol = Math.max(viol, Math.abs(residuals[i]));
      System.out.printf("  gap %.2e (%.2e) val %.10e step %.3f %.3f sigma %.1e slope %.1e viol %.1e x %.1e%n", sides.gap(), gap(), value(), direction.primal, direction.dual, centering, Vectors.maxAbs(slope), viol, Vectors.maxAbs(x));
    }
    return isAdvancing();
  }

  /** Factorises the system at the iterate, and returns the direction in which the gap vanishes. */
  private Direction predict() {
    Checkpoint.pass();
    residuals = form.residuals(x);
    slope = form.slope(x, y);
    double[] theta = Vectors.scaled(LEAST_THETA, first.typicalTheta);
    sides.addCompliance(theta);
    system.factor(Vectors.scaled(LEAST_RHO, first.typicalRho), theta);
    return towards(new double[sides.count]);
  }

  /** Returns Newton's direction to where the sides' products meet these targets. */
  private Direction towards(double[] targets) {
    double[] dx = Vectors.scaled(-1, slope);
    double[] dy = Vectors.scaled(-1, residuals);
    sides.addResiduals(targets, dy);
    system.solve(dx, dy);
    Sides.Change change = sides.change(targets, dy);
    double primal = Math.min(1, STEP_SHARE * Sides.longestStep(sides.excess, change.excess()));
    double dual = Math.min(1, STEP_SHARE * Sides.longestStep(sides.room, change.room()));
    // A quadratic term puts x into the dual equations, so both must move alike.
    double both = Math.min(primal, dual);
    return form.smooth().quadratic().isEmpty()
        ? new Direction(dx, dy, change, primal, dual)
        : new Direction(dx, dy, change, both, both);
  }

  /** Corrects the targets of the products that would stray in a longer step. */
  private void recenter(double[] targets, Direction direction, double target) {
    double[] products =
        sides.products(
            direction.change, Math.min(1, direction.primal + LONGER), Math.min(1, direction.dual + LONGER));
    for (int k = 0; k < targets.length; k++) {
      if (products[k] < target / RANGE) {
        targets[k] += target / RANGE - products[k];
      } else if (products[k] > RANGE * target) {
        targets[k] -= Math.min(RANGE * target, products[k] - RANGE * target);
      }
    }
  }

  private void move(Direction direction) {
    Vectors.addTo(x, direction.primal, direction.dx);
    Vectors.addTo(sides.excess, direction.primal, direction.change.excess());
    Vectors.addTo(y, direction.dual, direction.dy);
    Vectors.addTo(sides.room, direction.dual, direction.change.room());
    stepSize = Math.min(direction.primal, direction.dual);
    infeasibility *= 1 - stepSize;
 primalInfeasibility *= 1 - direction.primal;
  }

  private boolean isAdvancing() {
    double gap = sides.gap();
    idleSteps++;
    if (gap < leastGap / 2 || (infeasibility < leastInfeasibility / 2 && infeasibility > Rounding.TOLERANCE)) {
      leastGap = Math.min(leastGap, gap);
      leastInfeasibility = infeasibility;
      idleSteps = 0;
    }
    return gap > 0 && idleSteps < PATIENCE;
  }

  /** Returns the length of the last step, as a share of Newton's. */
  public double stepSize() {
    return stepSize;
  }

  /** Returns about the gap between the {@link #finish}'s point and weights, if they are feasible. */
  public double gap() {
    return Vectors.sum(sides.products(predictor.change, predictor.primal, predictor.dual));
  }

  /** Tells whether the gap is at most this, and the first iterate's infeasibility nearly gone. */
  public boolean isWithin(double gap) {
    return gap() <= gap && infeasibility * (1 - Math.min(predictor.primal, predictor.dual)) <= NEARLY_FEASIBLE;
  }

  /** Tells whether the iterate is so close to meeting its conditions that a correction may do. */
  public boolean isFeasible() {
    return primalInfeasibility * (1 - predictor.primal) <= NEARLY_FEASIBLE;
  }

  /** Returns the Lagrangian's value, which tends to the optimum. */
  public double value() {
    return form.smooth().value(x) + Vectors.dot(y, residuals);
  }

  /** Returns the iterate, moved along the predictor. It may violate conditions. */
  public double[] point() {
    return Vectors.plus(x, predictor.primal, predictor.dx);
  }

  /** Returns the means to make an answer of this iterate. They serve until the next step. */
  public Finish finish() {
    double[] fading = Vectors.divided(predictor.change.excess(), sides.excess);
    return new Finish(form, box, system, point(), Vectors.plus(y, predictor.dual, predictor.dy), sides, fading);
  }
}
