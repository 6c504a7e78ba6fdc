package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Phase;
import org.inexp.report.chart.Figure;
import org.inexp.report.chart.Key;
import org.inexp.report.chart.Scale;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.FilledPolygon;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Line;
import org.inexp.report.layer.Marks;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Pen.Dash;
import org.inexp.report.layer.Rule;
import org.inexp.report.layer.Scatter;
import org.inexp.report.layer.Series;
import org.inexp.report.layer.SpacedMarks;
import org.inexp.report.layer.Span;
import org.inexp.report.layer.Symbol;
import org.inexp.report.layer.Symbol.Form;
import org.inexp.report.table.RunNames;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PlanText;
import org.inexp.run.Run;
import org.inexp.run.history.OuterTrace.Column;

/** The convergence figure: the objective above, and the gap below on a logarithmic axis. */
final class Convergence {
  /** More marks than this are drawn small, so that they do not hide their line. */
  private static final int CROWD = 50;

  private final ConvergenceView view;
  private final PanelBuilder objective;
  private final PanelBuilder gap;
  private final List<Key> runKeys = new ArrayList<>();
  private final Set<Key> keys = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private Extent across = Extent.NONE;

  private Convergence(ConvergenceView view) {
    this.view = view;
    objective = new PanelBuilder(view.logX());
    gap = new PanelBuilder(view.logX());
  }

  static Figure of(List<Run> runs, ConvergenceView view) {
    Convergence figure = new Convergence(view);
    List<RunGroup> groups = view.medianBand() ? RunGroup.of(runs) : List.of();
    if (runs.size() == 1) {
      figure.detail(new Progress(runs.get(0), "", view.x()));
    } else if (groups.isEmpty()) {
      List<String> names = RunNames.of(runs);
      for (int i = 0; i < runs.size(); i++) {
        Progress progress = new Progress(runs.get(i), names.get(i), view.x());
        figure.overlay(progress);
        if (Figures.sharesColor(runs.get(i), runs)) {
          figure.spacedMarks(progress);
        }
      }
    } else {
      groups.forEach(figure::median);
    }
    if (view.medianBand() && groups.isEmpty()) {
      figure.notes.add("A median needs several runs of one problem that differ in a parameter.");
    }
    figure.optimum(runs);
    return figure.build(Figures.title("Convergence", runs));
  }

  private void detail(Progress progress) {
    Ink ink = Ink.ofRun(progress.run().summary().id());
    context(progress, Column.OBJECTIVE, "f", Pen.solid(ink.faded(0.4), 1));
    best(progress, keyed("best f, gap", Pen.solid(ink, 2)));
    context(progress, Column.BOUND, "bound", new Pen(Ink.TEXT, 1.3, Dash.DASHED));
    context(progress, Column.LEVEL, "target level", Pen.solid(Ink.MUTED, 0.9));
    lateBound(progress, Ink.TEXT, Ink.TEXT);
    marks(progress, Event.NULL_STEP, "null step", Symbol.hollow(Form.CIRCLE, ink, 2.3));
    marks(progress, Event.SERIOUS_STEP, "serious step", Symbol.solid(Form.CIRCLE, ink, 3.2));
    marks(progress, Event.DESCENT, "descent", Symbol.solid(Form.TRIANGLE_DOWN, Ink.MUTED, 3));
    marks(progress, Event.OSCILLATION, "δ halved", Symbol.hollow(Form.TRIANGLE, Ink.MUTED, 2.8));
    marks(progress, Event.RESTART, "restart", Symbol.hollow(Form.DIAMOND, Ink.TEXT, 3.2));
    phases(progress);
    error(progress, ink, ink);
    complexity(progress, Ink.MUTED);
  }

  /** A bound that comes late has a line too short to see, so its beginning is marked. */
  private void lateBound(Progress progress, Ink ink, Ink keyInk) {
    int row = progress.firstBound();
    if (progress.isMostlyUnproven() && row < progress.run().trace().size()) {
      Symbol symbol = Symbol.hollow(Form.SQUARE, ink, 4.5);
      Series bound = progress.pick(Column.BOUND, new int[] {row});
      double distance = progress.gap().y(row);
      objective.add(new Marks(bound, symbol, i -> progress.tooltip("bound", bound.y(0), row)));
      gap.add(
          new Marks(
              Scatter.of(new double[] {bound.x(0), distance}),
              symbol,
              i -> progress.tooltip("gap", distance, row)));
      keys.add(Key.of("first bound", Symbol.hollow(Form.SQUARE, keyInk, 4.5)));
    }
  }

  /** Draws a line where each later phase takes over. */
  private void phases(Progress progress) {
    List<Phase> plan = progress.run().summary().outcome().plan();
    int k = 0;
    for (int i = 1; i < plan.size(); i++) {
      k += plan.get(i - 1).iterations();
      Phase phase = plan.get(i);
      String change =
          phase.name().equals(plan.get(i - 1).name()) ? PlanText.projection(phase) : phase.name();
      Pen pen =
          keyed(change + " from k = " + Numbers.count(k), Pen.solid(Ink.MUTED.faded(0.35), 2.5));
      Rule rule = Rule.atX(progress.xAt(k), pen);
      objective.add(rule);
      gap.add(rule);
    }
  }

  private void overlay(Progress progress) {
    long id = progress.run().summary().id();
    Ink ink = Ink.ofRun(id);
    Pen pen = Pen.solid(ink, 1.8);
    runKeys.add(new Key(progress.name(), pen, Symbol.ofRun(id)));
    Series bound = progress.series(Column.BOUND);
    if (progress.isMostlyUnproven()) {
      error(progress, ink, Ink.MUTED);
    }
    if (!bound.yExtent().isEmpty()) {
      keys.add(Key.of("best f, gap", Pen.solid(Ink.MUTED, 1.8)));
      keys.add(Key.of("bound", new Pen(Ink.MUTED, 1.1, Dash.DASHED)));
      objective.reachTowards(bound.yExtent());
      objective.add(
          new Line(bound, new Pen(ink, 1.1, Dash.DASHED), progress.tooltips("bound", bound)));
    }
    lateBound(progress, ink, Ink.MUTED);
    best(progress, pen);
    complexity(progress, ink);
  }

  private void spacedMarks(Progress progress) {
    Symbol symbol = Symbol.ofRun(progress.run().summary().id());
    objective.add(new SpacedMarks(progress.series(Column.BEST), symbol));
    gap.add(new SpacedMarks(progress.gap(), symbol));
  }

  private void best(Progress progress, Pen pen) {
    Series best = progress.series(Column.BEST);
    Series proven = progress.gap();
    across = across.and(best.xExtent());
    objective.line(best, pen, progress.tooltips("best f", best));
    gap.line(proven, pen, progress.tooltips("gap", proven));
    if (!progress.name().isEmpty() || best.size() == 1) {
      Symbol symbol = Symbol.ofRun(progress.run().summary().id());
      objective.end(best, symbol);
      gap.end(proven, symbol);
    }
  }

  private void context(Progress progress, Column column, String quantity, Pen pen) {
    Series series = progress.series(column);
    if (!series.yExtent().isEmpty()) {
      objective.reachTowards(series.yExtent());
      objective.add(new Line(series, keyed(quantity, pen), progress.tooltips(quantity, series)));
    }
  }

  /** A step of the bundle method is marked on f, and a new level on the level. */
  private void marks(Progress progress, Event event, String meaning, Symbol symbol) {
    int[] rows = progress.rowsOf(event);
    if (rows.length > 0) {
      boolean step = event == Event.NULL_STEP || event == Event.SERIOUS_STEP;
      Series points = progress.pick(step ? Column.OBJECTIVE : Column.LEVEL, rows);
      String quantity = meaning + (step ? ", f" : ", target");
      Symbol drawn = rows.length > CROWD ? symbol.scaled(0.6) : symbol;
      objective.add(
          new Marks(points, drawn, i -> progress.tooltip(quantity, points.y(i), rows[i])));
      keys.add(Key.of(meaning, symbol));
    }
  }

  /** Where no f* is given, a late bound still shows in hindsight how far off the run was. */
  private void error(Progress progress, Ink ink, Ink keyInk) {
    Run run = progress.run();
    boolean hindsight = Double.isNaN(run.problem().optimum()) && progress.isMostlyUnproven();
    Series error =
        progress.distanceTo(hindsight ? run.summary().outcome().bound() : run.problem().optimum());
    if (!error.yExtent().isEmpty()) {
      String quantity = hindsight ? "|best f − last bound|" : "|best f − f*|";
      gap.line(error, new Pen(ink, 1.5, Dash.DOTTED), progress.tooltips(quantity, error));
      keys.add(Key.of(quantity, new Pen(keyInk, 1.5, Dash.DOTTED)));
    }
  }

  private void complexity(Progress progress, Ink ink) {
    if (view.complexityBound()) {
      ComplexityCurve guarantee = ComplexityCurve.of(progress.run());
      Series series = progress.series(guarantee.values());
      notes.add(guarantee.note());
      if (!series.yExtent().isEmpty()) {
        String quantity = "the paper's bound on |best f − f*|";
        gap.line(series, new Pen(ink, 1.3, Dash.DASH_DOT), progress.tooltips(quantity, series));
        keys.add(Key.of(quantity, new Pen(Ink.MUTED, 1.3, Dash.DASH_DOT)));
      }
    }
  }

  private void median(RunGroup group) {
    Ink ink = Ink.ofRun(group.runs().get(0).summary().id());
    List<Progress> members =
        group.runs().stream().map(run -> new Progress(run, "", view.x())).toList();
    List<Series> best = members.stream().map(member -> member.series(Column.BEST)).toList();
    across = best.stream().map(Series::xExtent).reduce(across, Extent::and);
    band(objective, Band.of(best), group.name() + ": best f", ink);
    band(gap, Band.of(members.stream().map(Progress::gap).toList()), group.name() + ": gap", ink);
    runKeys.add(Key.of(group.name(), Pen.solid(ink, 2)));
    keys.add(Key.of("least to greatest", Ink.MUTED.faded(0.25)));
    notes.add(
        "Each line is a median" + group.over() + ". A run that has ended keeps its last value.");
  }

  private static void band(PanelBuilder panel, Band band, String quantity, Ink ink) {
    panel.frame(new Series(band.xs(), band.least()));
    panel.frame(new Series(band.xs(), band.greatest()));
    panel.add(new FilledPolygon(band.outline(), ink.faded(0.18)));
    panel.line(band.median(), Pen.solid(ink, 2), i -> band.tooltip(quantity, i));
    if (band.xs().length > 0) {
      // Where the bounds come late, the gap has a median at this point only.
      panel.end(band.median(), Symbol.solid(Form.CIRCLE, ink, 3.2));
    }
  }

  private void optimum(List<Run> runs) {
    double optimum = runs.get(0).problem().optimum();
    if (runs.stream().allMatch(run -> run.problem().optimum() == optimum)) {
      objective.reachTowards(Extent.of(optimum));
      objective.add(Rule.atY(optimum, keyed("f*", new Pen(Ink.TEXT, 1, Dash.DOTTED))));
    }
  }

  private Pen keyed(String meaning, Pen pen) {
    keys.add(Key.of(meaning, pen));
    return pen;
  }

  private Figure build(String title) {
    List<Figure.Panel> panels =
        new ArrayList<>(List.of(objective.panel("Objective", view.logY(), 3)));
    if (gap.subject().high() > 0) {
      panels.add(gap.panel("Gap", true, 2));
    }
    if (view.logY() && objective.subject().low() <= 0) {
      notes.add("Zero and negative values lie below a logarithmic axis.");
    }
    if (view.logX() && across.high() <= 0) {
      notes.add("Every point is at 0, which a logarithmic axis cannot show.");
    }
    Scale.Kind kind = view.x() == XAxis.SECONDS ? Scale.Kind.REAL : Scale.Kind.COUNT;
    Scale x = new Scale(view.x().label(), kind, Span.around(across, view.logX(), 0.02), List.of());
    List<Key> legend = new ArrayList<>(Key.firstOf(runKeys));
    legend.addAll(keys);
    return new Figure(
        title, x, panels, legend, String.join(" ", notes).strip(), Figure.Aspect.FREE);
  }
}
