package org.inexp.cli;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.inexp.input.options.MethodOptions;
import org.inexp.input.options.SolverOption;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PlanText;
import org.inexp.report.text.PrimalText;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.run.history.LogLine;

/** Runs as the terminal shows them. */
final class RunText {
  /** The last columns of a table of runs. */
  static final List<String> OUTCOME_TITLES =
      List.of("status", "objective", "gap", "f calls", "LO calls", "time");

  static final String OUTCOME_ALIGNMENT = "lrrrrr";

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private static final List<String> METHOD_KEYS =
      MethodOptions.ALL.stream().map(SolverOption::key).toList();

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

  /** Adds what tells a run from others to the fields of its JSON result. */
  static Map<String, Object> listFields(RunSummary run, Map<String, Object> fields) {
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
    if (!outcome.message().isEmpty()) {
      text.add(outcome.message());
    }
    if (run.invitesContinuing()) {
      text.add("To continue it: inexp solve --from " + summary.id());
    }
    text.add("").add(figures(summary).text("  "));
    if (run.x().length > 0) {
      text.add("").add(SolutionText.of(run.x(), run.problem()));
    }
    if (run.answer().primal().length > 0) {
      text.add("")
          .add(
              "Primal solution: "
                  + PrimalText.counts(run.answer().primal())
                  + " (--json gives all).");
    }
    if (!run.conditions().isEmpty()) {
      text.add("").add(BindingText.of(run.conditions()));
    }
    return text.toString();
  }

  /** Returns the summary of a stored run, with where it came from and its notices. */
  static String details(Run run) {
    RunSummary summary = run.summary();
    StringJoiner text = new StringJoiner("\n").add(summary(run)).add("");
    text.add("File: " + summary.file());
    text.add("Started: " + started(summary) + ", with version " + run.problem().version());
    if (!settings(summary).isEmpty()) {
      text.add("Settings: " + settings(summary));
    }
    if (!summary.note().isEmpty()) {
      text.add("Note: " + summary.note());
    }
    run.log().stream()
        .filter(line -> line.kind() == LogLine.Kind.NOTICE)
        .forEach(line -> text.add("Notice: " + line.text()));
    return text.toString();
  }

  static String started(RunSummary run) {
    return CLOCK.format(Instant.ofEpochMilli(run.startedMillis()));
  }

  /** Returns the parameters and options that were set, but for those that choose the method. */
  static String settings(RunSummary run) {
    StringJoiner text = new StringJoiner(" ");
    if (run.parent().id() > 0) {
      text.add("from=" + run.parent().id());
    }
    run.parameters().forEach((name, value) -> text.add(name + "=" + value));
    run.options()
        .forEach(
            (key, value) -> {
              if (!METHOD_KEYS.contains(key)) {
                text.add(key + "=" + value);
              }
            });
    return text.toString();
  }

  private static TextTable figures(RunSummary summary) {
    Outcome outcome = summary.outcome();
    TextTable table = new TextTable("ll").row("status", outcome.status().label());
    if (!Double.isNaN(outcome.objective())) {
      table.row("objective", Numbers.precise(outcome.objective()));
    }
    if (Double.isNaN(outcome.bound())) {
      table.row("bound", "none proven");
    } else {
      table.row("bound", Numbers.precise(outcome.bound())).row("gap", Numbers.brief(outcome.gap()));
    }
    if (summary.parent().exists()) {
      table.row("from", summary.parent().phrase());
    }
    table.row("method", summary.method().title());
    if (!outcome.plan().isEmpty()) {
      table.longRow("plan", PlanText.full(outcome.plan()));
    }
    table.row("iterations", Numbers.count(outcome.iterations()));
    if (outcome.levels() > 0) {
      table.row("levels", Numbers.count(outcome.levels()));
    }
    return table
        .row("f calls", Numbers.count(outcome.objectiveCalls()))
        .row("LO calls", Numbers.count(outcome.oracleCalls()))
        .row("time", Numbers.seconds(outcome.seconds()));
  }
}
