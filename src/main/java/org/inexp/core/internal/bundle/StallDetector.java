package org.inexp.core.internal.bundle;

import java.util.Arrays;
import org.inexp.core.internal.solve.Bracket;

/** Notices when neither the best value nor the gap improves any more. */
final class StallDetector {
  /** A gap that keeps more than this share of itself has not narrowed. */
  private static final double UNCHANGED = 0.999;

  /** So many steps without progress are a stall, and so are these few if all go to one point. */
  private static final int PATIENCE = 500;

  private static final int REPEATS = 5;

  private final Bracket bracket;
  private double gapAtProgress = Double.POSITIVE_INFINITY;
  private double valueAtProgress = Double.POSITIVE_INFINITY;
  private int lastProgress;
  private double[] lastPoint = new double[0];
  private int repeats;

  StallDetector(Bracket bracket) {
    this.bracket = bracket;
  }

  /** Takes note of the gap in iteration k, and of the point that would come next. */
  boolean hasStopped(int k, double gap, double[] next, int patience) {
    boolean better = bracket.bestValue() < valueAtProgress - bracket.tolerance();
    if (better || gap < UNCHANGED * gapAtProgress) {
      gapAtProgress = Math.min(gapAtProgress, gap);
      valueAtProgress = bracket.bestValue();
      lastProgress = k;
    }
    repeats = lastProgress < k && Arrays.equals(next, lastPoint) ? repeats + 1 : 0;
    lastPoint = next;
    return repeats >= REPEATS || k - lastProgress >= Math.min(patience, PATIENCE);
  }

  /** Counts from iteration k again, after progress of another kind or a change of method. */
  void restart(int k) {
    gapAtProgress = Double.POSITIVE_INFINITY;
    lastProgress = k;
    repeats = 0;
  }
}
