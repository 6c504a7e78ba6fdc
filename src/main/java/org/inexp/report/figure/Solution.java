package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.inexp.report.chart.Figure;
import org.inexp.report.chart.Key;
import org.inexp.report.chart.Scale;
import org.inexp.report.layer.Bars;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.HeatMap;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Layer;
import org.inexp.report.layer.Line;
import org.inexp.report.layer.Marks;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Rule;
import org.inexp.report.layer.Scatter;
import org.inexp.report.layer.Series;
import org.inexp.report.layer.Shades;
import org.inexp.report.layer.Span;
import org.inexp.report.layer.Symbol;
import org.inexp.report.table.RunNames;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;

/** The figure of a run's best point, or of its primal solution. */
final class Solution {
  /** Up to this many variables, each gets a row with its name. */
  private static final int NAMED = 20;

  private static final Pen BASELINE = Pen.solid(Ink.MUTED, 0.8);
  private static final Symbol KNOWN = Symbol.hollow(Symbol.Form.DIAMOND, Ink.TEXT, 4.5);

  private final Run run;
  private final double[] x;
  private final Ink ink;
  private final String title;
  private final IntFunction<String> tooltips;

  /** A sign whose entries stay below this share of the largest is rounding: the legend omits it. */
  private static final double NEGLIGIBLE = 0.01;

  private Solution(Run run, String subject, double[] x, IntFunction<String> names) {
    this.run = run;
    this.x = x;
    ink = Ink.ofRun(run.summary().id());
    title = Figures.title(subject, List.of(run));
    tooltips = i -> names.apply(i) + " = " + Numbers.precise(x[i]);
  }

  static Figure of(Run run) {
    Solution solution = new Solution(run, "Solution", run.x(), i -> RunNames.variable(run, i));
    int rows = run.problem().rows();
    int columns = run.problem().columns();
    if ((long) rows * columns == run.x().length) {
      return solution.heatMap(rows, columns);
    }
    return run.x().length <= NAMED ? solution.namedRows() : solution.bars("Variable");
  }

  static Figure ofPrimal(Run run) {
    return new Solution(run, "Primal solution", run.answer().primal(), i -> "entry " + (i + 1))
        .bars("Entry");
  }

  private Figure namedRows() {
    List<double[]> stems = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      stems.addAll(List.of(new double[] {0, i + 1}, new double[] {x[i], i + 1}, Scatter.gap()));
    }
    List<Layer> layers = new ArrayList<>(List.of(Rule.atX(0, BASELINE)));
    layers.add(new Line(new Scatter(stems), Pen.solid(ink, 2)));
    Symbol dot = Symbol.solid(Symbol.Form.CIRCLE, ink, 3.8);
    Extent values = Extent.of(x).and(Extent.of(0));
    List<Key> legend = List.of();
    double[] known = run.problem().solution();
    if (known.length == x.length) {
      layers.add(new Marks(inRows(known), KNOWN));
      values = values.and(Extent.of(known));
      legend = List.of(Key.of("best point", dot), Key.of("known solution", KNOWN));
    }
    layers.add(new Marks(inRows(x), dot, tooltips));
    List<String> names =
        IntStream.range(0, x.length).mapToObj(i -> RunNames.variable(run, i)).toList();
    Scale rows = new Scale("", Scale.Kind.ROW, new Span(0.4, x.length + 0.6, false), names);
    return figure(Scale.of("Value", values, false), rows, layers, legend, Figure.Aspect.FREE);
  }

  private static Scatter inRows(double[] values) {
    return new Scatter(
        IntStream.range(0, values.length).mapToObj(i -> new double[] {values[i], i + 1}).toList());
  }

  private Figure bars(String counted) {
    Series entries = new Series(IntStream.rangeClosed(1, x.length).asDoubleStream().toArray(), x);
    return figure(
        Scale.counting(counted, entries.xExtent()),
        Scale.of("Value", entries.yExtent().and(Extent.of(0)), false),
        List.of(Rule.atY(0, BASELINE), new Bars(entries, ink, tooltips)),
        List.of(),
        Figure.Aspect.FREE);
  }

  private Figure heatMap(int rows, int columns) {
    Extent values = Extent.of(x);
    double largest = Math.max(Math.abs(values.low()), Math.abs(values.high()));
    Shades shades = new Shades(largest);
    double low = values.low() < -NEGLIGIBLE * largest ? -1 : 0;
    double high = values.high() > NEGLIGIBLE * largest ? 1 : 0;
    List<Key> legend =
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            .map(share -> largest * (low + share * (high - low)))
            .distinct()
            .mapToObj(value -> Key.of(Numbers.rounded(value, 3), shades.of(value)))
            .toList();
    return figure(
        new Scale("Column", Scale.Kind.COUNT, new Span(0.5, columns + 0.5, false), List.of()),
        new Scale("Row", Scale.Kind.ROW, new Span(0.5, rows + 0.5, false), List.of()),
        List.of(new HeatMap(x, columns, shades, tooltips)),
        legend,
        Figure.Aspect.FITTED);
  }

  private Figure figure(
      Scale across, Scale up, List<Layer> layers, List<Key> legend, Figure.Aspect aspect) {
    return new Figure(title, across, List.of(new Figure.Panel(up, layers, 1)), legend, "", aspect);
  }
}
