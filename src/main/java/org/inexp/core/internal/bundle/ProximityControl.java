package org.inexp.core.internal.bundle;

/**
 * Adapts the proximal parameter t, after Kiwiel (1990). It compares values of f only with each
 * other, so the units of f do not matter.
 */
final class ProximityControl {
  /** t changes only after so many steps of one kind, lest it swing to and fro. */
  private static final int STREAK = 3;

  /** An inner loop is long from this many LO calls for each new cut. */
  private static final int LONG_LOOP = 15;

  /** t has held a step back if ‖d‖²/t is more than this share of the predicted decrease. */
  private static final double HELD_BACK = 1e-3;

  /** A serious step is good if f fell by this share of the prediction. */
  private static final double GOOD = 0.5;

  /** Interpolation changes t by this factor at most. */
  private static final double LARGEST_CHANGE = 10;

  /** With steps this many times longer than the problem is wide, the QP has no digits left. */
  private static final double LONGEST_STEP = 1e12;

  /** A slope must be followed down to its last digits, which the QP over rows can resolve. */
  private static final double LONGEST_STEP_TO_BALANCE = 1e16;

  /**
   * A sum of models learns so fast that long runs of null steps are rare, even under far too large
   * a t. There the second in a row lowers t, if f has risen by this share of the prediction.
   */
  private static final double OVERSHOT = 0.3;

  private final boolean hasGroups;
  private double extent;
  private double t;

  /** Serious steps in a row since t changed, or minus the null steps. */
  private int streak;

  private int longLoops;

  ProximityControl(double extent, double firstT, boolean hasGroups) {
    this.hasGroups = hasGroups;
    this.extent = extent;
    t = firstT;
  }

  double t() {
    return t;
  }

  /** Tells whether t held a step back. If only the model and the set did, a larger t is no use. */
  boolean heldBack(double squaredLength, double decrease) {
    return squaredLength / t > HELD_BACK * decrease;
  }

  /** Takes note that f fell by this share of the prediction. */
  void afterSeriousStep(double share, boolean heldBack) {
    if (heldBack && share >= GOOD && streak > 0) {
      scale(Math.min(LARGEST_CHANGE, interpolated(share)), 1);
    } else if (heldBack && streak > STREAK) {
      scale(2, 1);
    } else {
      streak = Math.max(1, streak + 1);
    }
  }

  /** Takes note of a null step, whose cut misses f(x̂) by this multiple of the prediction. */
  void afterNullStep(double share, double error) {
    if ((error > 1 && streak < -STREAK) || (hasGroups && share < -OVERSHOT && streak < 0)) {
      scale(Math.max(1 / LARGEST_CHANGE, interpolated(share)), -1);
    } else {
      streak = Math.min(-1, streak - 1);
    }
  }

  /**
   * Takes note of the LO calls that a step took for each new cut. A short step from deep inside the
   * set is a mean of very many vertices, so inner loops that stay long call for a larger t.
   */
  void afterPasses(int passes, boolean heldBack) {
    longLoops = heldBack && passes >= LONG_LOOP ? longLoops + 1 : 0;
    if (longLoops == STREAK) {
      longLoops = 0;
      scale(16, 0);
    }
  }

  /**
   * Takes note that the halfspaces fell short at this t. A long step sees much of a curved set, and
   * needs very many of them.
   */
  void afterUnfinishedProjection(double tried) {
    t = Math.min(t, tried / 4);
    streak = 0;
  }

  /** Keeps a step along a slope from predicting more than this decrease. */
  void limit(double decrease, double slopeNorm) {
    double largest = decrease / slopeNorm / slopeNorm;
    t = largest > 0 ? Math.min(t, largest) : t;
  }

  int streak() {
    return streak;
  }

  /** Goes on where a step along a slope predicted this decrease. */
  void resume(double decrease, double slopeNorm, int earlierStreak) {
    streak = earlierStreak;
    double wanted = decrease / slopeNorm / slopeNorm;
    t = wanted > 0 && Double.isFinite(wanted) ? wanted : t;
  }

  /** Tells whether a larger t would be of any use. */
  boolean canRaise(double slopeNorm, double centerNorm, boolean toBalance) {
    return slopeNorm > 0
        && t * slopeNorm
            < (toBalance ? LONGEST_STEP_TO_BALANCE : LONGEST_STEP) * (extent + centerNorm);
  }

  void raise() {
    scale(4, 0);
  }

  /** Lowers t, or returns false if it is as small as is of any use. */
  boolean lower(double slopeNorm) {
    boolean useful = t * slopeNorm > extent / LONGEST_STEP / LONGEST_STEP;
    scale(useful ? 0.25 : 1, 0);
    return useful;
  }

  /** Starts again from short steps, since a huge t may be what has cost the QP its digits. */
  void afterStall(double slopeNorm, double tolerance) {
    double small = tolerance / slopeNorm / slopeNorm;
    t = small > 0 && Double.isFinite(small) ? small : t;
    streak = 0;
  }

  /**
   * Returns how far f may fall across the problem, at the slope that led to a step of this length.
   */
  double fallOverExtent(double step) {
    return extent * step / t;
  }

  /** Keeps the decrease that a step predicts, in a metric where slopes are this much longer. */
  void convert(double slopeRatio) {
    if (slopeRatio > 0 && Double.isFinite(slopeRatio)) {
      extent /= slopeRatio;
      t = t / slopeRatio / slopeRatio;
    }
  }

  /** Returns the best multiple of the step, were f a parabola along it. */
  private static double interpolated(double share) {
    return share < 1 ? 0.5 / (1 - share) : Double.POSITIVE_INFINITY;
  }

  private void scale(double factor, int newStreak) {
    t *= factor;
    streak = newStreak;
  }
}
