package org.inexp.core.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Constraint;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.InteriorAlone;
import org.inexp.core.Iteration;
import org.inexp.core.Listener;
import org.inexp.core.ManyKinks;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.SaddleForms;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InteriorPhaseTest {
  private static void assertProven(Result result, double optimum) {
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-6 * Math.abs(optimum) + 1e-9));
    assertThat(result.bound().orElseThrow())
        .isLessThanOrEqualTo(optimum + 1e-11 * Math.abs(optimum));
  }

  private static Recorder record(Problem problem, Options.Builder options) {
    Recorder recorder = new Recorder();
    recorder.result = InteriorAlone.solve(problem, options.build(), recorder, new Control());
    return recorder;
  }

  static List<ManyKinks> problems() {
    return List.of(
        ManyKinks.quantile(2000, 120, 0.5),
        ManyKinks.quantile(1500, 30, 0.8),
        ManyKinks.classifier(600, 200, 8, Double.NEGATIVE_INFINITY),
        ManyKinks.classifier(300, 500, 8, -0.5),
        ManyKinks.trend(3000),
        ManyKinks.filter(80, 8),
        ManyKinks.game(150),
        ManyKinks.portfolio(40, 20));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void itProvesInFewStepsAndChartsOnlyWhatIsTrue(ManyKinks known) {
    Recorder run = record(known.problem(), Options.builder());

    assertProven(run.result, known.optimum());
    assertThat(run.result.iterations()).isBetween(3, 40);
    assertThat(run.iterations).hasSize(run.result.iterations() + 1);
    double rounding = 1e-11 * Math.abs(known.optimum());
    for (Iteration iteration : run.iterations) {
      assertThat(known.problem().set().contains(iteration.point())).isTrue();
      assertThat(iteration.objective()).isGreaterThanOrEqualTo(known.optimum() - rounding);
      assertThat(iteration.bound() > known.optimum() + rounding).isFalse();
    }
  }

  @Test
  void theChartOfASmallProblemShowsTheGapClosing() {
    Recorder run = record(ManyKinks.game(60).problem(), Options.builder());

    assertThat(
            run.iterations.stream()
                .map(step -> step.best() - step.bound())
                .filter(Double::isFinite)
                .distinct())
        .hasSizeGreaterThan(run.result.iterations() / 2);
  }

  @Test
  void aSmallToleranceIsReached() {
    ManyKinks known = ManyKinks.quantile(1000, 50, 0.5);

    Result result = record(known.problem(), Options.builder().tolerance(1e-12)).result;

    assertProven(result, known.optimum());
    assertThat(result.gap().orElseThrow()).isLessThan(2e-12 * known.optimum());
  }

  /** The nearest point to b in ℓ₁, at a cost of c for each unit, is b where c < 1 and else 0. */
  @Test
  void variablesEndExactlyOnTheirBoundsAndKinks() {
    double[] b = {3, 0.1, 7, 1.0 / 3, 5};
    Objective f =
        Objectives.sum(
            List.of(
                Objectives.norm(1, b), Objectives.linear(new double[] {2, 0.5, 3, 0.25, -2}, 0)),
            new double[] {1, 1});

    Result result =
        InteriorAlone.solve(Problem.minimize(f, Sets.box(new double[5], Vectors.constant(5, 9))));

    assertThat(result.x()).containsExactly(0, 0.1, 0, 1.0 / 3, 9);
    assertThat(result.binding())
        .containsExactly("lower bound of x1", "lower bound of x3", "upper bound of x5");
  }

  /** 3x + 5y is greatest at (2, 6), with the prices 0, 3/2 and 1. */
  @Test
  void pricesAreExact() {
    Problem problem =
        Problem.maximize(
                Objectives.linear(new double[] {3, 5}, 0),
                Sets.box(new double[2], Vectors.constant(2, Double.POSITIVE_INFINITY)))
            .withConstraints(
                List.of(
                    Constraint.atMost(Objectives.linear(new double[] {1, 0}, 0), 4).named("a"),
                    Constraint.atMost(Objectives.linear(new double[] {0, 2}, 0), 12).named("b"),
                    Constraint.atLeast(Objectives.linear(new double[] {-3, -2}, 0), -18)
                        .named("c")));

    Result result = InteriorAlone.solve(problem);

    assertThat(result.objective()).isCloseTo(36, within(1e-13));
    assertThat(result.multipliers().get("a")).isZero();
    assertThat(result.multipliers().get("b")).isCloseTo(1.5, within(1e-13));
    assertThat(result.multipliers().get("c")).isCloseTo(-1, within(1e-13));
  }

  private static ManyKinks withColumn(int rows, int n, ToDoubleFunction<double[]> first) {
    return ManyKinks.quantile(
        rows,
        n,
        0.5,
        random -> {
          double[] row = ManyKinks.surveyRow(n, random);
          row[2] = first.applyAsDouble(row);
          return row;
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1.7e9, 1e11, 1.7e12})
  void aTimestampBesideAnInterceptIsFitted(double offset) {
    ManyKinks known = withColumn(1200, 60, row -> offset + Math.rint(30 * row[2]));

    assertProven(InteriorAlone.solve(known.problem()), known.optimum());
  }

  /**
   * Its valley falls too faintly for plain sums, so a fit that ignores the column looks optimal.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e13, 1e14, 1e15})
  void aFainterValleyGetsNoFalseProof(double offset) {
    Random random = new Random(1);
    double[][] a = new double[400][];
    double[] b = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      int time = random.nextInt(50);
      a[i] = new double[] {offset + time, random.nextInt(10), 1};
      b[i] = time + a[i][1];
    }
    Objective f = Objectives.norm(1, new DMatrixRMaj(a), b);

    Result result = InteriorAlone.solve(Problem.minimize(f, ConvexSet.wholeSpace(3)));

    assertThat(result.bound().orElse(0)).isLessThanOrEqualTo(0);
  }

  @Test
  void aColumnOfRoundedTotalsIsNamedAndProven() {
    ManyKinks known = withColumn(1200, 60, row -> row[0] + row[1]);

    Recorder run = record(known.problem(), Options.builder());

    assertProven(run.result, known.optimum());
    assertThat(run.notices).singleElement().asString().contains("x1, x2", "x3", "not unique");
  }

  @Test
  void aPerfectFitWithMoreColumnsThanRowsIsProven() {
    Random random = new Random(2);
    DMatrixRMaj a = DMatrixRMaj.wrap(40, 130, random.doubles(40L * 130, -1, 1).toArray());
    Objective f = Objectives.norm(1, a, random.doubles(40).toArray());

    assertProven(InteriorAlone.solve(Problem.minimize(f, ConvexSet.wholeSpace(130))), 0);
  }

  @Test
  void aTailOfAllScenariosIsTheirMean() {
    DMatrixRMaj returns = new DMatrixRMaj(new double[][] {{1, 0}, {2, 9}, {4, -1}});

    assertProven(
        InteriorAlone.solve(Problem.minimize(Objectives.cvar(returns, 0), Sets.simplex(2, 1))),
        -8.0 / 3);
  }

  @Test
  void anUnboundedProblemGetsNoBound() {
    DMatrixRMaj a = DMatrixRMaj.wrap(50, 5, new Random(3).doubles(250).toArray());

    Result result =
        InteriorAlone.solve(
            Problem.minimize(Objectives.maxAffine(a, new double[50]), ConvexSet.wholeSpace(5)));

    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.bound()).isEmpty();
  }

  static List<ManyKinks> tall() {
    ManyKinks rareCategories =
        ManyKinks.quantile(
            60_000,
            14,
            0.5,
            random -> {
              double[] row = new double[14];
              row[Math.min(13, Integer.numberOfTrailingZeros(random.nextInt()))] = 1;
              return row;
            });
    return List.of(
        ManyKinks.quantile(60_000, 8, 0.5),
        ManyKinks.quantile(40_000, 5, 0.9),
        rareCategories,
        withColumn(40_000, 6, row -> 1.7e9 + Math.rint(30 * row[2])),
        ManyKinks.filter(10, 4000),
        ManyKinks.portfolio(10, 4000),
        ManyKinks.classifier(40_000, 10, 5, Double.NEGATIVE_INFINITY));
  }

  @ParameterizedTest
  @MethodSource("tall")
  void tallDataAreScreenedAndProven(ManyKinks known) {
    Model model = Model.of(known.problem(), true);

    assertThat(Screening.share(SaddleForms.of(model, FeasibleRegion.of(model)).orElseThrow()))
        .isLessThan(0.6);
    assertProven(InteriorAlone.solve(known.problem()), known.optimum());
  }

  @Test
  void theIterationLimitEndsItWithItsBestPoint() {
    Recorder run =
        record(ManyKinks.quantile(1000, 50, 0.5).problem(), Options.builder().maxIterations(3));

    assertThat(run.result.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(run.result.iterations()).isEqualTo(3);
    assertThat(run.result.objective()).isLessThan(run.iterations.get(0).objective());
  }

  @Test
  void aCancelEndsItAtOnce() {
    Control control = new Control();
    Listener canceller =
        new Listener() {
          @Override
          public void onIteration(Iteration iteration) {
            if (iteration.index() == 2) {
              control.cancel();
            }
          }
        };

    Result result =
        InteriorAlone.solve(ManyKinks.game(100).problem(), Options.defaults(), canceller, control);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.iterations()).isLessThanOrEqualTo(3);
    assertThat(Arrays.stream(result.x()).sum()).isCloseTo(1, within(1e-14));
  }
}
