package org.inexp.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import org.inexp.report.layer.Canvas;
import org.inexp.report.layer.Layer;
import org.inexp.report.layer.Viewport;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/**
 * One panel of a chart. JFreeChart draws its frame, grid and axes, and the layers draw the data.
 */
final class PanelPlot extends XYPlot {
  private static final double TOOLTIP_REACH = 40;

  private final ScaleAxis x;
  private final ScaleAxis y;
  private final boolean interactive;
  private Figure.Panel panel;
  private ChartStyle style;
  private @Nullable Viewport drawn;

  PanelPlot(ScaleAxis x, Figure.Panel panel, ChartStyle style, boolean interactive) {
    this.x = x;
    this.y = new ScaleAxis(panel.y(), style);
    this.panel = panel;
    this.style = style;
    this.interactive = interactive;
    setRangeAxis(y);
    // It has no data, but JFreeChart draws grid lines through a renderer.
    setRenderer(new XYLineAndShapeRenderer());
    setAxisOffset(RectangleInsets.ZERO_INSETS);
    setBackgroundPaint(null);
    setRangePannable(true);
    setStyle(style);
  }

  void setStyle(ChartStyle next) {
    style = next;
    y.setStyle(next);
    BasicStroke hairline = new BasicStroke((float) (0.8 * next.unit()));
    setOutlineStroke(hairline);
    setOutlinePaint(next.shade(0.3));
    setDomainGridlineStroke(hairline);
    setDomainGridlinePaint(next.shade(0.09));
    setRangeGridlineStroke(hairline);
    setRangeGridlinePaint(next.shade(0.09));
  }

  void show(Figure.Panel next, boolean keepZoom) {
    panel = next;
    setWeight(next.weight());
    y.show(next.y(), keepZoom);
  }

  ScaleAxis y() {
    return y;
  }

  /** Returns the panel as it is now zoomed. */
  Figure.Panel panel() {
    return new Figure.Panel(y.scale(), panel.layers(), panel.weight());
  }

  /** Returns how the panel was last drawn, if the pointer lies in it. */
  Optional<Viewport> viewAt(Point2D pointer) {
    return Optional.ofNullable(drawn).filter(view -> view.area().contains(pointer));
  }

  Optional<String> tooltipAt(Point2D pointer) {
    return viewAt(pointer).stream()
        .flatMap(view -> panel.layers().stream().flatMap(l -> l.nearest(view, pointer).stream()))
        .filter(hit -> hit.distance() <= TOOLTIP_REACH * style.unit())
        .min(Comparator.comparingDouble(Layer.Hit::distance))
        .map(Layer.Hit::text);
  }

  @Override
  public void drawAnnotations(Graphics2D graphics, Rectangle2D area, PlotRenderingInfo info) {
    Viewport view = new Viewport(area, x.shown(), y.shown(), y.isInverted());
    drawn = view;
    Canvas canvas =
        new Canvas(graphics, view, style.dark(), style.background(), style.unit(), interactive);
    panel.layers().forEach(layer -> layer.draw(canvas));
  }
}
