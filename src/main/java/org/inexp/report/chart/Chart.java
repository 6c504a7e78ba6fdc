package org.inexp.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalDouble;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Symbol;
import org.inexp.report.text.SafeText;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Shows one figure after another in the same JFreeChart. For one thread only. */
public final class Chart {
  private final FigurePlot plot;
  private final JFreeChart jfree;
  private final LegendTitle legend;
  private final TextTitle note = new TextTitle("");
  private Figure figure = Figure.empty("");
  private ChartStyle style;

  /** Creates an empty chart for a window. */
  public Chart(ChartStyle style) {
    this(style, true);
  }

  private Chart(ChartStyle style, boolean interactive) {
    this.style = style;
    plot = new FigurePlot(style, interactive);
    jfree = new JFreeChart(null, null, plot, false);
    jfree.setTextAntiAlias(true);
    if (!interactive) {
      jfree
          .getRenderingHints()
          .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }
    legend = new LegendTitle(this::legendItems);

    jfree.addSubtitle(legend);
    note.setPosition(RectangleEdge.BOTTOM);
    note.setTextAlignment(HorizontalAlignment.CENTER);
    jfree.addSubtitle(note);
    setStyle(style);
    show(figure);
  }

  /** Draws a figure once, at its best, for an export. */
  public static void draw(
      Figure figure, ChartStyle style, Graphics2D graphics, double width, double height) {
    Chart chart = new Chart(style, false);
    chart.show(figure);
    chart.jfree.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  /** Returns the chart to put in a ChartPanel. It is always the same one. */
  public JFreeChart jfree() {
    return jfree;
  }

  /**
   * Swaps the figure. An axis keeps its zoom while the title and what it measures stay the same.
   */
  public void show(Figure next) {
    jfree.setNotify(false);
    figure = next;
    plot.show(next);
    // A plot of fixed shape leaves room at its side, and needs all the height.
    legend.setPosition(
        next.aspect() == Figure.Aspect.FREE ? RectangleEdge.TOP : RectangleEdge.RIGHT);
    legend.setVisible(!next.legend().isEmpty());
    note.setText(next.note());
    note.setVisible(!next.isEmpty() && !next.note().isEmpty());
    jfree.setNotify(true);
  }

  public void setStyle(ChartStyle next) {
    jfree.setNotify(false);
    style = next;
    double unit = next.unit();
    plot.setStyle(next);
    jfree.setBackgroundPaint(next.background());
    jfree.setPadding(new RectangleInsets(4 * unit, 2 * unit, 2 * unit, 0));
    legend.setMargin(0, 4 * unit, 0, 0);
    legend.setItemFont(next.smallFont());
    legend.setItemPaint(next.color(Ink.TEXT));
    legend.setItemLabelPadding(new RectangleInsets(unit, 3 * unit, unit, 10 * unit));
    note.setFont(next.smallFont());
    note.setPaint(next.color(Ink.MUTED));
    note.setPadding(2 * unit, 12 * unit, 2 * unit, 12 * unit);
    jfree.setNotify(true);
  }

  public boolean isZoomed() {
    return !plot.getDomainAxis().isAutoRange();
  }

  public void resetZoom() {
    plot.getDomainAxis().setAutoRange(true);
    plot.panels().forEach(panel -> panel.y().setAutoRange(true));
  }

  /** Returns the figure as it is now zoomed. */
  public Figure figure() {
    return plot.figure();
  }

  /** Returns the value near a pixel in words, as one line that Swing cannot take for HTML. */
  public Optional<String> tooltipAt(Point2D pixel) {
    return plot.panels().stream()
        .flatMap(panel -> panel.tooltipAt(pixel).stream())
        .findFirst()
        .map(SafeText::oneLine)
        .map(text -> text.startsWith("<") ? " " + text : text);
  }

  /** Returns the x under a pixel, if that lies in a panel. */
  public OptionalDouble xAt(Point2D pixel) {
    return plot.panels().stream()
        .flatMap(panel -> panel.viewAt(pixel).stream())
        .mapToDouble(view -> view.valueX(pixel.getX()))
        .findFirst();
  }

  private LegendItemCollection legendItems() {
    LegendItemCollection items = new LegendItemCollection();
    double unit = style.unit();
    for (Key key : figure.legend()) {
      LegendItem item = new LegendItem(key.label());
      Pen pen = key.pen();
      Symbol symbol = key.symbol();
      if (pen == null && legend.getPosition().equals(RectangleEdge.RIGHT)) {
        // An unseen line keeps the labels of a column aligned.
        pen = Pen.solid(new Ink(style.background(), style.background()), 0);
      }
      item.setLineVisible(pen != null);
      item.setShapeVisible(symbol != null);
      if (pen != null) {
        item.setLine(new Line2D.Double(-10 * unit, 0, 10 * unit, 0));
        item.setLineStroke(pen.stroke(unit));
        item.setLinePaint(style.color(pen.ink()));
      }
      if (symbol != null) {
        item = withSymbol(item, symbol);
      }
      items.add(item);
    }
    return items;
  }

  /** Only LegendItem's longest constructor can turn the outline on. */
  private LegendItem withSymbol(LegendItem line, Symbol symbol) {
    return new LegendItem(
        line.getLabel(),
        null,
        null,
        null,
        true,
        symbol.at(0, 0, style.unit()),
        symbol.filled(),
        style.color(symbol.ink()),
        !symbol.filled(),
        style.color(symbol.ink()),
        new BasicStroke((float) (1.1 * style.unit())),
        line.isLineVisible(),
        line.getLine(),
        line.getLineStroke(),
        line.getLinePaint());
  }
}
