package org.inexp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.inexp.core.ProblemException;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.request.RunRequest;
import org.inexp.run.request.Sweep;
import org.inexp.run.store.RunStore;
import org.inexp.run.worker.Job;
import org.inexp.run.worker.RunService;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp sweep}. */
final class SweepCommand implements Subcommand {
  private static final String VARY = "--vary";
  private static final String JOBS = "--jobs";
  private static final String SHARD = "--shard";

  @Override
  public CommandSpec spec() {
    return new Flags(
            "sweep",
            "FILE --vary KEY=A,B,... [OPTIONS]",
            "Solves once for each combination of values, and stores every run.")
        .positional("0..1")
        .values(
            VARY,
            "1",
            "KEY=A,B,...",
            "KEY is a solver option or param.NAME. 1..20 stands for those whole numbers."
                + " Repeatable.")
        .value(JOBS, "N", "Solves N runs side by side. Default: 1.")
        .value(SHARD, "I/N", "Solves only the I-th of N shares, I from 1 to N, for a cluster.")
        .parameters()
        .values(Flags.REPORT, "1", "FILE", "Writes a comparison of the runs. Repeatable.")
        .value(Flags.NAME, "TEXT", "Names the runs.")
        .solverOptions()
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    RunRequest base = arguments.request();
    Map<String, List<String>> varied = Sweep.parse(arguments.values(VARY));
    if (varied.isEmpty()) {
      throw new ProblemException("Say what to vary, as in --vary step=dynamic,exogenous.");
    }
    List<RunRequest> requests =
        Shard.parse(arguments.value(SHARD).orElse("1/1")).of(Sweep.expand(base, varied));
    List<Path> reports = arguments.reports(Flags.REPORT);
    List<RunResult> results;
    try (RunService service = new RunService(arguments.workspace(), jobs(arguments))) {
      results = solveAll(requests, service, terminal);
    }
    if (terminal.wantsJson()) {
      terminal.printJson(results.stream().map(SweepCommand::fields).toList());
    } else {
      terminal.print(table(List.copyOf(varied.keySet()), requests, results, terminal.width()));
    }
    showTroubles(results, terminal);
    ExitStatus status =
        results.stream().map(ExitStatus::of).reduce(ExitStatus.SUCCESS, ExitStatus::orWorse);
    return reports.isEmpty()
        ? status
        : status.orWorse(export(results, reports, arguments.workspace(), terminal));
  }

  private static int jobs(Arguments arguments) {
    String text = arguments.value(JOBS).orElse("1");
    if (!text.matches("[1-9]\\d{0,2}")) {
      throw new ProblemException(
          "--jobs is \"" + text + "\", but it must be a whole number from 1 to 999.");
    }
    return Integer.parseInt(text);
  }

  private static List<RunResult> solveAll(
      List<RunRequest> requests, RunService service, Terminal terminal) {
    Signals signals = Signals.cancelling(service::cancelAll);
    try (signals) {
      List<Job> jobs = requests.stream().map(service::submit).toList();
      if (signals.wasReceived()) {
        service.cancelAll();
      }
      for (Job job : jobs) {
        while (terminal.isLive() && !job.result().isDone()) {
          int done = jobs.size() - service.jobs().size();
          terminal.showProgress(done + " of " + jobs.size() + " runs done");
          job.result()
              .thenApply(result -> true)
              .completeOnTimeout(false, 200, TimeUnit.MILLISECONDS)
              .join();
        }
      }
      return jobs.stream().map(job -> job.result().join()).toList();
    }
  }

  private static Map<String, Object> fields(RunResult result) {
    return RunText.listFields(result.summary(), result.resultFields());
  }

  private static String table(
      List<String> keys, List<RunRequest> requests, List<RunResult> results, int width) {
    List<String> titles = new ArrayList<>(List.of("run"));
    titles.addAll(keys);
    titles.addAll(RunText.OUTCOME_TITLES);
    TextTable table =
        new TextTable("r" + "l".repeat(keys.size()) + RunText.OUTCOME_ALIGNMENT).row(titles);
    for (int i = 0; i < results.size(); i++) {
      long id = results.get(i).summary().id();
      List<String> row = new ArrayList<>(List.of(id == 0 ? "-" : Long.toString(id)));
      for (String key : keys) {
        row.add(Sweep.valueOf(requests.get(i), key));
      }
      row.addAll(RunText.outcomeCells(results.get(i).summary().outcome()));
      table.row(row);
    }
    return table.textWithin(width, List.of("f calls", "LO calls", "time", "gap"));
  }

  /** Prints each distinct notice and fault once, since the runs of a sweep share most of them. */
  private static void showTroubles(List<RunResult> results, Terminal terminal) {
    List<String> lines = new ArrayList<>();
    for (RunResult result : results) {
      result.notices().forEach(notice -> lines.add("Notice: " + notice));
      if (result.summary().outcome().status() == RunStatus.FAILED) {
        lines.add("Failed: " + result.summary().outcome().message());
      }
      lines.add(result.storeFault());
    }
    lines.stream().filter(line -> !line.isEmpty()).distinct().forEach(terminal::warn);
  }

  private static ExitStatus export(
      List<RunResult> results, List<Path> reports, Path workspace, Terminal terminal) {
    List<Run> runs;
    try (RunStore store = RunStore.openToRead(workspace)) {
      runs =
          results.stream()
              .map(result -> store.load(result.summary().id()))
              .flatMap(Optional::stream)
              .toList();
    }
    if (runs.isEmpty()) {
      terminal.warn("No report was written, since no run was stored.");
      return results.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }
    return Exports.write(runs, reports, terminal);
  }
}
