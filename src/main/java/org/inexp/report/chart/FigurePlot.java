package org.inexp.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Span;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.text.G2TextMeasurer;
import org.jfree.chart.text.TextBlockAnchor;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;

/** A figure's panels over their shared x-axis. */
final class FigurePlot extends CombinedDomainXYPlot {
  private final ScaleAxis x;
  private final List<PanelPlot> panels = new ArrayList<>();
  private final boolean interactive;
  private Figure figure = Figure.empty("");
  private ChartStyle style;

  FigurePlot(ChartStyle style, boolean interactive) {
    this.style = style;
    this.interactive = interactive;
    x = new ScaleAxis(figure.x(), style);
    setDomainAxis(x);
    setDomainPannable(true);
    setRangePannable(true);
  }

  void setStyle(ChartStyle next) {
    style = next;
    x.setStyle(next);
    panels.forEach(panel -> panel.setStyle(next));
    double unit = next.unit();
    setGap(12 * unit);
    setInsets(new RectangleInsets(6 * unit, 2 * unit, 2 * unit, 20 * unit));
  }

  void show(Figure next) {
    boolean keepZoom = next.title().equals(figure.title());
    figure = next;
    x.show(next.x(), keepZoom);
    while (panels.size() > next.panels().size()) {
      remove(panels.remove(panels.size() - 1));
    }
    for (int i = 0; i < next.panels().size(); i++) {
      if (i == panels.size()) {
        panels.add(new PanelPlot(x, next.panels().get(i), style, interactive));
        add(panels.get(i));
      }
      panels.get(i).show(next.panels().get(i), keepZoom);
    }
  }

  List<PanelPlot> panels() {
    return panels;
  }

  /** Returns the figure as it is now zoomed. */
  Figure figure() {
    return new Figure(
        figure.title(),
        x.scale(),
        panels.stream().map(PanelPlot::panel).toList(),
        figure.legend(),
        figure.note(),
        figure.aspect());
  }

  @Override
  public void draw(
      Graphics2D graphics,
      Rectangle2D area,
      Point2D anchor,
      PlotState parent,
      PlotRenderingInfo info) {
    if (figure.isEmpty()) {
      drawMessage(graphics, area);
      return;
    }
    if (figure.aspect() != Figure.Aspect.FREE) {
      // Widening changes the tick labels and so the room, which a second pass takes up.
      keepAspect(graphics, area);
      keepAspect(graphics, area);
    }
    if (area.getWidth() > MINIMUM_WIDTH_TO_DRAW && area.getHeight() > MINIMUM_HEIGHT_TO_DRAW) {
      super.draw(graphics, area, anchor, parent, info);
    }
  }

  private void keepAspect(Graphics2D graphics, Rectangle2D area) {
    ScaleAxis y = panels.get(0).y();
    Rectangle2D inner = getInsets().createInsetRectangle(area);
    setFixedRangeAxisSpaceForSubplots(null);
    Rectangle2D data = calculateAxisSpace(graphics, inner).shrink(inner, null);
    if (data.isEmpty()) {
      return;
    }
    double available = data.getWidth() / data.getHeight();
    if (figure.aspect() == Figure.Aspect.EQUAL_UNITS) {
      double wanted = ratio(x.scale().span(), y.scale().span());
      x.widen(Math.max(1, available / wanted));
      y.widen(Math.max(1, wanted / available));
    } else {
      double wanted = ratio(figure.x().span(), figure.panels().get(0).y().span());
      wanted = Math.max(1 / Figure.LONGEST_FIT, Math.min(wanted, Figure.LONGEST_FIT));
      double spareWidth = data.getWidth() * Math.max(0, 1 - wanted / available);
      double spareHeight = data.getHeight() * Math.max(0, 1 - available / wanted);
      new RectangleInsets(0, spareWidth / 2, spareHeight, spareWidth / 2).trim(area);
    }
  }

  private static double ratio(Span across, Span up) {
    return (across.high() - across.low()) / (up.high() - up.low());
  }

  private void drawMessage(Graphics2D graphics, Rectangle2D area) {
    float width = (float) Math.max(120, Math.min(0.9 * area.getWidth(), 460 * style.unit()));
    graphics.setFont(style.font());
    TextUtils.createTextBlock(
            figure.note(),
            style.font(),
            style.color(Ink.MUTED),
            width,
            new G2TextMeasurer(graphics))
        .draw(
            graphics, (float) area.getCenterX(), (float) area.getCenterY(), TextBlockAnchor.CENTER);
  }
}
