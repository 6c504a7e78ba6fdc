package org.inexp.core.internal.subgradient;

import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;

/**
 * Our additions to SInexPD. The paper's δ only shrinks, and a small δ ends the run however far the
 * optimum is. Here δ can grow again, and a small one leads to a restart.
 */
final class LevelSafeguards {
  private static final Ending AT_REST =
      Ending.handOver("Restarts no longer narrow the gap. The bundle method may close it.");

  private static final int DESCENTS_BEFORE_WIDENING = 5;

  /** A δ below this share of the gap, or this many roundings of f, cannot close the gap. */
  private static final double SMALLEST_SHARE_OF_GAP = 1e-4;

  private static final double SMALLEST_IN_ROUNDINGS = 16;

  /** So many restarts in a row, each of which leaves this share of the gap, are a stall. */
  private static final int IDLE_RESTARTS = 4;

  private static final double IDLE_SHARE = 0.99;

  private final Bracket bracket;
  private final double firstDelta;
  private int descents;
  private int idleRestarts;
  private double valueAtRestart = Double.POSITIVE_INFINITY;
  private double gapAtRestart = Double.POSITIVE_INFINITY;

  LevelSafeguards(Bracket bracket, double firstDelta) {
    this.bracket = bracket;
    this.firstDelta = firstDelta;
  }

  /** Returns a δ₀ in units of f: the first gap, or else what the first cut promises nearby. */
  static double firstDelta(Bracket bracket, double[] start, double[] slope) {
    return Double.isFinite(bracket.gap())
        ? bracket.gap()
        : Vectors.norm(slope) * (1 + Vectors.norm(start)) / 2;
  }

  /** Doubles δ once several levels in a row were reached: they lie too near then. */
  double widened(double delta, Event event) {
    descents = event == Event.DESCENT ? descents + 1 : 0;
    return descents >= DESCENTS_BEFORE_WIDENING
        ? Math.min(2 * delta, Math.max(delta, bracket.gap()))
        : delta;
  }

  /** Our δ test. Unlike the paper's, it does not depend on the units of f. */
  boolean isTooSmall(double delta) {
    double floor =
        Math.max(bracket.tolerance() / 4, SMALLEST_IN_ROUNDINGS * Math.ulp(bracket.bestValue()));
    return delta
        <= (Double.isFinite(bracket.gap())
            ? Math.max(floor, SMALLEST_SHARE_OF_GAP * bracket.gap())
            : floor);
  }

  /** Returns the δ to restart with. */
  double restart() {
    boolean bounded = Double.isFinite(bracket.gap());
    boolean helped =
        bounded
            ? bracket.gap() < IDLE_SHARE * gapAtRestart
            : bracket.bestValue() < valueAtRestart - bracket.tolerance();
    idleRestarts = helped ? 0 : idleRestarts + 1;
    valueAtRestart = bracket.bestValue();
    gapAtRestart = bracket.gap();
    return bounded ? bracket.gap() : Math.max(firstDelta, Math.abs(bracket.bestValue()));
  }

  Optional<Ending> ending() {
    return idleRestarts < IDLE_RESTARTS ? Optional.empty() : Optional.of(AT_REST);
  }
}
