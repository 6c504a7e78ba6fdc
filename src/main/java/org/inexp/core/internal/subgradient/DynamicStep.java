package org.inexp.core.internal.subgradient;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Rule 3 with the target levels of SInexPD, Algorithm 2. Step 1, the record, is the solve's
 * incumbent. The paper's preset has no safeguards.
 */
final class DynamicStep implements StepRule {
  /** The paper's experiments stop once δ is this share of 1 + |f|. */
  private static final double PAPER_TEST = 1e-3;

  private final Solve solve;
  private final Bracket record;
  private final TargetStep step;
  private final @Nullable LevelSafeguards safeguards;
  private double delta;

  /** R; NaN until the first step has set it. */
  private double pathBound;

  /** σ. */
  private double path;

  /** The record when this level began. */
  private double levelRecord;

  DynamicStep(Solve solve, double[] start, double[] slope) {
    this.solve = solve;
    record = solve.bracket();
    step = TargetStep.of(solve, 2);
    boolean preset = solve.options().paperPreset();
    // Step 0
    delta =
        solve
            .options()
            .delta0()
            .orElse(
                preset
                    ? Vectors.norm(slope) / 2
                    : LevelSafeguards.firstDelta(record, start, slope));
    pathBound = solve.options().pathBound().orElse(Double.NaN);
    levelRecord = record.bestValue();
    safeguards = preset ? null : new LevelSafeguards(record, delta);
    solve.parameter("delta0", delta);
    solve.options().pathBound().ifPresent(given -> solve.parameter("pathBound", given));
  }

  @Override
  public Event observe(double value) {
    Event event = Event.NONE;
    if (value <= levelRecord - delta / 2 && value < levelRecord) { // Step 3
      event = Event.DESCENT;
    } else if (path > pathBound) { // Step 4
      event = Event.OSCILLATION;
      delta /= 2;
    }
    if (event == Event.NONE) {
      return event;
    }
    path = 0;
    levelRecord = record.bestValue();
    if (safeguards != null) {
      delta = safeguards.widened(delta, event);
      if (safeguards.isTooSmall(delta)) {
        delta = safeguards.restart();
        pathBound *= 2;
        return Event.RESTART;
      }
    }
    return event;
  }

  @Override
  public Optional<Ending> ending() {
    solve.trace().level(level(), delta);
    if (safeguards != null) {
      return safeguards.ending();
    }
    return delta <= PAPER_TEST * (1 + Math.abs(record.bestValue()))
        ? Optional.of(Ending.converged("The paper's test on δ passed. That alone proves nothing."))
        : Optional.empty();
  }

  @Override
  public List<Double> state() {
    return List.of(delta, pathBound, path, levelRecord);
  }

  @Override
  public void resume(List<Double> state) {
    delta = state.get(0);
    pathBound = state.get(1);
    path = state.get(2);
    levelRecord = state.get(3);
  }

  /** Step 5. */
  private double level() {
    return levelRecord - delta;
  }

  @Override
  public double largestEpsilon(int k, double value) {
    return step.largestEpsilon(k, value - level());
  }

  @Override
  public double stepSize(int k, double value, double subgradientNorm) {
    return step.stepSize(k, value - level(), subgradientNorm);
  }

  @Override
  public void stepped(double length, double moved) {
    if (Double.isNaN(pathBound)) {
      // An inexact projection may return x₀ itself.
      pathBound = moved > 0 ? moved : length;
      solve.parameter("pathBound", pathBound);
    }
    path += length; // Step 6
  }
}
