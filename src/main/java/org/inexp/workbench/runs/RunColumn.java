package org.inexp.workbench.runs;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.inexp.report.text.Numbers;
import org.inexp.run.RunSummary;

/** The columns of the run table. A column sorts by its value, not by its rounded text. */
record RunColumn(
    String title,
    int width,
    boolean numeric,
    Function<RunSummary, String> text,
    Comparator<RunSummary> order) {

  static final RunColumn ID =
      number("Run", 62, RunSummary::id, id -> Long.toString(id.longValue()));
  static final RunColumn STATUS = words("Status", 120, run -> run.outcome().status().label());

  static final List<RunColumn> ALL =
      List.of(
          ID,
          words("Problem", 220, RunColumn::titleAndNote),
          words("Method", 116, RunSummary::method),
          STATUS,
          number("Objective", 92, run -> run.outcome().objective(), Numbers::brief),
          number("Gap", 76, run -> run.outcome().gap(), gap -> Numbers.rounded(gap, 2)),
          number("LO calls", 80, run -> run.outcome().oracleCalls(), RunColumn::count),
          number("Time", 80, run -> run.outcome().seconds(), Numbers::seconds));

  private static RunColumn words(String title, int width, Function<RunSummary, String> text) {
    return new RunColumn(title, width, false, text, comparing(text, String.CASE_INSENSITIVE_ORDER));
  }

  private static RunColumn number(
      String title, int width, ToDoubleFunction<RunSummary> value, Function<Double, String> text) {
    return new RunColumn(
        title, width, true, run -> text.apply(value.applyAsDouble(run)), comparingDouble(value));
  }

  private static String count(double value) {
    return Numbers.count((long) value);
  }

  private static String titleAndNote(RunSummary run) {
    String note = run.note().lines().findFirst().orElse("");
    return note.isEmpty() ? run.title() : run.title() + " — " + note;
  }
}
