package org.inexp.core.internal.subgradient;

import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Standing;

/**
 * Our additions to SInexPD. The paper's δ only shrinks, and a small δ ends the run however far the
 * optimum is. Here δ can grow again, and a small one leads to a restart.
 */
final class LevelSafeguards {
  static final Ending AT_REST =
      Ending.stalled("Restarts no longer narrow the gap. The bundle method may close it.");

  private static final int DESCENTS_BEFORE_WIDENING = 5;
  private static final int IDLE_RESTARTS = 4;

  private final Standing standing;
  private final double firstDelta;
  private int descents;
  private int idleRestarts;
  private double valueAtRestart = Double.POSITIVE_INFINITY;
  private double gapAtRestart = Double.POSITIVE_INFINITY;

  LevelSafeguards(Standing standing, double firstDelta) {
    this.standing = standing;
    this.firstDelta = firstDelta;
  }

  /** Returns a δ₀ in units of f: the first gap, or else what the first cut promises nearby. */
  static double firstDelta(Standing standing, double[] start, double[] slope) {
    return Double.isFinite(standing.gap())
        ? standing.gap()
        : Vectors.norm(slope) * (1 + Vectors.norm(start)) / 2;
  }

  /** Doubles δ once several levels in a row were reached: it is too timid then. */
  double widened(double delta, Event event) {
    descents = event == Event.DESCENT ? descents + 1 : 0;
    return descents >= DESCENTS_BEFORE_WIDENING
        ? Math.min(2 * delta, Math.max(delta, standing.gap()))
        : delta;
  }

  /** Our δ test. Unlike the paper's, it does not depend on the units of f. */
  boolean isTooSmall(double delta) {
    double floor = Math.max(standing.tolerance() / 4, 16 * Math.ulp(standing.value()));
    return delta
        <= (Double.isFinite(standing.gap()) ? Math.max(floor, 1e-4 * standing.gap()) : floor);
  }

  /** Returns the δ to restart with. */
  double restart() {
    boolean bounded = Double.isFinite(standing.gap());
    boolean helped =
        bounded
            ? standing.gap() < 0.99 * gapAtRestart
            : standing.value() < valueAtRestart - standing.tolerance();
    idleRestarts = helped ? 0 : idleRestarts + 1;
    valueAtRestart = standing.value();
    gapAtRestart = standing.gap();
    return bounded ? standing.gap() : Math.max(firstDelta, Math.abs(standing.value()));
  }

  Optional<Ending> ending() {
    return idleRestarts < IDLE_RESTARTS ? Optional.empty() : Optional.of(AT_REST);
  }
}
