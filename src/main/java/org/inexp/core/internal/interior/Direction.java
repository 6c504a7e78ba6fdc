package org.inexp.core.internal.interior;

import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.saddle.SaddleForm;

/** A Newton direction, and how far it can be followed. Its arrays are filled anew in each step. */
final class Direction {
  /** A step goes this share of the way to the nearest side. */
  private static final double STEP_SHARE = 0.995;

  final double[] dx;
  final double[] dy;
  final double[] dExcess;

  /** A quadratic term puts x into the dual equations, so that both must move alike. */
  private final boolean hasOneStep;

  private double primalStep;
  private double dualStep;
  private double gapChange;

  Direction(SaddleForm form, Sides sides) {
    dx = new double[form.variables()];
    dy = new double[form.pieces()];
    dExcess = new double[sides.count];
    hasOneStep = !form.smooth().quadratic().isEmpty();
  }

  /**
   * Sets the steps.
   *
   * @param primalRate the largest share of an excess that a full step takes away
   * @param dualRate likewise for a room
   * @param byPrimal the change of the gap for each unit of the primal step; the others likewise
   */
  void measure(double primalRate, double dualRate, double byPrimal, double byDual, double byBoth) {
    double slower = hasOneStep ? Math.max(primalRate, dualRate) : 0;
    primalStep = Math.min(1, STEP_SHARE / Math.max(slower, primalRate));
    dualStep = Math.min(1, STEP_SHARE / Math.max(slower, dualRate));
    gapChange = primalStep * byPrimal + dualStep * byDual + primalStep * dualStep * byBoth;
  }

  double primalStep() {
    return primalStep;
  }

  double dualStep() {
    return dualStep;
  }

  double step() {
    return Math.min(primalStep, dualStep);
  }

  double gapChange() {
    return gapChange;
  }

  boolean isFinite() {
    return Double.isFinite(gapChange + Vectors.sum(dx));
  }
}
