package org.inexp.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Phase;
import org.inexp.report.RunBuilder;
import org.inexp.report.chart.Figure;
import org.inexp.report.chart.Key;
import org.inexp.report.layer.Layer;
import org.inexp.report.layer.Line;
import org.inexp.report.layer.Marks;
import org.inexp.report.layer.Rule;
import org.inexp.report.layer.Scatter;
import org.inexp.report.layer.Series;
import org.inexp.report.layer.SpacedMarks;
import org.inexp.run.Run;
import org.inexp.run.SampleConditions;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Point;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static final List<Point> TRIANGLE =
      List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1));

  @Test
  void theBandIsTheMedianAndRangeWithEndedRunsHeld() {
    Band band =
        Band.of(
            List.of(
                new Series(new double[] {0, 1, 2}, new double[] {9, 5, 1}),
                new Series(new double[] {0, 2}, new double[] {8, 4}),
                new Series(new double[] {1}, new double[] {3})));

    assertThat(band.xs()).containsExactly(1, 2);
    assertThat(band.least()).containsExactly(3, 1);
    assertThat(band.middle()).containsExactly(5, 3);
    assertThat(band.greatest()).containsExactly(8, 4);
  }

  @Test
  void seedsArePooledAndMethodsNeverAre() {
    List<Run> runs = new ArrayList<>();
    for (String step : List.of("polyak", "dynamic", "exogenous")) {
      for (String seed : List.of("1", "2")) {
        runs.add(
            new RunBuilder(runs.size() + 1)
                .option("step", step)
                .parameter("seed", seed)
                .values(1)
                .build());
      }
    }

    assertThat(RunGroup.of(runs))
        .extracting(RunGroup::name)
        .containsExactly("polyak (2 runs)", "dynamic (2 runs)", "exogenous (2 runs)");
    assertThat(RunGroup.of(List.of(runs.get(0), runs.get(2)))).isEmpty();
  }

  @Test
  void aBoundThatComesLastIsMarkedAndShowsHowFarOffTheRunWas() {
    Run late =
        new RunBuilder(1)
            .row(9, 9, Double.NaN, Event.NONE)
            .row(4, 4, Double.NaN, Event.NONE)
            .row(2, 2, 1.5, Event.NONE)
            .build();
    Run early = new RunBuilder(2).values(9, 4, 2).build();
    ConvergenceView view = new ConvergenceView(XAxis.ITERATIONS, false, false, false, false);

    for (List<Run> runs : List.of(List.of(late), List.of(late, early))) {
      List<Layer> gap = Figures.convergence(runs, view).panels().get(1).layers();
      assertThat(gap)
          .anyMatch(
              layer ->
                  layer instanceof Marks marks
                      && !marks.symbol().filled()
                      && marks.points().x(0) == 2
                      && marks.points().y(0) == 0.5)
          .anyMatch(layer -> layer instanceof Line line && line.points().y(0) == 7.5);
    }
    assertThat(Figures.convergence(List.of(early), view).panels().get(1).layers()).hasSize(1);
  }

  @Test
  void polyaksBoundFallsWithTheRootOfTheIterations() {
    Run run =
        new RunBuilder(1)
            .option("step", "polyak")
            .values(4, 3, 2, 1)
            .distance(3)
            .used(Map.of("beta", 0.25, "nu", 1.0))
            .build();

    // c·distance/√(β(N + 1)) with c = 2.
    assertThat(ComplexityCurve.of(run).values())
        .containsExactly(new double[] {12, 12 / Math.sqrt(2), 12 / Math.sqrt(3), 6}, within(1e-12));
  }

  @Test
  void theExogenousBoundCountsTheEpsilonBudget() {
    Run run =
        new RunBuilder(1)
            .option("step", "exogenous")
            .option("mu", "0.5")
            .values(4, 3)
            .distance(3)
            .used(Map.of("alpha", 2.0, "nu", 1.0))
            .build();

    // c(distance² + ρΣα²)/(2Σα) with c = 2, ρ = 2 and α = 2, 1.
    assertThat(ComplexityCurve.of(run).values())
        .containsExactly(new double[] {8.5, 19 / 3.0}, within(1e-12));
  }

  @Test
  void thePapersBoundEndsWhereTheBundleMethodTakesOver() {
    Run run =
        new RunBuilder(1)
            .option("step", "polyak")
            .plan(new Phase("subgradient", "exact", 1), new Phase("bundle", "exact", 2))
            .values(4, 3, 2, 1)
            .distance(3)
            .used(Map.of("beta", 0.25, "nu", 1.0))
            .build();

    assertThat(ComplexityCurve.of(run).values())
        .containsExactly(new double[] {12, 12 / Math.sqrt(2)}, within(1e-12));
  }

  @Test
  void aSplittingRunGetsNoComplexityBound() {
    Run run = new RunBuilder(1).plan(new Phase("splitting", "exact", 2)).values(4, 3, 2).build();

    assertThat(ComplexityCurve.of(run).values()).isEmpty();
    assertThat(ComplexityCurve.of(run).note()).contains("only its subgradient method");
  }

  @Test
  void eachChangeOfPhaseIsMarkedWhereItHappened() {
    Run run =
        new RunBuilder(1)
            .plan(
                new Phase("splitting", "exact", 2),
                new Phase("bundle", "corrective", 1),
                new Phase("bundle", "exact", 1))
            .values(5, 4, 3, 2, 1)
            .build();

    Figure figure =
        Figures.convergence(List.of(run), ConvergenceView.DEFAULT.withX(XAxis.ORACLE_CALLS));

    assertThat(figure.legend())
        .extracting(Key::label)
        .contains("bundle from k = 2", "exact projection from k = 3");
    // Iterate k has cost 3(k + 1) LO calls.
    assertThat(figure.panels().get(0).layers())
        .filteredOn(Rule.class::isInstance)
        .extracting(layer -> ((Rule) layer).value())
        .containsExactly(9.0, 12.0);
  }

  @Test
  void aMissingConstantIsExplained() {
    Run run =
        new RunBuilder(1).option("step", "polyak").values(4).used(Map.of("beta", 0.25)).build();

    assertThat(
            Figures.convergence(
                    List.of(run), new ConvergenceView(XAxis.ITERATIONS, false, false, true, false))
                .note())
        .contains("needs a bounded set");
  }

  @Test
  void stepsAreMarkedAndWildValuesDoNotFlattenTheBest() {
    Run run =
        new RunBuilder(1)
            .row(10, 10, -1e9, Event.NONE)
            .row(1e6, 10, 0, Event.NULL_STEP)
            .row(2, 2, 1, Event.SERIOUS_STEP)
            .build();

    Figure figure = Figures.convergence(List.of(run), ConvergenceView.DEFAULT);

    assertThat(figure.legend())
        .extracting(Key::label)
        .contains("null step", "serious step")
        .doesNotContain("target level");
    assertThat(figure.panels().get(0).y().span().low()).isBetween(-10.0, 0.0);
    assertThat(figure.panels().get(0).y().span().high()).isBetween(10.0, 25.0);
    assertThat(figure.panels().get(1).y().span().high()).isGreaterThan(1e9);
  }

  /** f = x + 2y on the unit square. */
  private static Geometry plane(List<Geometry.Step> steps) {
    double[] values =
        IntStream.range(0, 121)
            .mapToDouble(i -> (i % 11 + 2 * Math.floor(i / 11.0)) / 10)
            .toArray();
    return new Geometry(TRIANGLE, new Geometry.Grid(0, 1, 0, 1, 11, values), steps);
  }

  @Test
  void aContourLiesAtItsLevelAndEndsOnTheOutline() {
    Scatter curve = Contours.at(plane(List.of()), 1.25);

    assertThat(curve.points())
        .filteredOn(p -> !Double.isNaN(p[0]))
        .allSatisfy(p -> assertThat(p[0] + 2 * p[1]).isCloseTo(1.25, within(1e-12)));
    assertThat(curve.extent(0).low()).isCloseTo(0, within(1e-12));
    assertThat(curve.extent(0).high()).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void aSetThatGoesOnPastTheGridFillsThePlot() {
    Geometry.Grid grid = new Geometry.Grid(-2, 2, -1, 3, 0, new double[0]);
    List<Point> quadrant =
        List.of(new Point(0, 0), new Point(2, 0), new Point(2, 3), new Point(0, 3));
    Geometry geometry = new Geometry(quadrant, grid, List.of());
    Run run = new RunBuilder(1).values(1).point(1, 1).geometry(geometry).build();

    Figure figure = Figures.geometry(run, OptionalInt.empty());

    assertThat(figure.x().span().high()).isEqualTo(2);
    assertThat(figure.panels().get(0).y().span().high()).isEqualTo(3);
    assertThat(figure.aspect()).isEqualTo(Figure.Aspect.FITTED);
  }

  @Test
  void thePlaneSaysThatItLeavesOutSideConstraints() {
    RunBuilder run = new RunBuilder(1).point(0, 0).geometry(plane(List.of()));

    assertThat(Figures.geometry(run.build(), OptionalInt.empty()).note()).doesNotContain("Side");
    run.conditions(SampleConditions.MIXED);
    assertThat(Figures.geometry(run.build(), OptionalInt.empty()).note())
        .contains("Side constraints are not drawn.");
  }

  @Test
  void runsOfOneColourCarryTheirSymbolsAlongTheLine() {
    List<Run> runs =
        IntStream.of(1, 2, 7).mapToObj(id -> new RunBuilder(id).values(3, 2, 1).build()).toList();

    Figure figure = Figures.convergence(runs, ConvergenceView.DEFAULT);

    assertThat(figure.panels().get(0).layers())
        .filteredOn(SpacedMarks.class::isInstance)
        .extracting(layer -> ((SpacedMarks) layer).symbol().form())
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void aShortRunBesideALongOneAsksForALogarithmicAxis() {
    Run brief = new RunBuilder(1).values(2, 1).build();
    Run lengthy = new RunBuilder(2).values(new double[200]).build();

    assertThat(Figures.suitLogX(List.of(brief, lengthy))).isTrue();
    assertThat(Figures.suitLogX(List.of(lengthy, lengthy))).isFalse();
  }

  @Test
  void aChosenStepShowsItsTrialPointPathAndProjection() {
    Point from = new Point(0.5, 0.4);
    Point next = new Point(0.1, 0.1);
    Geometry.Step step =
        new Geometry.Step(
            0, from, new Point(-3, -2), next, List.of(from, next), TRIANGLE.subList(0, 2));
    Run run = new RunBuilder(1).values(1).point(0, 0).geometry(plane(List.of(step))).build();

    Figure figure = Figures.geometry(run, OptionalInt.of(0));

    assertThat(figure.legend())
        .extracting(Key::label)
        .contains("trial point", "Frank-Wolfe path", "inexact projection");
    assertThat(figure.x().span().low()).isLessThan(-3);
    assertThat(Figures.geometry(run, OptionalInt.empty()).legend())
        .extracting(Key::label)
        .doesNotContain("trial point");
  }
}
