package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.inexp.report.chart.Figure;
import org.inexp.report.chart.Scale;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.Layer;
import org.inexp.report.layer.Line;
import org.inexp.report.layer.Marks;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Scatter;
import org.inexp.report.layer.Series;
import org.inexp.report.layer.Symbol;

/** Collects the layers of a panel, and the values that its y-axis should hold. */
final class PanelBuilder {
  private final List<Layer> layers = new ArrayList<>();
  private final boolean logarithmicX;
  private Extent subject = Extent.NONE;
  private Extent context = Extent.NONE;

  PanelBuilder(boolean logarithmicX) {
    this.logarithmicX = logarithmicX;
  }

  void add(Layer layer) {
    layers.add(layer);
  }

  /** Makes the axis hold these values. */
  void frame(Extent values) {
    subject = subject.and(values);
  }

  void frame(Series series) {
    frame(logarithmicX ? series.yExtentRightOfZero() : series.yExtent());
  }

  /** Makes the axis reach towards these values, so far as that leaves the subject most of it. */
  void reachTowards(Extent values) {
    context = context.and(values);
  }

  /** Adds a line that the axis holds whole. */
  void line(Series series, Pen pen, IntFunction<String> tooltips) {
    frame(series);
    add(new Line(series, pen, tooltips));
  }

  /** Marks the last point, which tells runs of one colour apart and shows a run of one point. */
  void end(Series series, Symbol symbol) {
    int last = series.size() - 1;
    add(new Marks(Scatter.of(new double[] {series.x(last), series.y(last)}), symbol));
  }

  Extent subject() {
    return subject;
  }

  Figure.Panel panel(String label, boolean logarithmic, int weight) {
    return new Figure.Panel(Scale.of(label, extent(logarithmic), logarithmic), layers, weight);
  }

  /** A first bound or null step can be orders of magnitude off, and would flatten the rest. */
  private Extent extent(boolean logarithmic) {
    double length = subject.high() - subject.low();
    if (context.isEmpty() || !(length > 0)) {
      return subject.and(context);
    }
    double floor = logarithmic ? subject.lowestPositive() / 10 : subject.low() - 0.6 * length;
    double ceiling = logarithmic ? subject.high() * 10 : subject.high() + 0.6 * length;
    double low = logarithmic ? context.lowestPositive() : context.low();
    return subject.and(Extent.of(Math.max(low, floor), Math.min(context.high(), ceiling)));
  }
}
