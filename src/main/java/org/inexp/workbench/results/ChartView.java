package org.inexp.workbench.results;

import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.inexp.report.Reports;
import org.inexp.report.chart.Chart;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Theme;
import org.inexp.workbench.ui.Widgets;
import org.jfree.chart.ChartPanel;
import org.jspecify.annotations.Nullable;

/**
 * A chart that can be zoomed, read by tooltip and saved. Its figures are made in the background.
 */
final class ChartView extends ChartPanel {
  private static final int SAVED_WIDTH = 900;
  private static final int SAVED_HEIGHT = 600;
  private static final List<FileNameExtensionFilter> FORMATS =
      List.of(
          new FileNameExtensionFilter("Picture (.png)", "png"),
          new FileNameExtensionFilter("Vector drawing (.svg)", "svg"),
          new FileNameExtensionFilter("Vector drawing (.pdf)", "pdf"));

  final Command save = new Command("Save chart…", this::save).tip("Save as PNG, SVG or PDF");
  final Command resetZoom;
  private final Chart chart;
  private final Tools tools;
  private final Latest drawing;
  private final AtomicBoolean rehearsed = new AtomicBoolean();
  private DoubleConsumer onClick = x -> {};

  ChartView(String name, Tools tools) {
    this(name, tools, new Chart(Theme.chartStyle()));
  }

  private ChartView(String name, Tools tools, Chart chart) {
    super(
        chart.jfree(),
        400,
        300,
        0,
        0,
        Integer.MAX_VALUE,
        Integer.MAX_VALUE,
        true,
        false,
        false,
        false,
        false,
        false,
        true);
    this.chart = chart;
    this.tools = tools;
    drawing = new Latest(tools.drawing());
    resetZoom =
        new Command("Reset zoom", chart::resetZoom)
            .tip("Reset zoom (double-click). Drag or use the wheel to zoom, Ctrl+drag to pan.")
            .icon(Glyph.frame());
    Widgets.named(name, this);
    setMouseWheelEnabled(true);
    setInitialDelay(150);
    JPopupMenu menu = Widgets.popup(List.of(resetZoom, save));
    setPopupMenu(menu);
    addPropertyChangeListener(
        "UI",
        event -> {
          SwingUtilities.updateComponentTreeUI(menu);
          chart.setStyle(Theme.chartStyle());
        });
  }

  void draw(Callable<Figure> figure) {
    ChartStyle style = Theme.chartStyle();
    drawing.call(
        () -> rehearsed(figure.call(), style), this::show, fault -> show(Figure.empty(fault)));
  }

  /** Draws the first figure once out of sight, so that the event thread finds the code loaded. */
  private Figure rehearsed(Figure figure, ChartStyle style) {
    if (!figure.isEmpty() && !rehearsed.getAndSet(true)) {
      rehearse(figure, style);
    }
    return figure;
  }

  static void rehearse(Figure figure, ChartStyle style) {
    BufferedImage unseen =
        new BufferedImage(SAVED_WIDTH, SAVED_HEIGHT, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = unseen.createGraphics();
    Chart.draw(figure, style, graphics, SAVED_WIDTH, SAVED_HEIGHT);
    graphics.dispose();
  }

  private void show(Figure figure) {
    chart.show(figure);
    getAccessibleContext()
        .setAccessibleDescription(figure.isEmpty() ? figure.note() : figure.title());
    save.setEnabled(!figure.isEmpty());
  }

  boolean isZoomed() {
    return chart.isZoomed();
  }

  /** Tells a listener the x of each click. */
  void onClick(DoubleConsumer listener) {
    onClick = listener;
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (!SwingUtilities.isLeftMouseButton(event)) {
      return;
    }
    if (event.getClickCount() == 2) {
      chart.resetZoom();
    } else {
      OptionalDouble x = chart.xAt(event.getPoint());
      x.ifPresent(onClick);
    }
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return chart.tooltipAt(event.getPoint()).orElse(null);
  }

  /** Saves what is in view, as zoomed, in the colours of a printed page. */
  private void save() {
    Figure figure = chart.figure();
    tools
        .dialogs()
        .chooseToSave(
            "Save chart",
            figure.title(),
            FORMATS,
            file ->
                tools
                    .saving()
                    .call(
                        () ->
                            Reports.saveChart(
                                figure, ChartStyle.LIGHT, file, SAVED_WIDTH, SAVED_HEIGHT),
                        notice -> tools.messages().tellWritten("Saved", file, notice)));
  }
}
