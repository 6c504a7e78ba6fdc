package org.inexp.core.internal.interior;

import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Mehrotra's predictor-corrector method, with Gondzio's further correctors. It proves nothing and
 * never ends by itself: its caller takes steps, and asks for a {@link Finish} when the gap is
 * small.
 */
public final class InteriorPoint {
  /** Beside the sizes of x and of the weights, ρ is this small. It acts as a proximal term. */
  private static final double RHO = 1e-12;

  /** After a shorter predictor than this, its second-order term is not trusted in full. */
  private static final double TRUSTED_STEP = 0.25;

  /**
   * Gondzio's corrector aims at a step that is this much longer, unless it is this long already.
   */
  private static final double LONGER = 0.3;

  private static final double LONG_ENOUGH = 0.9;

  /** A blocked run starts again so many times farther from its sides, up to a limit. */
  private static final double INFLATION = 100;

  private static final double MOST_INFLATION = 1e8;

  private final SaddleForm form;
  private final Bounds box;
  private final KktSystem system;
  private final Equilibration units;
  private final FirstIterate first;

  private final int correctors;
  private final Direction predictor;
  private final double[] theta;
  private Direction corrector;
  private Direction spare;
  private double inflation = 1;
  private Iterate iterate;
  private Headway headway;
  private double[] residuals = new double[0];
  private double[] slope = new double[0];
  private double gap;
  private double value;
  private double stepSize = 1;

  /** Takes the number of Gondzio's correctors that a factorisation is worth. */
  InteriorPoint(SaddleForm form, KktSystem system, int correctors, double[] start) {
    this.form = form;
    this.system = system;
    this.correctors = correctors;
    box = form.weights();
    units = Equilibration.of(form);
    first = new FirstIterate(form, box, units, system, start);
    iterate = first.inflated(inflation);
    headway = new Headway(iterate.sides().gap());
    theta = new double[form.pieces()];
    predictor = new Direction(form, iterate.sides());
    corrector = new Direction(form, iterate.sides());
    spare = correctors > 0 ? new Direction(form, iterate.sides()) : corrector;
    predict();
  }

  /** Takes a step, and tells whether more of them may help. */
  public boolean step() {
    correct();
    if (!corrector.isFinite()) {
      return false;
    }
    iterate.move(corrector);
    stepSize = corrector.step();
    headway.note(corrector, gap + corrector.gapChange());
    if (headway.isBlocked() && inflation < MOST_INFLATION) {
      inflation *= INFLATION;
      iterate = first.inflated(inflation);
      headway = new Headway(iterate.sides().gap());
    }
    predict();
    return !headway.hasStopped();
  }

  /** Factorises the system at the iterate, and finds the direction in which the gap vanishes. */
  private void predict() {
    Checkpoint.pass();
    residuals = form.residuals(iterate.x());
    slope = form.slope(iterate.x(), iterate.y());
    value = form.smooth().value(iterate.x()) + Vectors.dot(iterate.y(), residuals);
    gap = iterate.sides().gap();
    double length = Math.max(first.length(), units.sizeOfPoint(iterate.x()));
    double force = Math.max(first.force(), units.sizeOfWeights(iterate.y()));
    units.setTheta(system.leastTheta() * first.length() / force, theta);
    iterate.sides().addCompliance(theta);
    system.factor(units.rho(RHO * first.force() / length), theta);
    iterate.sides().aimAtZero();
    solveFor(predictor);
  }

  /** Finds the direction that also keeps the sides' products alike. */
  private void correct() {
    Sides sides = iterate.sides();
    double product = Math.pow(Math.min(1, predictedGap() / gap), 3) * gap / sides.count;
    sides.aimAt(product, Math.min(1, predictor.step() / TRUSTED_STEP), predictor);
    solveFor(corrector);
    for (int c = 0; c < correctors && corrector.step() < LONG_ENOUGH; c++) {
      sides.recenter(
          product,
          corrector,
          Math.min(1, corrector.primalStep() + LONGER),
          Math.min(1, corrector.dualStep() + LONGER));
      solveFor(spare);
      if (!(spare.primalStep() + spare.dualStep()
          > corrector.primalStep() + corrector.dualStep() + LONGER / 10)) {
        return;
      }
      Direction shorter = corrector;
      corrector = spare;
      spare = shorter;
    }
  }

  /** Makes a direction Newton's, to where the sides' products meet their aims. */
  private void solveFor(Direction direction) {
    Vectors.setScaled(direction.dx, -1, slope);
    Vectors.setScaled(direction.dy, -1, residuals);
    iterate.sides().addResiduals(direction.dy);
    system.solve(direction.dx, direction.dy);
    iterate.sides().complete(direction);
  }

  private double predictedGap() {
    return Math.max(0, gap + predictor.gapChange());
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
  public boolean isWithin(double tolerance) {
    return predictedGap() <= tolerance && isFeasible() && headway.isDualFeasibleAfter(predictor);
  }

  /** Returns the Lagrangian's value, which tends to the optimum. */
  public double value() {
    return value;
  }

  /** Returns the iterate, moved along the predictor. It may violate conditions. */
  public double[] point() {
    return Vectors.plus(iterate.x(), predictor.primalStep(), predictor.dx);
  }

  /** Returns the means to make an answer of this iterate. They serve until the next step. */
  public Finish finish() {
    Iterate ahead =
        new Iterate(
            point(),
            Vectors.plus(iterate.y(), predictor.dualStep(), predictor.dy),
            iterate.sides());
    return new Finish(form, box, units, system, ahead, predictor.dExcess);
  }
}
