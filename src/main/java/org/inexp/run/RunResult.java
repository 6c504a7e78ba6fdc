package org.inexp.run;

import java.util.List;
import java.util.Map;

/**
 * How a run ended, whether or not it could be stored.
 *
 * @param x the best point, or empty
 * @param storeFault why the run is not in the store, or an empty text
 */
public record RunResult(RunSummary summary, double[] x, List<String> notices, String storeFault) {
  /** Returns the result of a request that never reached a solver. */
  static RunResult unstarted(RunRequest request, RunStatus status, String message) {
    RunSummary summary =
        new RunSummary(
            0,
            0,
            System.currentTimeMillis(),
            request.name(),
            "",
            String.valueOf(request.file().getFileName()),
            request.file().toString(),
            request.options(),
            request.parameters(),
            Outcome.of(status, message));
    return new RunResult(summary, new double[0], List.of(), "");
  }

  /** Returns the fields of the JSON result, in a map that the caller may add to. */
  public Map<String, Object> resultFields() {
    Map<String, Object> fields = summary.resultFields();
    fields.put("x", x);
    return fields;
  }
}
