package org.inexp.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.inexp.input.options.SolverSettings;
import org.inexp.run.request.Parent;
import org.inexp.run.request.RunRequest;

/**
 * How a run ended, whether or not it could be stored.
 *
 * @param answer without its mixture, which only the store and reports have
 * @param storeFault why the run is not in the store, or an empty text
 * @param bug whether it failed through a fault of ours
 */
public record RunResult(
    RunSummary summary, RunAnswer answer, List<String> notices, String storeFault, boolean bug) {
  /** Returns the result of a request that never reached a solver. */
  public static RunResult unstarted(RunRequest request, RunStatus status, String message) {
    RunSummary summary =
        new RunSummary(
            0,
            0,
            System.currentTimeMillis(),
            request.name(),
            "",
            String.valueOf(request.file().getFileName()),
            request.file().toString(),
            SolverSettings.merged(Map.of(), request.options()),
            request.parameters(),
            request.origin().point().length > 0 ? request.origin().parent() : Parent.NONE,
            Outcome.of(status, message));
    return new RunResult(summary, RunAnswer.NONE, List.of(), "", false);
  }

  /** Returns the fields of the JSON result for an ending outside any run. */
  public static Map<String, Object> fieldsWithoutRun(RunStatus status, String message) {
    RunRequest none = RunRequest.of(Path.of(""), Map.of(), Map.of());
    return unstarted(none, status, message).resultFields();
  }

  /** Returns the best point, which may be empty. */
  public double[] x() {
    return answer.x();
  }

  /** Returns the fields of the JSON result, in a map that the caller may add to. */
  public Map<String, Object> resultFields() {
    Map<String, Object> fields = summary.resultFields(answer);
    fields.put(
        "notices",
        storeFault.isEmpty()
            ? notices
            : Stream.concat(notices.stream(), Stream.of(storeFault)).toList());
    return fields;
  }
}
