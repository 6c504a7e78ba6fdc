package org.inexp.core.internal.interior;

import org.inexp.core.internal.Rounding;

/** Follows how far the gap and the first iterate's infeasibility have fallen. */
final class Headway {
  /** One of the two must fall by half within so many steps. */
  private static final int PATIENCE = 15;

  /**
   * So many steps in a row, each this short, show that the first iterate was too near its sides.
   */
  private static final int BLOCKED_STEPS = 3;

  private static final double SHORT = 0.1;

  /** With this share of the infeasibility left, a correction can remove the rest. */
  private static final double NEARLY_FEASIBLE = 1e-3;

  /** A gap that grows by this factor follows a ray. */
  private static final double DIVERGENCE = 1e6;

  private final double firstGap;
  private boolean diverges;
  private double primalShare = 1;
  private double dualShare = 1;
  private double gapAtProgress = Double.POSITIVE_INFINITY;
  private double shareAtProgress = 1;
  private int idleSteps;
  private int shortSteps;

  Headway(double firstGap) {
    this.firstGap = firstGap;
  }

  void note(Direction taken, double gap) {
    diverges = gap > DIVERGENCE * firstGap;
    primalShare *= 1 - taken.primalStep();
    dualShare *= 1 - taken.dualStep();
    double share = Math.max(primalShare, dualShare);
    shortSteps = taken.step() < SHORT && share > NEARLY_FEASIBLE ? shortSteps + 1 : 0;
    idleSteps++;
    if (gap < gapAtProgress / 2 || (share < shareAtProgress / 2 && share > Rounding.TOLERANCE)) {
      gapAtProgress = Math.min(gapAtProgress, gap);
      shareAtProgress = share;
      idleSteps = 0;
    }
  }

  boolean isBlocked() {
    return !diverges && shortSteps >= BLOCKED_STEPS;
  }

  boolean hasStopped() {
    return diverges || idleSteps >= PATIENCE;
  }

  boolean isPrimalFeasibleAfter(Direction next) {
    return primalShare * (1 - next.primalStep()) <= NEARLY_FEASIBLE;
  }

  boolean isDualFeasibleAfter(Direction next) {
    return dualShare * (1 - next.dualStep()) <= NEARLY_FEASIBLE;
  }
}
