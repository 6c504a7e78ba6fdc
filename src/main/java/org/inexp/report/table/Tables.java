package org.inexp.report.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.inexp.report.table.Table.Column;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.Words;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;

/** The tables that the window, the terminal and reports share. */
public final class Tables {
  private Tables() {}

  /** Returns a row for each run, with just the settings that differ; no rows if none do. */
  public static Table differences(List<Run> runs) {
    List<Settings> settings = runs.stream().map(Settings::of).toList();
    List<String> names = Settings.differing(settings);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < runs.size() && !names.isEmpty(); i++) {
      rows.add(settingCells(runs.get(i).summary(), settings.get(i), names));
    }
    return new Table(settingColumns(settings, names), rows);
  }

  /** Returns a row for each run, with the settings that differ and the outcome. */
  public static Table summary(List<RunSummary> runs) {
    List<Settings> settings = runs.stream().map(Settings::of).toList();
    List<String> names = Settings.differing(settings);
    return withOutcomes(
        runs,
        settingColumns(settings, names),
        i -> settingCells(runs.get(i), settings.get(i), names));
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

  /**
   * Returns a row for each of some variables. Rows are made when read, so a million cost nothing.
   */
  public static Table solution(Run run, int[] variables) {
    double[] x = run.x();
    double[] known = run.problem().solution();
    boolean compared = known.length == x.length && x.length > 0;
    List<Column> columns =
        List.of(Column.text("variable"), Column.number("value"), Column.number("known solution"));
    return new Table(
        compared ? columns : columns.subList(0, 2),
        new AbstractList<>() {
          @Override
          public List<String> get(int row) {
            int i = variables[row];
            String name = RunNames.variable(run, i);
            return compared
                ? List.of(name, Numbers.precise(x[i]), Numbers.precise(known[i]))
                : List.of(name, Numbers.precise(x[i]));
          }

          @Override
          public int size() {
            return variables.length;
          }
        });
  }

  private static List<Column> settingColumns(List<Settings> settings, List<String> names) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("run")));
    for (String name : names) {
      boolean numeric =
          settings.stream()
              .map(each -> each.get(name))
              .allMatch(text -> text.isEmpty() || Words.isNumber(text));
      columns.add(new Column(name, numeric));
    }
    return columns;
  }

  private static List<String> settingCells(RunSummary run, Settings settings, List<String> names) {
    List<String> cells =
        new ArrayList<>(List.of((RunNames.number(run) + " " + run.name()).strip()));
    names.forEach(name -> cells.add(settings.get(name).isEmpty() ? "–" : settings.get(name)));
    return cells;
  }
}
