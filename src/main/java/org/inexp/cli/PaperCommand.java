package org.inexp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Control;
import org.inexp.core.paper.PaperInstance;
import org.inexp.core.paper.PaperTable;
import org.inexp.input.LoadedProblem;
import org.inexp.input.options.SolverOption;
import org.inexp.report.Reports;
import org.inexp.report.document.PaperReport;
import org.inexp.report.text.Numbers;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.execution.Execution;
import org.inexp.run.history.OuterTrace;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp paper}. */
final class PaperCommand implements Subcommand {
  private volatile Control current = new Control();
  private ExitStatus status = ExitStatus.SUCCESS;

  @Override
  public CommandSpec spec() {
    return new Flags(
            "paper",
            "[--out FILE] [OPTIONS]",
            "Reproduces Table 1 of Aguiar, Ferreira and Prudente, \"Subgradient method with"
                + " feasible inexact projections for constrained convex optimization problems\"."
                + " The runs are not stored.")
        .values(Flags.OUT, "1", "FILE", "Writes a report that also has Figure 1. Repeatable.")
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    List<Path> reports = arguments.reports(Flags.OUT);
    List<Run> rows = new ArrayList<>();
    try (Signals signals = Signals.cancelling(() -> current.cancel())) {
      for (int n : PaperTable.DIMENSIONS) {
        terminal.showProgress("n = " + n + "  Generating...");
        rows.add(solve(PaperTable.instance(n), signals, terminal));
        if (status == ExitStatus.CANCELLED) {
          break;
        }
      }
      if (terminal.wantsJson()) {
        terminal.printJson(rows.stream().map(PaperCommand::fields).toList());
      } else {
        terminal.print(table(rows));
      }
      if (status != ExitStatus.CANCELLED && !reports.isEmpty()) {
        Run figure = solve(PaperTable.figureInstance(), signals, terminal);
        for (Path file : reports) {
          Exports.announce(file, Reports.writePaper(rows, figure, file), terminal);
        }
      }
    }
    return status;
  }

  private Run solve(PaperInstance instance, Signals signals, Terminal terminal) {
    int n = instance.problem().dimension();
    Execution execution =
        Execution.of(
            new LoadedProblem(
                "The paper's problem, n = " + n,
                "The least ℓ₁ norm over an ellipsoid within x ≥ 0.",
                instance.problem().withOptimum(instance.optimum()),
                Map.of(SolverOption.PRESET.key(), "paper"),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                LoadedProblem.JavaScript.UNUSED));
    current = execution.control();
    if (signals.wasReceived()) {
      current.cancel();
    }
    RunResult result = execution.run(new ProgressWatcher(terminal, "n = " + n + "  "));
    status = status.orWorse(ExitStatus.of(result));
    return execution.snapshot();
  }

  private static double delta(Run run) {
    double[] deltas = run.trace().column(OuterTrace.Column.DELTA);
    return deltas.length == 0 ? Double.NaN : deltas[deltas.length - 1];
  }

  private static Map<String, Object> fields(Run run) {
    PaperTable.Row published = PaperTable.published(run.problem().dimension());
    Map<String, Object> fields = run.resultFields();
    fields.put("n", run.problem().dimension());
    fields.put("nonzeros", PaperReport.nonzeros(run.x()));
    fields.put("delta", delta(run));
    fields.put("optimum", run.problem().optimum());
    fields.put(
        "published",
        Map.of(
            "iterations", published.iterations(),
            "levels", published.levels(),
            "nonzeros", published.nonzeros(),
            "objective", published.objective(),
            "delta", published.delta()));
    return fields;
  }

  private static String table(List<Run> rows) {
    TextTable table =
        new TextTable("rlrrrrrrl")
            .row("n", "", "k", "ℓ", "nonzeros", "f", "δ", "true optimum", "status");
    for (Run run : rows) {
      Outcome ours = run.summary().outcome();
      PaperTable.Row published = PaperTable.published(run.problem().dimension());
      table.row(
          Integer.toString(published.n()),
          "this run",
          Numbers.count(ours.iterations()),
          Numbers.count(ours.levels()),
          Numbers.count(PaperReport.nonzeros(run.x())),
          Numbers.precise(ours.objective()),
          Numbers.brief(delta(run)),
          Numbers.precise(run.problem().optimum()),
          ours.status().label());
      table.row(
          "",
          "published",
          Numbers.count(published.iterations()),
          Numbers.count(published.levels()),
          Numbers.count(published.nonzeros()),
          Numbers.precise(published.objective()),
          Numbers.brief(published.delta()));
    }
    return "Table 1: SInexPD on the least ℓ₁ norm over an ellipsoid within x ≥ 0.\n\n"
        + table.text("")
        + "\n\nk counts iterations and ℓ levels. The paper's instances were random and are not"
        + " published. Ours are drawn in the same way, so the pattern repeats, not the digits.";
  }
}
