package org.inexp.core.internal.bundle;

import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.CheckedSet;

/** A very long step and its projection, which show where the set ends in that direction. */
final class LongStep {
  /** The rounding of a projection, as a share of the step. */
  private static final double ROUNDING = 1e-15;

  /** On a curved boundary the projection only nears its limit, to this share of its move. */
  private static final double SETTLED = 1e-9;

  /** How much longer the second step is. */
  private static final double LONGER = 1e3;

  private final double[] center;
  private final double t;
  private final double[] trial;
  private final double[] end;

  /** How far the projection moved during the step's second half. */
  private final double[] lateMove;

  private LongStep(CheckedSet set, double[] center, double t, double[] direction) {
    this.center = center;
    this.t = t;
    trial = Vectors.plus(center, t, direction);
    end = set.project(trial);
    lateMove = Vectors.difference(end, set.project(Vectors.plus(center, t / 2, direction)));
  }

  /** Takes the step, and a longer one if the projection may still be crossing a face. */
  static LongStep take(CheckedSet set, double[] center, double[] direction) {
    double extent = 1 + Vectors.norm(center);
    double t =
        Math.min(
            ProximityControl.LONGEST_STEP * extent / Vectors.norm(direction),
            Double.MAX_VALUE / LONGER);
    LongStep step = new LongStep(set, center, t, direction);
    boolean creeps =
        Vectors.maxAbs(step.lateMove) <= extent
            && IntStream.range(0, center.length)
                .anyMatch(j -> step.normal(j) != 0 && !step.isStopped(j));
    return creeps ? new LongStep(set, center, LONGER * t, direction) : step;
  }

  /** Tells whether the set holds a coordinate back, however long the step. */
  boolean isStopped(int j) {
    return normal(j) != 0
        && Math.abs(lateMove[j])
            <= ROUNDING * Math.abs(trial[j] - center[j]) + SETTLED * Math.abs(move(j));
  }

  /** Returns the part of the direction that the projection took back: a normal of the set. */
  double normal(int j) {
    return (trial[j] - end[j]) / t;
  }

  double move(int j) {
    return end[j] - center[j];
  }
}
