package org.inexp.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inexp.core.Phase;
import org.inexp.core.Result;

/**
 * A run's figures: final, or the latest while it runs. A number that is missing is NaN.
 *
 * @param plan the phases that ran; none if it never began, or if the store holds none
 */
public record Outcome(
    RunStatus status,
    String message,
    double objective,
    double bound,
    int iterations,
    int levels,
    long objectiveCalls,
    long oracleCalls,
    double seconds,
    List<Phase> plan) {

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
        result.seconds(),
        result.plan());
  }

  /** Returns the outcome of a run that has no figures. */
  public static Outcome of(RunStatus status, String message) {
    return new Outcome(status, message, Double.NaN, Double.NaN, 0, 0, 0, 0, 0, List.of());
  }

  public double gap() {
    return Math.abs(objective - bound);
  }

  /** Returns the plan as JSON has it, in a result and in the store. */
  public List<Map<String, Object>> planFields() {
    List<Map<String, Object>> phases = new ArrayList<>();
    for (Phase phase : plan) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("phase", phase.name());
      fields.put("projection", phase.projection());
      fields.put("iterations", phase.iterations());
      phases.add(fields);
    }
    return phases;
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
        seconds,
        plan);
  }

  public Outcome endedAs(RunStatus end, String reason) {
    return new Outcome(
        end,
        reason,
        objective,
        bound,
        iterations,
        levels,
        objectiveCalls,
        oracleCalls,
        seconds,
        plan);
  }
}
