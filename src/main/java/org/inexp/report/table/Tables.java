package org.inexp.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.inexp.core.Condition;
import org.inexp.core.Phase;
import org.inexp.report.table.Table.Column;
import org.inexp.report.text.ConditionText;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PlanText;
import org.inexp.report.text.SafeText;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.run.table.LazyList;

/** The tables that the window, the terminal and reports share. */
public final class Tables {
  private Tables() {}

  /** Returns a row for each run, with just the settings that differ; no rows if none do. */
  public static Table differences(List<Run> runs) {
    List<RunSettings> settings = runs.stream().map(RunSettings::of).toList();
    List<String> names = RunSettings.differing(settings);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < runs.size() && !names.isEmpty(); i++) {
      rows.add(settingCells(runs.get(i).summary(), settings.get(i), names));
    }
    return new Table(settingColumns(settings, names), rows);
  }

  /** Returns a row for each run, with the settings that differ, the outcome and the phases. */
  public static Table summary(List<RunSummary> runs) {
    List<RunSettings> settings = runs.stream().map(RunSettings::of).toList();
    List<String> names = RunSettings.differing(settings);
    Table table =
        withOutcomes(
            runs,
            settingColumns(settings, names),
            i -> settingCells(runs.get(i), settings.get(i), names));
    List<String> plans = runs.stream().map(run -> PlanText.brief(run.outcome().plan())).toList();
    return plans.stream().allMatch(String::isEmpty)
        ? table
        : table.plus(table.columns().size(), Column.text("plan"), plans);
  }

  /** Returns a row for each phase of each run. A run without a plan has none. */
  public static Table plans(List<RunSummary> runs, List<String> names) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      for (Phase phase : runs.get(i).outcome().plan()) {
        rows.add(
            List.of(
                names.get(i),
                phase.name(),
                PlanText.projection(phase),
                Integer.toString(phase.iterations())));
      }
    }
    return new Table(
        List.of(
            Column.text("run"),
            Column.text("phase"),
            Column.text("projection"),
            Column.number("iterations")),
        rows);
  }

  /** Returns a row for each run, with the name given for it and its outcome. */
  public static Table outcomes(List<RunSummary> runs, List<String> names) {
    return withOutcomes(runs, List.of(Column.text("run")), i -> List.of(names.get(i)));
  }

  private static Table withOutcomes(
      List<RunSummary> runs, List<Column> first, IntFunction<List<String>> firstCells) {
    List<Column> columns = new ArrayList<>(first);
    columns.add(Column.text("status"));
    Stream.of("objective", "gap", "iterations", "f calls", "LO calls", "time")
        .forEach(title -> columns.add(Column.number(title)));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Outcome outcome = runs.get(i).outcome();
      List<String> row = new ArrayList<>(firstCells.apply(i));
      row.addAll(
          List.of(
              outcome.status().label(),
              Numbers.rounded(outcome.objective(), 8),
              Numbers.rounded(outcome.gap(), 2),
              Integer.toString(outcome.iterations()),
              Long.toString(outcome.objectiveCalls()),
              Long.toString(outcome.oracleCalls()),
              Numbers.seconds(outcome.seconds())));
      rows.add(row);
    }
    return new Table(columns, rows);
  }

  /** Returns a row for each of some variables. */
  public static Table solution(Run run, int[] variables) {
    double[] x = run.x();
    double[] known = run.problem().solution();
    boolean compared = known.length == x.length && x.length > 0;
    List<Column> columns =
        List.of(Column.text("variable"), Column.number("value"), Column.number("known solution"));
    return new Table(
        compared ? columns : columns.subList(0, 2),
        new LazyList<>(
            variables.length,
            row -> {
              int i = variables[row];
              String name = RunNames.variable(run, i);
              return compared
                  ? List.of(name, Numbers.precise(x[i]), Numbers.precise(known[i]))
                  : List.of(name, Numbers.precise(x[i]));
            }));
  }

  /** Returns a row for each condition. The price comes early, so that a narrow pane shows it. */
  public static Table conditions(List<Condition> conditions) {
    return new Table(
        List.of(
            Column.text("name"),
            Column.text("binding"),
            Column.number("shadow price"),
            Column.number("value"),
            Column.number("limit"),
            Column.number("slack")),
        new LazyList<>(conditions.size(), row -> conditionCells(conditions.get(row))));
  }

  private static List<String> conditionCells(Condition condition) {
    return List.of(
        condition.name(),
        condition.binding() ? "yes" : "no",
        ConditionText.price(condition),
        ConditionText.level(condition.value()),
        ConditionText.limit(condition),
        ConditionText.slack(condition));
  }

  private static List<Column> settingColumns(List<RunSettings> settings, List<String> names) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("run")));
    for (String name : names) {
      boolean numeric =
          settings.stream()
              .map(each -> each.get(name))
              .allMatch(text -> text.isEmpty() || SafeText.isNumber(text));
      columns.add(new Column(name, numeric));
    }
    return columns;
  }

  private static List<String> settingCells(
      RunSummary run, RunSettings settings, List<String> names) {
    List<String> cells =
        new ArrayList<>(List.of((RunNames.number(run) + " " + run.name()).strip()));
    names.forEach(name -> cells.add(settings.get(name).isEmpty() ? "–" : settings.get(name)));
    return cells;
  }
}
