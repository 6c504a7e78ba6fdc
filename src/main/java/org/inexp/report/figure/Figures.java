package org.inexp.report.figure;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.inexp.report.chart.Figure;
import org.inexp.report.layer.Ink;
import org.inexp.report.table.RunNames;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;

/**
 * Makes the figures of runs. Each takes a pass over its data, so call them off the event thread.
 * Where there is nothing to draw, the figure says why.
 */
public final class Figures {
  private static final int LONG_TRACE = 1000;
  private static final int UNEVEN_RATIO = 20;

  private Figures() {}

  /** Returns the objective above and the gap below: one run in detail, or several overlaid. */
  public static Figure convergence(List<Run> runs, ConvergenceView view) {
    List<Run> traced = traced(runs);
    return traced.isEmpty() ? noIterations(runs) : Convergence.of(traced, view);
  }

  /**
   * Tells whether a linear x-axis would squeeze a short run, or all runs' beginning, to its edge.
   */
  public static boolean suitLogX(List<Run> runs) {
    IntSummaryStatistics rows =
        traced(runs).stream().mapToInt(run -> run.trace().size()).summaryStatistics();
    return rows.getMax() > LONG_TRACE || rows.getMax() / UNEVEN_RATIO > rows.getMin();
  }

  /** Tells whether some of the runs differ in one parameter only, and so can show as a median. */
  public static boolean hasMedian(List<Run> runs) {
    return !RunGroup.of(traced(runs)).isEmpty();
  }

  /** Returns the Frank-Wolfe iterations of each outer one, with the selected one marked. */
  public static Figure innerIterations(List<Run> runs, OptionalInt selected) {
    List<Run> traced = traced(runs);
    return traced.isEmpty() ? noIterations(runs) : InnerFigures.iterations(traced, selected);
  }

  /** Returns the gap against its tolerance, within the projection of outer iteration k. */
  public static Figure innerGap(Run run, int k) {
    return InnerFigures.gap(run, k);
  }

  /** Returns the best point: its entries, or a heat map for a matrix. */
  public static Figure solution(Run run) {
    if (run.x().length == 0) {
      return Figure.empty(
          isRunning(run) ? "The solution appears when the run ends." : "This run found no point.");
    }
    return Solution.of(run);
  }

  /** Returns the entries of the primal solution. */
  public static Figure primal(Run run) {
    return run.answer().primal().length == 0
        ? Figure.empty("This run has no primal solution.")
        : Solution.ofPrimal(run);
  }

  /** Returns a run in the plane, with one step in detail if its place in the steps is given. */
  public static Figure geometry(Run run, OptionalInt step) {
    if (run.geometry().isPresent()) {
      return new Plane(run, run.geometry().get()).figure(step);
    }
    int dimension = run.problem().dimension();
    if (dimension > 0 && dimension != 2) {
      return Figure.empty(
          "Geometry shows problems in two variables. This one has " + dimension + ".");
    }
    return Figure.empty(
        isRunning(run) ? "The picture appears when the run ends." : "This run has no picture.");
  }

  /** Returns one of the steps of a run that has a geometry, magnified. */
  public static Figure closeUp(Run run, int step) {
    return new Plane(run, run.geometry().orElseThrow()).closeUp(step);
  }

  /** Returns a title that names the runs, so that a chart drops its zoom when they change. */
  static String title(String subject, List<Run> runs) {
    return runs.stream()
        .map(run -> RunNames.number(run.summary()))
        .collect(Collectors.joining(" ", subject + " ", ""))
        .strip();
  }

  /** Tells whether another of the runs has this one's colour. */
  static boolean sharesColor(Run run, List<Run> runs) {
    Ink ink = Ink.ofRun(run.summary().id());
    return runs.stream().filter(each -> Ink.ofRun(each.summary().id()).equals(ink)).count() > 1;
  }

  private static List<Run> traced(List<Run> runs) {
    return runs.stream().filter(run -> run.trace().size() > 0).toList();
  }

  private static Figure noIterations(List<Run> runs) {
    if (runs.isEmpty()) {
      return Figure.empty("Select a run to see it here.");
    }
    return Figure.empty(
        runs.stream().anyMatch(Figures::isRunning)
            ? "Waiting for the first iteration…"
            : "The run ended before its first iteration.");
  }

  private static boolean isRunning(Run run) {
    return run.summary().outcome().status() == RunStatus.RUNNING;
  }
}
