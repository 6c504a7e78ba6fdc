package org.inexp.run;

import org.inexp.core.Result;

/** A run's figures: final, or the latest while it runs. A number that is missing is NaN. */
public record Outcome(
    RunStatus status,
    String message,
    double objective,
    double bound,
    int iterations,
    int levels,
    long objectiveCalls,
    long oracleCalls,
    double seconds) {

  public static Outcome of(Result result) {
    return new Outcome(
        RunStatus.of(result.status()),
        result.message(),
        result.objective(),
        result.bound().orElse(Double.NaN),
        result.iterations(),
        result.levels(),
        result.objectiveCalls(),
        result.oracleCalls(),
        result.seconds());
  }

  /** Returns the outcome of a run that has no figures. */
  public static Outcome of(RunStatus status, String message) {
    return new Outcome(status, message, Double.NaN, Double.NaN, 0, 0, 0, 0, 0);
  }

  public double gap() {
    return Math.abs(objective - bound);
  }

  public Outcome withoutValues() {
    return new Outcome(
        status,
        message,
        Double.NaN,
        Double.NaN,
        iterations,
        levels,
        objectiveCalls,
        oracleCalls,
        seconds);
  }

  public Outcome endedAs(RunStatus end, String reason) {
    return new Outcome(
        end, reason, objective, bound, iterations, levels, objectiveCalls, oracleCalls, seconds);
  }
}
