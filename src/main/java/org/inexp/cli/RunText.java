package org.inexp.cli;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.inexp.report.text.Numbers;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;

/** Runs as the terminal shows them. */
final class RunText {
  /** The last columns of a table of runs. */
  static final List<String> OUTCOME_TITLES =
      List.of("status", "objective", "gap", "f calls", "LO calls", "time");

  static final String OUTCOME_ALIGNMENT = "lrrrrr";

  private static final int ENTRIES_SHOWN = 20;
  private static final int MATRIX_SIDE_SHOWN = 8;

  private RunText() {}

  static List<String> outcomeCells(Outcome outcome) {
    return List.of(
        outcome.status().label(),
        Numbers.precise(outcome.objective()),
        Numbers.brief(outcome.gap()),
        Numbers.count(outcome.objectiveCalls()),
        Numbers.count(outcome.oracleCalls()),
        Numbers.seconds(outcome.seconds()));
  }

  /** Returns the JSON result, without x, and what tells this run from others. */
  static Map<String, Object> listFields(RunSummary run) {
    Map<String, Object> fields = run.resultFields();
    fields.put("name", run.name());
    fields.put("note", run.note());
    fields.put("problem", run.problem());
    fields.put("file", run.file());
    fields.put("started", Instant.ofEpochMilli(run.startedMillis()).toString());
    fields.put("options", run.options());
    fields.put("parameters", run.parameters());
    return fields;
  }

  static String progress(Outcome now) {
    if (Double.isNaN(now.objective())) {
      return "Starting...";
    }
    return "iteration "
        + Numbers.count(now.iterations())
        + "  best "
        + Numbers.precise(now.objective())
        + (Double.isNaN(now.gap()) ? "" : "  gap " + Numbers.brief(now.gap()))
        + "  LO "
        + Numbers.count(now.oracleCalls())
        + "  "
        + Numbers.seconds(now.seconds());
  }

  static String summary(Run run) {
    RunSummary summary = run.summary();
    Outcome outcome = summary.outcome();
    StringJoiner text = new StringJoiner("\n");
    text.add(summary.title() + (summary.id() == 0 ? "" : " (run " + summary.id() + ")"));
    text.add(
        outcome.status().label() + (outcome.message().isEmpty() ? "" : ": " + outcome.message()));
    text.add("").add(figures(summary).text("  "));
    if (run.x().length > 0) {
      text.add("").add(solution(run.x(), run.problem()));
    }
    if (!summary.note().isEmpty()) {
      text.add("").add("Note: " + summary.note());
    }
    return text.toString();
  }

  private static TextTable figures(RunSummary summary) {
    Outcome outcome = summary.outcome();
    TextTable table = new TextTable("ll");
    if (!Double.isNaN(outcome.objective())) {
      table.row("objective", Numbers.precise(outcome.objective()));
    }
    if (Double.isNaN(outcome.bound())) {
      table.row("bound", "none proven");
    } else {
      table.row("bound", Numbers.precise(outcome.bound())).row("gap", Numbers.brief(outcome.gap()));
    }
    table.row("method", summary.method()).row("iterations", Numbers.count(outcome.iterations()));
    if (outcome.levels() > 0) {
      table.row("levels", Numbers.count(outcome.levels()));
    }
    return table
        .row("f calls", Numbers.count(outcome.objectiveCalls()))
        .row("LO calls", Numbers.count(outcome.oracleCalls()))
        .row("time", Numbers.seconds(outcome.seconds()));
  }

  private static String solution(double[] x, StoredProblem problem) {
    if (problem.rows() > 0 && Math.max(problem.rows(), problem.columns()) <= MATRIX_SIDE_SHOWN) {
      return "Solution:\n" + matrix(x, problem.columns()).text("  ");
    }
    String heading = "Solution:";
    List<Integer> shown = IntStream.range(0, Math.min(x.length, ENTRIES_SHOWN)).boxed().toList();
    if (x.length > ENTRIES_SHOWN) {
      long nonzeros = IntStream.range(0, x.length).filter(i -> x[i] != 0).count();
      shown =
          IntStream.range(0, x.length)
              .filter(i -> x[i] != 0)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -Math.abs(x[i])))
              .limit(ENTRIES_SHOWN)
              .toList();
      heading =
          "Solution: "
              + Numbers.count(nonzeros)
              + " of "
              + Numbers.count(x.length)
              + (nonzeros == 1 ? " entries is nonzero." : " entries are nonzero.")
              + (nonzeros > ENTRIES_SHOWN ? " The largest (--json gives all):" : "");
    }
    TextTable table = new TextTable("lr");
    shown.forEach(i -> table.row(label(i, problem), Numbers.precise(x[i])));
    return (heading + "\n" + table.text("  ")).stripTrailing();
  }

  private static TextTable matrix(double[] x, int columns) {
    TextTable table = new TextTable("r".repeat(columns));
    for (int start = 0; start < x.length; start += columns) {
      List<String> row = new ArrayList<>();
      for (int i = start; i < start + columns; i++) {
        row.add(Numbers.brief(x[i]));
      }
      table.row(row);
    }
    return table;
  }

  private static String label(int i, StoredProblem problem) {
    if (i < problem.labels().size()) {
      return problem.labels().get(i);
    }
    return problem.columns() > 0
        ? "x(" + (i / problem.columns() + 1) + ", " + (i % problem.columns() + 1) + ")"
        : "x" + (i + 1);
  }
}
