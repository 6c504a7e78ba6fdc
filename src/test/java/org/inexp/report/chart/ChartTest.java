package org.inexp.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.report.RunBuilder;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.figure.XAxis;
import org.inexp.report.layer.Span;
import org.inexp.run.Run;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChartTest {
  private static final ConvergenceView LOG_Y =
      new ConvergenceView(XAxis.ITERATIONS, false, true, false, false);
  private static final ConvergenceView VIEW = ConvergenceView.DEFAULT;

  private final Chart chart = new Chart(ChartStyle.LIGHT);
  private final XYPlot plot = chart.jfree().getXYPlot();
  private final ChartRenderingInfo info = new ChartRenderingInfo();

  private static Run run(long id, double... values) {
    return new RunBuilder(id).values(values).build();
  }

  private BufferedImage paint() {
    return chart.jfree().createBufferedImage(480, 320, info);
  }

  private Point2D pixel(double x, double y) {
    Rectangle2D area = info.getPlotInfo().getSubplotInfo(0).getDataArea();
    ScaleAxis up = ((FigurePlot) plot).panels().get(0).y();
    return new Point2D.Double(
        plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
        up.valueToJava2D(y, area, RectangleEdge.LEFT));
  }

  @Test
  void aLiveUpdateKeepsTheZoomAndResetFollowsTheDataAgain() {
    chart.show(Figures.convergence(List.of(run(1, 5, 4, 3)), VIEW));
    plot.getDomainAxis().setRange(0.5, 1.5);

    chart.show(Figures.convergence(List.of(run(1, 5, 4, 3, 2, 1, -40)), VIEW));
    chart.setStyle(ChartStyle.DARK);

    assertThat(chart.figure().x().span()).isEqualTo(new Span(0.5, 1.5, false));
    assertThat(chart.figure().panels().get(0).y().span().low()).isLessThan(-40);
    chart.resetZoom();
    assertThat(chart.figure().x().span().high()).isGreaterThan(5);
  }

  @Test
  void anotherRunOrAxisDropsTheZoom() {
    chart.show(Figures.convergence(List.of(run(1, 5, 4, 3)), VIEW));
    plot.getDomainAxis().setRange(0.5, 1.5);
    chart.show(Figures.convergence(List.of(run(2, 5, 4, 3)), VIEW));
    assertThat(chart.figure().x().span().high()).isGreaterThan(2);

    plot.getDomainAxis().setRange(0.5, 1.5);
    chart.show(Figures.convergence(List.of(run(2, 5, 4, 3)), VIEW.withX(XAxis.ORACLE_CALLS)));
    assertThat(chart.figure().x().span().high()).isGreaterThan(9);
  }

  @Test
  void thePointerFindsTheValueAndTheIterationUnderIt() {
    chart.show(Figures.convergence(List.of(run(1, 5, 4.25, 3)), VIEW));
    paint();

    assertThat(chart.tooltipAt(pixel(1, 4.25))).hasValue("f = 4.25 at iteration 1");
    assertThat(chart.xAt(pixel(1, 4)).orElseThrow()).isCloseTo(1, within(0.01));
    assertThat(chart.tooltipAt(new Point2D.Double(1, 1))).isEmpty();
  }

  @Test
  void aLabelCannotMakeATooltipHtml() {
    chart.show(Figures.solution(new RunBuilder(1).point(2).everyText("<html><b>x").build()));
    paint();

    assertThat(chart.tooltipAt(pixel(2, 1))).hasValue(" <html><b>x = 2");
  }

  @Test
  void oneSpikeAmongManyPointsIsDrawnInTheRunsColour() {
    double[] values = IntStream.range(0, 50_000).mapToDouble(i -> i == 31_234 ? 2 : 1).toArray();
    chart.show(Figures.convergence(List.of(run(2, values)), VIEW));
    BufferedImage image = paint();

    Point2D spike = pixel(31_234, 1.9);
    assertThat(
            IntStream.rangeClosed(-2, 2)
                .map(dx -> image.getRGB((int) spike.getX() + dx, (int) spike.getY())))
        .contains(ChartStyle.LIGHT.runColor(2).getRGB());
    Point2D beside = pixel(25_000, 1.9);
    assertThat(new Color(image.getRGB((int) beside.getX(), (int) beside.getY())).getBlue())
        .isGreaterThan(220);
  }

  static Stream<double[]> awkwardValues() {
    return Stream.of(
        new double[] {7},
        new double[] {0, 0, 0},
        new double[] {-3, -3, -3},
        new double[] {1e300, 1e300},
        new double[] {1, Math.nextUp(1.0), 1},
        new double[] {Double.NaN, Double.NaN},
        new double[] {1, Double.POSITIVE_INFINITY, -1, Double.NaN, 0},
        new double[] {Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE});
  }

  @ParameterizedTest
  @MethodSource("awkwardValues")
  void awkwardValuesSurviveEveryAxisAndExtremeZoom(double[] values) {
    Run run = new RunBuilder(1).values(values).point(values).build();
    for (Figure figure :
        List.of(
            Figures.convergence(List.of(run), VIEW),
            Figures.convergence(List.of(run), LOG_Y.withLogX(true)),
            Figures.convergence(List.of(run, run), LOG_Y.withMedianBand(true)),
            Figures.innerIterations(List.of(run), OptionalInt.of(0)),
            Figures.solution(run),
            Figures.solution(new RunBuilder(1).point(values).columns(1).build()))) {
      chart.show(figure);
      for (double factor : new double[] {1e-9, 1e40}) {
        chart.resetZoom();
        for (int round = 0; round < 3; round++) {
          paint();
          Point2D middle = new Point2D.Double(260, 120);
          for (int turn = 0; turn <= 5 * round; turn++) {
            plot.zoomDomainAxes(factor, info.getPlotInfo(), middle, true);
            plot.zoomRangeAxes(factor, info.getPlotInfo(), middle, true);
          }
          plot.panDomainAxes(0.3, info.getPlotInfo(), middle);
        }
        paint();
        assertThat(plot.getDomainAxis().getRange().getLength()).isPositive().isFinite();
      }
    }
  }
}
