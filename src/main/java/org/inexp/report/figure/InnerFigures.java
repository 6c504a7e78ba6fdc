package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.inexp.report.chart.Figure;
import org.inexp.report.chart.Key;
import org.inexp.report.chart.Scale;
import org.inexp.report.layer.Bars;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Layer;
import org.inexp.report.layer.Line;
import org.inexp.report.layer.Marks;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Rule;
import org.inexp.report.layer.Series;
import org.inexp.report.layer.SpacedMarks;
import org.inexp.report.layer.Span;
import org.inexp.report.layer.Symbol;
import org.inexp.report.table.RunNames;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.history.OuterTrace.Column;

/** The two figures of the inner iterations. */
final class InnerFigures {
  private static final String INNER = "Inner iterations";

  /** Up to this many points, each gets a mark. */
  private static final int FEW = 60;

  /** Above this count, short projections would vanish on a linear axis. */
  private static final int MANY = 200;

  private InnerFigures() {}

  static Figure iterations(List<Run> runs, OptionalInt selected) {
    List<Layer> layers = new ArrayList<>();
    List<Key> keys = new ArrayList<>();
    Extent across = Extent.NONE;
    double most = 0;
    List<String> names = runs.size() == 1 ? List.of("") : RunNames.of(runs);
    selected.ifPresent(k -> layers.add(Rule.atX(k, new Pen(Ink.TEXT, 1, Pen.Dash.DASHED))));
    for (int i = 0; i < runs.size(); i++) {
      Progress progress = new Progress(runs.get(i), names.get(i), XAxis.ITERATIONS);
      Series counts = counts(progress);
      IntFunction<String> tooltips = progress.tooltips("inner iterations", counts);
      Ink ink = Ink.ofRun(runs.get(i).summary().id());
      if (counts.yExtent().isEmpty()) {
        continue;
      }
      across = across.and(counts.xExtent());
      most = Math.max(most, counts.yExtent().high());
      if (runs.size() == 1) {
        layers.add(new Bars(counts, ink.faded(selected.isPresent() ? 0.6 : 1), tooltips));
        selected.ifPresent(k -> layers.add(selectedBar(counts, k, ink)));
        unfinished(progress, layers, keys);
      } else {
        layers.add(new Line(counts, Pen.solid(ink, 1.3), tooltips));
        Symbol symbol = Symbol.ofRun(runs.get(i).summary().id());
        layers.add(new SpacedMarks(counts, symbol));
        keys.add(new Key(names.get(i), Pen.solid(ink, 1.8), symbol));
      }
    }
    if (most == 0) {
      return Figure.empty(
          "No Frank-Wolfe iterations: every projection was exact, or none was needed.");
    }
    Span span =
        most > MANY
            ? new Span(0.6, 1.6 * most, true)
            : new Span(0, 1.08 * Math.max(most, 4), false);
    Scale y = new Scale(INNER, Scale.Kind.COUNT, span, List.of());
    return new Figure(
        Figures.title(INNER, runs),
        Scale.counting("Outer iteration", across),
        List.of(new Figure.Panel(y, layers, 1)),
        Key.firstOf(keys),
        "",
        Figure.Aspect.FREE);
  }

  /** An iteration without Frank-Wolfe, such as the last, has no point. */
  private static Series counts(Progress progress) {
    double[] counts = progress.run().trace().column(Column.INNER_ITERATIONS);
    return progress.series(Arrays.stream(counts).map(n -> n > 0 ? n : Double.NaN).toArray());
  }

  private static Layer selectedBar(Series counts, int k, Ink ink) {
    double count = k <= counts.xExtent().high() ? counts.heldAt(k) : Double.NaN;
    return new Bars(new Series(new double[] {k}, new double[] {count}), ink, Series.SILENT);
  }

  private static void unfinished(Progress progress, List<Layer> layers, List<Key> keys) {
    OuterTrace trace = progress.run().trace();
    double[] gaps = trace.column(Column.INNER_GAP);
    double[] tolerances = trace.column(Column.INNER_TOLERANCE);
    int[] rows = IntStream.range(0, trace.size()).filter(i -> gaps[i] > tolerances[i]).toArray();
    if (rows.length > 0) {
      Symbol symbol = Symbol.hollow(Symbol.Form.DIAMOND, Ink.TEXT, 2.8);
      layers.add(new Marks(progress.pick(Column.INNER_ITERATIONS, rows), symbol));
      keys.add(Key.of("ended above its tolerance", symbol));
    }
  }

  static Figure gap(Run run, int k) {
    InnerTrace.Projection projection = run.inner().of(k);
    int count = projection.gaps().length;
    if (count == 0) {
      return Figure.empty(whyNone(run.trace(), k));
    }
    double[] xs = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    Series gaps = new Series(xs, projection.gaps());
    Series tolerances = new Series(xs, projection.tolerances());
    // On a set with an exact projection, the bundle method's passes are not Frank-Wolfe's.
    boolean bundle = run.summary().phaseAt(k).equals("bundle");
    Ink ink = Ink.ofRun(run.summary().id());
    PanelBuilder panel = new PanelBuilder(false);
    Key limit =
        new Key(
            bundle ? "tolerance" : "tolerance φ",
            new Pen(Ink.TEXT, 1.3, Pen.Dash.DASHED),
            count <= FEW ? Symbol.hollow(Symbol.Form.DIAMOND, Ink.TEXT, 3) : null);
    Key gap =
        new Key(
            bundle ? "inner gap" : "Frank-Wolfe gap",
            Pen.solid(ink, count <= FEW ? 2 : 1.3),
            count <= FEW ? Symbol.solid(Symbol.Form.CIRCLE, ink, 3.2) : null);
    plot(panel, tolerances, limit);
    plot(panel, gaps, gap);
    // A gap of 0, the usual end of a short projection, has no place on a logarithmic axis.
    Extent values = panel.subject();
    boolean logarithmic =
        count > 3
            ? values.high() > 10 * values.lowestPositive()
            : values.low() > 0 && values.high() > 100 * values.low();
    if (!logarithmic) {
      panel.frame(Extent.of(0));
    }
    return new Figure(
        Figures.title("Projection " + k, List.of(run)),
        Scale.counting("Inner iteration of outer iteration " + Numbers.count(k), gaps.xExtent()),
        List.of(panel.panel("Gap", logarithmic, 1)),
        List.of(gap, limit),
        "",
        Figure.Aspect.FREE);
  }

  private static void plot(PanelBuilder panel, Series series, Key key) {
    IntFunction<String> tooltips =
        i ->
            key.label()
                + " = "
                + Numbers.rounded(series.y(i), 7)
                + " at inner iteration "
                + (i + 1);
    panel.line(series, Objects.requireNonNull(key.pen()), tooltips);
    if (key.symbol() != null) {
      panel.add(new Marks(series, key.symbol(), tooltips));
    }
  }

  private static String whyNone(OuterTrace trace, int k) {
    int row = Arrays.binarySearch(trace.column(Column.ITERATION), k);
    return row >= 0 && trace.column(Column.INNER_ITERATIONS)[row] > 0
        ? "The inner iterations of outer iteration " + Numbers.count(k) + " were not stored."
        : "Outer iteration " + Numbers.count(k) + " has no Frank-Wolfe iterations.";
  }
}
