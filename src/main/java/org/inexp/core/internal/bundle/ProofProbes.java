package org.inexp.core.internal.bundle;

/**
 * The steps that promise nothing, and only gather cuts around the centre for a proof. A short one
 * learns no new slope. A long one is bent by the set, and its cut lies far below the optimum.
 */
final class ProofProbes {
  private static final double GROWTH = 16;

  /** A probe is about right where f rises by this many tolerances. */
  private static final double RISE = 1e3;

  /** After so many with no better balance, a proof is out of reach. */
  private static final int PATIENCE = 60;

  private final Reach reach;
  private double length;
  private int fruitless;

  ProofProbes(Reach reach) {
    this.reach = reach;
    length = reach.length();
  }

  /** Raising t lengthens a step fourfold at most. */
  boolean isLongEnough(double step) {
    return step >= Math.min(length, reach.length()) / 4;
  }

  boolean isTooLong(double step) {
    return step > 2 * length;
  }

  void afterSeriousStep(double step) {
    length = step > 0 && Double.isFinite(length) ? GROWTH * GROWTH * step : length;
  }

  /** Takes note of a probe at whose end f has risen by so many tolerances. */
  void afterProbe(double step, double rise) {
    fruitless++;
    if (rise > RISE && step > 0 && Double.isFinite(length)) {
      length = Math.min(length, 4 * step * Math.max(1 / GROWTH, Math.sqrt(RISE / rise)));
    } else if (rise < 1) {
      length = Math.max(length, 4 * GROWTH * step);
    }
  }

  boolean areFruitless() {
    return fruitless >= PATIENCE;
  }

  void countAfresh() {
    fruitless = 0;
  }
}
