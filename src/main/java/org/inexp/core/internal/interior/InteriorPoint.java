package org.inexp.core.internal.interior;

import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Mehrotra's predictor-corrector method, with Gondzio's further corrector. It proves nothing and
 * never ends by itself: its caller takes steps, and asks for a {@link Finish} when the gap is small.
 */
public final class InteriorPoint {
  static double prop(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }

  /** A step goes this share of the way to the nearest side. */
  private static final double STEP_SHARE = 0.995;

  /** Beside the sizes of x and of the weights, ρ is this small. It acts as a proximal term. */
  private static final double RHO = prop("rho", 1e-12);

  /** After a shorter predictor than this, its second-order term is not trusted in full. */
  private static final double TRUSTED_STEP = 0.25;

  /** Gondzio's corrector aims at a step that is this much longer, with products in this range. */
  private static final double LONGER = 0.3;

  private static final double RANGE = 10;
  private static final int CORRECTORS = (int) prop("corr", 1);

  /** A blocked run starts again so many times farther from its sides, up to a limit. */
  private static final double INFLATION = prop("infl", 100);

  private static final double MOST_INFLATION = 1e8;

  private final SaddleForm form;
  private final Bounds box;
  private final KktSystem system;
  private final Equilibration units;
  private final FirstIterate first;
  
  private double inflation = 1;
  private Iterate iterate;
  private Headway headway;
  private double[] residuals = new double[0];
  private double[] slope = new double[0];
  private Direction predictor;
  private double predictedGap;
  private double stepSize = 1;

  InteriorPoint(SaddleForm form, KktSystem system, double[] start) {
    this.form = form;
    this.system = system;
    box = form.weights();
    units = Equilibration.of(form);
    first = new FirstIterate(form, box, units, system, start);
    iterate = first.inflated(inflation);
 headway = new Headway(iterate.sides().gap());
 predictor = predict();
  }

  /** Takes a step, and tells whether more of them may help. */
  public boolean step() {
    Direction direction = corrected();
    if (!direction.isFinite()) {
      return false;
    }
    iterate.move(direction);
    stepSize = direction.step();
    headway.note(direction, iterate.sides().gap());
    if (headway.isBlocked() && inflation < MOST_INFLATION) {
      inflation *= INFLATION;
      iterate = first.inflated(inflation);
      headway = new Headway(iterate.sides().gap());
    }
    predictor = predict();
    if (Boolean.getBoolean("v")) {
      double viol = 0;
      for (int i = 0; i < residuals.length; i++) if (Double.isInfinite(box.side(i, residuals[i] < 0))) viol = Math.max(viol, Math.abs(residuals[i]));
      System.out.printf("  gap %.2e (%.2e) val %.10e step %.3f %.3f slope %.1e viol %.1e x %.1e%n", iterate.sides().gap(), predictedGap, value(), direction.primalStep(), direction.dualStep(), Vectors.maxAbs(slope), viol, Vectors.maxAbs(iterate.x()));
    }
    return !headway.hasStopped();
  }

  /** Factorises the system at the iterate, and returns the direction in which the gap vanishes. */
  private Direction predict() {
    Checkpoint.pass();
    Sides sides = iterate.sides();
    residuals = form.residuals(iterate.x());
    slope = form.slope(iterate.x(), iterate.y());
    double reach = Math.max(first.length(), Vectors.maxAbs(Vectors.divided(iterate.x(), units.variables())));
    double force = Math.max(first.force(), Vectors.maxAbs(Vectors.multiplied(iterate.y(), units.rows())));
 double[] theta = units.theta(system.leastTheta() * first.length() / force);
    sides.addCompliance(theta);
    system.factor(units.rho(RHO * first.force() / reach), theta);
    Direction direction = towards(new double[sides.count]);
    predictedGap = Vectors.sum(sides.products(direction.change(), direction.primalStep(), direction.dualStep()));
    return direction;
  }

  /** Returns the direction that also keeps the sides' products alike. */
  private Direction corrected() {
    Sides sides = iterate.sides();
    double gap = sides.gap();
    double target = Math.pow(Math.min(1, predictedGap / gap), 3) * gap / sides.count;
    double[] targets = Vectors.constant(sides.count, target);
    double[] secondOrder = Vectors.multiplied(predictor.change().room(), predictor.change().excess());
    Vectors.addTo(targets, -Math.min(1, predictor.step() / TRUSTED_STEP), secondOrder);
    Direction direction = towards(targets);
    for (int c = 0; c < CORRECTORS && direction.step() < prop("enough", 0.9); c++) {
      recenter(targets, direction, target);
      Direction longer = towards(targets);
      if (!(longer.primalStep() + longer.dualStep() > direction.primalStep() + direction.dualStep() + LONGER / 10)) {
        break;
      }
      direction = longer;
    }
    return direction;
  }

  /** Returns Newton's direction to where the sides' products meet these targets. */
  private Direction towards(double[] targets) {
    Sides sides = iterate.sides();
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
        iterate.sides().products(
            direction.change(), Math.min(1, direction.primalStep() + LONGER), Math.min(1, direction.dualStep() + LONGER));
    for (int k = 0; k < targets.length; k++) {
      if (products[k] < target / RANGE) {
        targets[k] += target / RANGE - products[k];
      } else if (products[k] > RANGE * target) {
        targets[k] -= Math.min(RANGE * target, products[k] - RANGE * target);
      }
    }
  }

  /** Tells whether the rows and bounds nearly ignore some direction. */
  public boolean hasFlatDirection() {
    return first.hasFlatDirection();
  }

  /** Returns the length of the last step, as a share of Newton's. */
  public double stepSize() {
    return stepSize;
  }

  /** Tells whether a {@link #finish} should give a feasible point. */
  public boolean isFeasible() {
    return headway.isPrimalFeasibleAfter(predictor);
  }

  /** Tells whether it should also give weights that come within this gap of the point. */
  public boolean isWithin(double gap) {
    return predictedGap <= gap && isFeasible() && headway.isDualFeasibleAfter(predictor);
  }

  /** Returns the Lagrangian's value, which tends to the optimum. */
  public double value() {
    return form.smooth().value(iterate.x()) + Vectors.dot(iterate.y(), residuals);
  }

  /** Returns the iterate, moved along the predictor. It may violate conditions. */
  public double[] point() {
    return Vectors.plus(iterate.x(), predictor.primalStep(), predictor.dx());
  }

  /** Returns the means to make an answer of this iterate. They serve until the next step. */
  public Finish finish() {
    Iterate ahead = new Iterate(point(), Vectors.plus(iterate.y(), predictor.dualStep(), predictor.dy()), iterate.sides());
    return new Finish(form, box, units, system, ahead, predictor.change());
  }
}
