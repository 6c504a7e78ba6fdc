package org.inexp.core.internal.solve;

import java.util.function.DoubleSupplier;

/**
 * Judges whether a phase should hand over. Each time that its work has grown by half, the digits
 * that it has gained since tell how long it would still need. It hands over once that, and what it
 * has spent, both exceed its successor's cost.
 */
public final class Pace {
  private static final double GROWTH = 1.5;

  private final double leastCost;
  private final DoubleSupplier cost;
  private double lastSeconds;
  private double lastGap = Double.POSITIVE_INFINITY;
  private boolean isTooSlow;

  /**
   * Takes the nominal seconds that the next phase would need.
   *
   * @param leastCost a lower limit on them, since they may be costly to work out
   */
  public Pace(double leastCost, DoubleSupplier cost) {
    this.leastCost = leastCost;
    this.cost = cost;
  }

  /** Takes the nominal seconds spent so far, and the gap as a multiple of the tolerance. */
  public boolean isTooSlow(double seconds, double gap) {
    if (seconds >= GROWTH * lastSeconds) {
      double gained = Math.log(lastGap / gap);
      double needed =
          gained > 0 && gap > 1
              ? (seconds - lastSeconds) * Math.log(gap) / gained
              : Double.POSITIVE_INFINITY;
      double stake = Math.min(needed, seconds);
      isTooSlow |= stake > leastCost && stake > cost.getAsDouble();
      lastSeconds = seconds;
      lastGap = gap;
    }
    return isTooSlow;
  }

  /** Tells whether it has judged so. */
  public boolean wasTooSlow() {
    return isTooSlow;
  }
}
