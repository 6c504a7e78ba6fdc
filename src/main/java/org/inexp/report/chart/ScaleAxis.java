package org.inexp.report.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Span;
import org.inexp.report.text.SafeText;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * A linear or logarithmic axis over a {@link Span}. JFreeChart's own axes throw on a range that has
 * shrunk to nothing, and their tick loops never end once a step is lost to rounding.
 */
final class ScaleAxis extends ValueAxis {
  private Scale scale;

  /** What the scale or the user's zoom asks for. */
  private Span wanted;

  /** What is drawn: the wanted span, perhaps widened to match the other axis. */
  private Span shown;

  ScaleAxis(Scale scale, ChartStyle style) {
    super(scale.label(), null);
    this.scale = scale;
    wanted = scale.span();
    shown = wanted;
    setStyle(style);
    show(scale, false);
  }

  void setStyle(ChartStyle style) {
    double gap = 4 * style.unit();
    setLabelFont(style.font());
    setLabelPaint(style.color(Ink.TEXT));
    setLabelInsets(new RectangleInsets(gap / 2, gap, gap / 2, gap));
    setTickLabelFont(style.smallFont());
    setTickLabelPaint(style.color(Ink.MUTED));
    setTickLabelInsets(new RectangleInsets(gap, gap / 2, gap / 2, 1.5 * gap));
  }

  void show(Scale next, boolean keepZoom) {
    boolean zoomed = keepZoom && !isAutoRange() && scale.measuresLike(next);
    scale = next;
    setLabel(next.label());
    setInverted(next.kind() == Scale.Kind.ROW);
    setAutoRange(!zoomed, false);
  }

  /** Returns the scale as it is now zoomed. */
  Scale scale() {
    return scale.showing(wanted);
  }

  Span shown() {
    return shown;
  }

  /** Draws the wanted span as many times wider, about its middle. */
  void widen(double factor) {
    shown = wanted.part(0.5 - factor / 2, 0.5 + factor / 2);
    super.setRange(new Range(shown.low(), shown.high()), false, false);
  }

  @Override
  public void configure() {}

  @Override
  protected void autoAdjustRange() {
    wanted = scale.span();
    widen(1);
  }

  @Override
  public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
    wanted = new Span(range.getLowerBound(), range.getUpperBound(), wanted.logarithmic());
    widen(1);
    super.setRange(getRange(), turnOffAutoRange, notify);
  }

  @Override
  public void zoomRange(double from, double to) {
    if (to > from) {
      zoomTo(isInverted() ? shown.part(1 - to, 1 - from) : shown.part(from, to));
    }
  }

  @Override
  public void pan(double share) {
    zoomTo(shown.part(share, 1 + share));
  }

  @Override
  public void resizeRange(double factor) {
    resizeRange2(factor, shown.valueAt(0.5));
  }

  @Override
  public void resizeRange(double factor, double anchor) {
    resizeRange2(factor, anchor);
  }

  /** A factor of 0 is JFreeChart's way to ask for the automatic range. */
  @Override
  public void resizeRange2(double factor, double anchor) {
    double share = shown.shareOf(anchor);
    if (factor <= 0) {
      setAutoRange(true);
    } else if (!Double.isNaN(share)) {
      zoomTo(shown.part(share - share * factor, share + (1 - share) * factor));
    }
  }

  private void zoomTo(Span span) {
    setRange(span.low(), span.high());
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double share = shown.shareOf(value);
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getMinX() + share * area.getWidth()
        : area.getMinY() + (isInverted() ? share : 1 - share) * area.getHeight();
  }

  @Override
  public double java2DToValue(double pixel, Rectangle2D area, RectangleEdge edge) {
    if (RectangleEdge.isTopOrBottom(edge)) {
      return shown.valueAt((pixel - area.getMinX()) / area.getWidth());
    }
    double share = (pixel - area.getMinY()) / area.getHeight();
    return shown.valueAt(isInverted() ? share : 1 - share);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double em = getTickLabelFont().getSize2D();
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double rows = area.getHeight() / em;
    double fitting =
        across
            ? area.getWidth() / (5 * em)
            : scale.names().isEmpty() ? Math.min(rows / 1.6, 6 + rows / 8) : rows / 1.1;
    int most = (int) Math.max(3, fitting);
    List<NumberTick> ticks = ticks(most);
    FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
    double length = across ? area.getWidth() : area.getHeight();
    while (most > 1 && ticks.size() * ((across ? widest(ticks, metrics) : 0) + em) > length) {
      ticks = ticks(--most);
    }
    return ticks;
  }

  private List<NumberTick> ticks(int most) {
    List<NumberTick> ticks = new ArrayList<>();
    List<String> names = scale.names();
    // Zoomed in between two counts, an axis still says where it is.
    boolean whole =
        scale.kind() != Scale.Kind.REAL
            && (Math.ceil(shown.low()) <= shown.high() || !names.isEmpty());
    for (Ticks.Tick tick : Ticks.of(shown, most, whole)) {
      double value = tick.value();
      if (names.isEmpty() || (value >= 1 && value <= names.size())) {
        String label =
            names.isEmpty() ? tick.label() : SafeText.shortened(names.get((int) value - 1), 28);
        ticks.add(new NumberTick(value, label, TextAnchor.CENTER, TextAnchor.CENTER, 0));
      }
    }
    return ticks;
  }

  private static double widest(List<NumberTick> ticks, FontMetrics metrics) {
    return ticks.stream().mapToInt(tick -> metrics.stringWidth(tick.getText())).max().orElse(0);
  }

  @Override
  public AxisState draw(
      Graphics2D graphics,
      double cursor,
      Rectangle2D plotArea,
      Rectangle2D dataArea,
      RectangleEdge edge,
      PlotRenderingInfo info) {
    AxisState state = new AxisState(cursor);
    List<NumberTick> ticks = refreshTicks(graphics, state, dataArea, edge);
    state.setTicks(ticks);
    RectangleInsets insets = getTickLabelInsets();
    double em = getTickLabelFont().getSize2D();
    boolean across = RectangleEdge.isTopOrBottom(edge);
    graphics.setPaint(getTickLabelPaint());
    for (NumberTick tick : ticks) {
      double at = valueToJava2D(tick.getValue(), dataArea, edge);
      if (across) {
        drawTick(graphics, tick.getText(), at, cursor + insets.getTop() + em, 0.5);
      } else {
        drawTick(graphics, tick.getText(), cursor - insets.getRight(), at + 0.35 * em, 1);
      }
    }
    if (across) {
      state.cursorDown(findMaximumTickLabelHeight(ticks, graphics, plotArea, false));
    } else {
      // From the outer edge, so that the labels of stacked panels line up.
      state.setCursor(plotArea.getMinX() + getLabelEnclosure(graphics, edge).getWidth());
    }
    return drawLabel(getLabel(), graphics, plotArea, dataArea, edge, state);
  }

  /** Draws a label with its exponent raised, and the given share of its width to the left of x. */
  private void drawTick(Graphics2D graphics, String label, double x, double y, double share) {
    int caret = scale.names().isEmpty() ? label.indexOf('^') : -1;
    String base = caret < 0 ? label : label.substring(0, caret);
    String exponent = caret < 0 ? "" : label.substring(caret + 1);
    Font font = getTickLabelFont();
    Font raised = font.deriveFont(0.75f * font.getSize2D());
    double baseWidth = font.getStringBounds(base, graphics.getFontRenderContext()).getWidth();
    double rest = raised.getStringBounds(exponent, graphics.getFontRenderContext()).getWidth();
    double left = x - share * (baseWidth + rest);
    graphics.setFont(font);
    graphics.drawString(base, (float) left, (float) y);
    if (!exponent.isEmpty()) {
      graphics.setFont(raised);
      graphics.drawString(
          exponent, (float) (left + baseWidth), (float) y - 0.4f * font.getSize2D());
    }
  }
}
