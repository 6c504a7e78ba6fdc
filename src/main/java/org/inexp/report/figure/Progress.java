package org.inexp.report.figure;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.inexp.core.Iteration;
import org.inexp.report.layer.Series;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.history.OuterTrace.Column;

/**
 * A run's trace as series over one x-axis.
 *
 * @param name what tooltips call the run; empty when it is alone
 */
record Progress(Run run, String name, XAxis axis) {
  Series series(Column column) {
    return series(run.trace().column(column));
  }

  Series series(double[] values) {
    return new Series(run.trace().column(axis.column()), values);
  }

  /** Returns where iterate k lies on the axis, or the next one that the trace has; else NaN. */
  double xAt(int k) {
    int found = Arrays.binarySearch(run.trace().column(Column.ITERATION), k);
    int row = found < 0 ? -found - 1 : found;
    return row < run.trace().size() ? run.trace().column(axis.column())[row] : Double.NaN;
  }

  /** Returns the proven gap. */
  Series gap() {
    double[] best = run.trace().column(Column.BEST);
    double[] bound = run.trace().column(Column.BOUND);
    double[] gap = new double[best.length];
    for (int i = 0; i < gap.length; i++) {
      gap[i] = Math.abs(best[i] - bound[i]);
    }
    return series(gap);
  }

  /** Returns the row of the first bound, or the number of rows if there is none. */
  int firstBound() {
    double[] bound = run.trace().column(Column.BOUND);
    int row = 0;
    while (row < bound.length && !Double.isFinite(bound[row])) {
      row++;
    }
    return row;
  }

  /** Tells whether most of the run has no bound, as on an unbounded set. */
  boolean isMostlyUnproven() {
    return 2 * firstBound() > run.trace().size();
  }

  /** Returns the distance of the best value from a target; no points if that is NaN. */
  Series distanceTo(double target) {
    double[] error = Double.isNaN(target) ? new double[0] : run.trace().column(Column.BEST).clone();
    for (int i = 0; i < error.length; i++) {
      error[i] = Math.abs(error[i] - target);
    }
    return series(error);
  }

  /** Returns the rows at which the event happened. */
  int[] rowsOf(Iteration.Event event) {
    OuterTrace trace = run.trace();
    double[] codes = trace.column(Column.EVENT);
    IntStream.Builder rows = IntStream.builder();
    // Reading a row's event is slow, so each code is read once.
    long known = 0;
    long wanted = 0;
    for (int row = 0; row < codes.length; row++) {
      long code = 1L << (int) codes[row];
      if ((known & code) == 0) {
        known |= code;
        wanted |= trace.event(row) == event ? code : 0;
      }
      if ((wanted & code) != 0) {
        rows.add(row);
      }
    }
    return rows.build().toArray();
  }

  /** Returns the given rows of a column. */
  Series pick(Column column, int[] rows) {
    double[] xs = run.trace().column(axis.column());
    double[] ys = run.trace().column(column);
    return new Series(
        IntStream.of(rows).mapToDouble(row -> xs[row]).toArray(),
        IntStream.of(rows).mapToDouble(row -> ys[row]).toArray());
  }

  /** Returns the tooltips of a series that has a point for each row. */
  IntFunction<String> tooltips(String quantity, Series series) {
    return row -> tooltip(quantity, series.y(row), row);
  }

  String tooltip(String quantity, double value, int row) {
    OuterTrace trace = run.trace();
    double x = trace.column(axis.column())[row];
    String cost =
        switch (axis) {
          case ITERATIONS -> "";
          case SECONDS -> ", after " + Numbers.seconds(x);
          case OBJECTIVE_CALLS, ORACLE_CALLS ->
              ", after " + Numbers.count((long) x) + " " + axis.label();
        };
    return (name.isEmpty() ? "" : name + ": ")
        + quantity
        + " = "
        + Numbers.precise(value)
        + " at iteration "
        + Numbers.count((long) trace.column(Column.ITERATION)[row])
        + cost;
  }
}
