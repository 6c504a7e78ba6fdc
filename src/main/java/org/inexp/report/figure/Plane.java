package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inexp.core.Condition;
import org.inexp.core.Iteration.Event;
import org.inexp.report.chart.Figure;
import org.inexp.report.chart.Key;
import org.inexp.report.chart.Scale;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.FilledPolygon;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Layer;
import org.inexp.report.layer.Line;
import org.inexp.report.layer.Marks;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Scatter;
import org.inexp.report.layer.Span;
import org.inexp.report.layer.Symbol;
import org.inexp.report.layer.Symbol.Form;
import org.inexp.report.table.RunNames;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Point;
import org.inexp.run.history.Geometry.Step;
import org.inexp.run.history.OuterTrace;

/** A run in two variables, as in the paper's Figure 1. */
final class Plane {
  /** A corner within this share of the grid from its edge was clipped there, up to rounding. */
  private static final double ON_EDGE = 1e-9;

  /** The ratio of width to height beyond which equal units would leave only a sliver. */
  private static final double SLIVER = 12;

  /** The least share of the whole picture that a close-up shows. */
  private static final double CLOSEST = 0.02;

  private final Run run;
  private final Geometry geometry;
  private final Ink ink;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Key> legend = new ArrayList<>();
  private final List<Point> framed = new ArrayList<>();

  Plane(Run run, Geometry geometry) {
    this.run = run;
    this.geometry = geometry;
    ink = Ink.ofRun(run.summary().id());
  }

  Figure figure(OptionalInt chosen) {
    List<Step> steps = geometry.steps();
    int place = chosen.orElse(-1);
    boolean stepping = place >= 0 && place < steps.size();
    set();
    steps.forEach(step -> framed.add(step.point()));
    iterates(stepping ? steps.subList(0, place + 1) : steps, stepping);
    if (run.x().length == 2) {
      Point best = new Point(run.x()[0], run.x()[1]);
      framed.add(best);
      mark("best point", best, Symbol.hollow(Form.DIAMOND, Ink.TEXT, 5));
    }
    String note = stepping ? step(steps.get(place)) : shortfall();
    if (run.conditions().stream().anyMatch(each -> each.kind() == Condition.Kind.CONSTRAINT)) {
      note += " Side constraints are not drawn.";
    }
    boolean open = isOpen();
    Scale x = scale(0, open);
    Scale y = scale(1, open);
    double ratio = length(x.span()) / length(y.span());
    Figure.Aspect aspect = Figure.Aspect.FREE;
    if (open && ratio <= Figure.LONGEST_FIT && ratio >= 1 / Figure.LONGEST_FIT) {
      aspect = Figure.Aspect.FITTED;
    } else if (ratio < SLIVER && ratio > 1 / SLIVER) {
      aspect = Figure.Aspect.EQUAL_UNITS;
    }
    return new Figure(
        Figures.title("Geometry", List.of(run)),
        x,
        List.of(new Figure.Panel(y, layers, 1)),
        legend,
        (note + (aspect == Figure.Aspect.FREE ? " The axes have different units." : "")).strip(),
        aspect);
  }

  /** Returns one step, magnified no further than the set's traced outline stays true. */
  Figure closeUp(int place) {
    Figure whole = figure(OptionalInt.of(place));
    Step step = geometry.steps().get(place);
    Scatter points =
        scatter(
            Stream.concat(Stream.of(step.point(), step.trial(), step.next()), step.path().stream())
                .filter(Objects::nonNull)
                .toList());
    Figure.Panel panel = whole.panels().get(0);
    double share =
        Math.max(
            CLOSEST,
            1.4
                * Math.max(
                    shareOf(points.extent(0), whole.x()), shareOf(points.extent(1), panel.y())));
    return new Figure(
        Figures.title("Step " + step.iteration(), List.of(run)),
        narrowed(whole.x(), points.extent(0), share),
        List.of(new Figure.Panel(narrowed(panel.y(), points.extent(1), share), layers, 1)),
        legend,
        whole.note(),
        whole.aspect());
  }

  private static double shareOf(Extent part, Scale whole) {
    return (part.high() - part.low()) / length(whole.span());
  }

  private static Scale narrowed(Scale whole, Extent part, double share) {
    double middle = whole.span().shareOf(part.low() / 2 + part.high() / 2);
    return whole.showing(whole.span().part(middle - share / 2, middle + share / 2));
  }

  /** Tells whether the set goes on past the grid. */
  private boolean isOpen() {
    Geometry.Grid grid = geometry.grid();
    return geometry.outline().isEmpty()
        || geometry.outline().stream()
            .anyMatch(
                corner ->
                    isAtEnd(corner.x(), grid.left(), grid.right())
                        || isAtEnd(corner.y(), grid.bottom(), grid.top()));
  }

  private static boolean isAtEnd(double value, double low, double high) {
    return Math.min(value - low, high - value) <= ON_EDGE * (high - low);
  }

  /** An open set fills the plot up to the grid's edge, so that it does not seem to end there. */
  private Scale scale(int coordinate, boolean open) {
    Scale scale =
        Scale.of(RunNames.variable(run, coordinate), scatter(framed).extent(coordinate), false);
    if (!open) {
      return scale;
    }
    Geometry.Grid grid = geometry.grid();
    double low = coordinate == 0 ? grid.left() : grid.bottom();
    double high = coordinate == 0 ? grid.right() : grid.top();
    Span points = scale.span();
    return scale.showing(
        new Span(Math.min(low, points.low()), Math.max(high, points.high()), false));
  }

  private void set() {
    List<Point> outline = geometry.outline();
    Geometry.Grid grid = geometry.grid();
    if (!isOpen()) {
      framed.addAll(outline);
    }
    if (outline.size() > 2) {
      layers.add(new FilledPolygon(scatter(outline), Ink.MUTED.faded(0.13)));
    }
    Pen thin = Pen.solid(Ink.MUTED.towards(Ink.PAPER, 0.45), 0.8);
    int before = layers.size();
    for (double level : Contours.levels(grid)) {
      Scatter curve = Contours.at(geometry, level);
      if (!curve.points().isEmpty()) {
        layers.add(new Line(curve, thin, i -> "contour f = " + Numbers.rounded(level, 6)));
      }
    }
    if (layers.size() > before) {
      legend.add(Key.of("contours of f", thin));
    }
    if (!outline.isEmpty()) {
      Pen edge = Pen.solid(Ink.MUTED, outline.size() > 2 ? 1.2 : 2.5);
      layers.add(
          new Line(
              scatter(Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList()), edge));
      legend.add(
          0, outline.size() > 2 ? Key.of("set C", Ink.MUTED.faded(0.3)) : Key.of("set C", edge));
    }
  }

  /** The paper plots the iterates that began a level; the others are drawn small. */
  private void iterates(List<Step> steps, boolean faint) {
    if (steps.isEmpty()) {
      return;
    }
    Ink main = faint ? ink.towards(Ink.PAPER, 0.4) : ink;
    Scatter all = scatter(steps.stream().map(Step::point).toList());
    Pen path = Pen.solid(ink.faded(0.4), 1);
    Symbol dot = Symbol.solid(Form.CIRCLE, ink.faded(0.55), 1.8);
    layers.add(new Line(all, path));
    layers.add(new Marks(all, dot, tooltips(steps)));
    legend.add(new Key("iterates", path, dot));
    List<Step> decisive = steps.stream().filter(this::isDecisive).toList();
    Symbol large = Symbol.solid(Form.CIRCLE, main, 3.3);
    layers.add(
        new Marks(scatter(decisive.stream().map(Step::point).toList()), large, tooltips(decisive)));
    String meaning =
        geometry.steps().stream()
            .filter(this::isDecisive)
            .map(step -> event(step) == Event.SERIOUS_STEP ? "serious step" : "new level")
            .distinct()
            .collect(Collectors.joining(" or "));
    if (!meaning.isEmpty()) {
      legend.add(Key.of(meaning, large));
    }
    mark("start", steps.get(0).point(), Symbol.hollow(Form.SQUARE, Ink.TEXT, 3.8));
  }

  private boolean isDecisive(Step step) {
    return event(step) != Event.NONE && event(step) != Event.NULL_STEP;
  }

  private Event event(Step step) {
    OuterTrace trace = run.trace();
    return step.iteration() < trace.size() ? trace.event(step.iteration()) : Event.NONE;
  }

  private IntFunction<String> tooltips(List<Step> steps) {
    double[] values = run.trace().column(OuterTrace.Column.OBJECTIVE);
    return i -> {
      int k = steps.get(i).iteration();
      String value = k < values.length ? ", f = " + Numbers.precise(values[k]) : "";
      return "iterate " + k + " = " + coordinates(steps.get(i).point()) + value;
    };
  }

  /** Draws one step, and returns what to say of it. */
  private String step(Step step) {
    Point trial = step.trial();
    Point next = step.next();
    String name = "Iteration " + Numbers.count(step.iteration());
    if (trial == null || next == null) {
      mark("this iterate", step.point(), Symbol.solid(Form.CIRCLE, Ink.TEXT, 4));
      return name + " is the last: no step leaves it.";
    }
    Ink accent = ink.equals(Ink.VERMILION) || ink.equals(Ink.GOLD) ? Ink.BLUE : Ink.VERMILION;
    framed.add(trial);
    layers.add(
        new Line(scatter(List.of(step.point(), trial)), new Pen(Ink.TEXT, 1.3, Pen.Dash.DASHED)));
    layers.add(new Line(scatter(List.of(trial, next)), new Pen(accent, 1.3, Pen.Dash.DOTTED)));
    if (!step.path().isEmpty()) {
      frankWolfe(step, next, accent);
    }
    mark("this iterate", step.point(), Symbol.solid(Form.CIRCLE, Ink.TEXT, 4));
    mark("trial point", trial, Symbol.hollow(Form.CIRCLE, Ink.TEXT, 4));
    mark(
        step.path().isEmpty() ? "projection" : "inexact projection",
        next,
        Symbol.solid(Form.DIAMOND, accent, 4));
    return name + ": from " + coordinates(step.point()) + " to " + coordinates(next) + ".";
  }

  private void frankWolfe(Step step, Point next, Ink accent) {
    Pen pen = Pen.solid(accent, 1.8);
    Symbol dot = Symbol.solid(Form.CIRCLE, accent, 2.3);
    Symbol vertex = Symbol.hollow(Form.TRIANGLE, accent, 3.2);
    List<Point> path = step.path();
    List<Point> vertices = step.vertices();
    layers.add(
        new Marks(
            scatter(vertices),
            vertex,
            i -> "LO answer " + (i + 1) + " = " + coordinates(vertices.get(i))));
    layers.add(new Line(scatter(Stream.concat(path.stream(), Stream.of(next)).toList()), pen));
    layers.add(
        new Marks(
            scatter(path),
            dot,
            i -> "Frank-Wolfe point " + (i + 1) + " = " + coordinates(path.get(i))));
    legend.add(new Key("Frank-Wolfe path", pen, dot));
    legend.add(Key.of("LO answers", vertex));
  }

  private String shortfall() {
    int drawn = geometry.steps().size();
    return drawn < run.trace().size()
        ? "The first " + Numbers.count(drawn) + " iterates are drawn."
        : "";
  }

  private void mark(String meaning, Point point, Symbol symbol) {
    layers.add(
        new Marks(scatter(List.of(point)), symbol, i -> meaning + " = " + coordinates(point)));
    legend.add(Key.of(meaning, symbol));
  }

  private static String coordinates(Point point) {
    return "(" + Numbers.rounded(point.x(), 6) + ", " + Numbers.rounded(point.y(), 6) + ")";
  }

  private static Scatter scatter(List<Point> points) {
    return new Scatter(points.stream().map(point -> new double[] {point.x(), point.y()}).toList());
  }

  private static double length(Span span) {
    return span.high() - span.low();
  }
}
