package org.inexp.workbench.runs;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.inexp.report.text.Numbers;
import org.inexp.run.Outcome;
import org.inexp.run.RunSummary;

/**
 * The columns of the run table. A column sorts by its value, not by its rounded text.
 *
 * @param width the least that it needs, in pixels at {@link #FONT_SIZE}
 * @param detail what follows the text in grey, as far as there is room
 */
record RunColumn(
    String title,
    int width,
    boolean numeric,
    Function<RunSummary, String> text,
    Function<RunSummary, String> detail,
    Comparator<RunSummary> order) {
  static final int FONT_SIZE = 14;

  static final RunColumn ID =
      new RunColumn(
          "Run",
          54,
          false,
          run -> Long.toString(run.id()),
          run -> "",
          comparingDouble(RunSummary::id));
  static final RunColumn PROBLEM =
      words("Problem", 120, RunSummary::title, run -> run.note().lines().findFirst().orElse(""));
  static final RunColumn METHOD =
      words("Method", 136, run -> run.method().label(), RunLabels::methodDetail);
  static final RunColumn STATUS =
      words("Status", 106, run -> run.outcome().status().label(), run -> "");

  static final List<RunColumn> ALL =
      List.of(
          ID,
          PROBLEM,
          METHOD,
          STATUS,
          number("Objective", 96, Outcome::objective, Numbers::narrow),
          number("Gap", 68, Outcome::gap, gap -> Numbers.rounded(gap, 2)),
          number("LO calls", 76, Outcome::oracleCalls, calls -> Numbers.briefCount((long) calls)),
          number("Time", 74, Outcome::seconds, Numbers::seconds));

  /** Returns its share of the width that the table has to spare, or lacks. */
  int percentOfSpare() {
    return equals(PROBLEM) ? 75 : equals(METHOD) ? 25 : 0;
  }

  private static RunColumn words(
      String title,
      int width,
      Function<RunSummary, String> text,
      Function<RunSummary, String> detail) {
    Comparator<RunSummary> order = comparing(text, String.CASE_INSENSITIVE_ORDER);
    return new RunColumn(title, width, false, text, detail, order);
  }

  private static RunColumn number(
      String title, int width, ToDoubleFunction<Outcome> figure, DoubleFunction<String> text) {
    ToDoubleFunction<RunSummary> value = run -> figure.applyAsDouble(run.outcome());
    return new RunColumn(
        title,
        width,
        true,
        run -> text.apply(value.applyAsDouble(run)),
        run -> "",
        comparingDouble(value));
  }
}
