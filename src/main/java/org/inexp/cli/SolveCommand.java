package org.inexp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inexp.core.ProblemException;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.execution.Execution;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.Restarts;
import org.inexp.run.store.RunStore;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp solve}. */
final class SolveCommand implements Subcommand {
  static final String NO_SAVE = "--no-save";
  private static final String AGAIN = "--again";
  static final String FROM = "--from";

  @Override
  public CommandSpec spec() {
    return new Flags(
            "solve",
            "FILE [OPTIONS]",
            "Solves a problem file (.json) or a plugin (.js, .mjs), and stores the run. Options"
                + " win over the file's solver block. Ctrl+C stops with the best point so far.")
        .positional("0..1")
        .parameters()
        .values(
            Flags.REPORT, "1", "FILE", "Writes a report: .html, .pdf, .csv or .json. Repeatable.")
        .value(Flags.NAME, "TEXT", "Names the run.")
        .flag(NO_SAVE, "Leaves the run out of the store.")
        .value(AGAIN, "RUN", "In place of FILE: repeats a stored run from its stored source.")
        .value(
            FROM,
            "RUN",
            "Starts from a stored run's best point, with what it learnt that still holds. Without FILE it continues that run.")
        .solverOptions()
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    RunRequest request = request(arguments);
    List<Path> reports = arguments.reports(Flags.REPORT);
    Execution execution =
        arguments.has(NO_SAVE)
            ? Execution.unstored(request, !reports.isEmpty())
            : Execution.stored(request, arguments.workspace());
    return solve(execution, reports, terminal);
  }

  private static RunRequest request(Arguments arguments) {
    if (!arguments.has(AGAIN) && !arguments.has(FROM)) {
      return arguments.request();
    }
    boolean hasFile = !arguments.positional().isEmpty();
    if (arguments.has(AGAIN) && hasFile) {
      throw new ProblemException("--again takes one run, and no FILE beside it.");
    }
    try (RunStore store = RunStore.openToRead(arguments.workspace())) {
      Restarts restarts = new Restarts(store);
      if (!arguments.has(FROM)) {
        return arguments.appliedTo(restarts.repetition(run(AGAIN, arguments, store)));
      }
      Run earlier = run(FROM, arguments, store);
      if (!hasFile && !arguments.has(AGAIN)) {
        return arguments.appliedTo(restarts.continuation(earlier));
      }
      RunRequest problem =
          hasFile ? arguments.request() : arguments.appliedTo(run(AGAIN, arguments, store).again());
      return problem.startingFrom(restarts.origin(earlier));
    }
  }

  static Run run(String option, Arguments arguments, RunStore store) {
    List<String> word = List.of(arguments.value(option).orElseThrow());
    if (RunNumbers.resolve(word, store).size() > 1) {
      throw new ProblemException(option + " takes one run. Give its number, or last.");
    }
    return RunNumbers.load(word, store).get(0);
  }

  /** Solves, prints the result, and writes the reports. */
  static ExitStatus solve(Execution execution, List<Path> reports, Terminal terminal) {
    RunResult result = cancellably(execution, new ProgressWatcher(terminal, ""));
    Run run = execution.snapshot();
    if (terminal.wantsJson()) {
      terminal.printJson(jsonFields(result, run));
    } else if (result.summary().outcome().status() == RunStatus.FAILED) {
      terminal.fail(result.summary().outcome().message());
    } else {
      terminal.print(RunText.summary(run));
    }
    execution.bug().ifPresent(terminal::showTrace);
    if (!result.storeFault().isEmpty()) {
      terminal.warn(result.storeFault());
    }
    // A problem that did not load has nothing to report, and must not replace an earlier report.
    return run.problem().dimension() == 0
        ? ExitStatus.of(result)
        : ExitStatus.of(result).orWorse(Exports.write(List.of(run), reports, terminal));
  }

  /** Solves, while a signal cancels. */
  static RunResult cancellably(Execution execution, Execution.Watcher watcher) {
    Signals signals = Signals.cancelling(execution.control()::cancel);
    try (signals) {
      return execution.run(watcher);
    }
  }

  static Map<String, Object> jsonFields(RunResult result, Run run) {
    Map<String, Object> fields = result.resultFields();
    if (!run.problem().labels().isEmpty()) {
      fields.put("labels", run.problem().labels());
    }
    return fields;
  }
}
