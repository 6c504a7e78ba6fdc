package org.inexp.core.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.Iteration;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Phase;
import org.inexp.core.PolyhedralProblem;
import org.inexp.core.Problem;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A term and a block keep their structure however they are wrapped. */
class ModelTest {
  private static final int N = 120;

  private static double[] normal(int length, long seed) {
    return PolyhedralProblem.gaussian(length, 1, new Random(seed)).data;
  }

  private static DMatrixRMaj matrix(int rows, int columns) {
    return PolyhedralProblem.gaussian(rows, columns, new Random(rows));
  }

  private static ConvexSet cube(int n, double radius) {
    return Sets.box(Vectors.constant(n, -radius), Vectors.constant(n, radius));
  }

  private static Objective sum(Objective f, double weight) {
    return Objectives.sum(List.of(f), new double[] {weight});
  }

  private static Objective max(Objective f, double weight) {
    return Objectives.max(List.of(f), new double[] {weight});
  }

  /** Extra cuts, splitting, a box's sides, vertices alone, and no set. */
  static Stream<Problem> problems() {
    return Stream.of(
        Problem.minimize(Objectives.maxAffine(matrix(150, N), new double[150]), Sets.simplex(N, 1)),
        Problem.minimize(Objectives.norm(1, normal(N, 1)), Sets.ball(2, 5, new double[N])),
        Problem.minimize(Objectives.norm(1, matrix(400, 30), normal(400, 2)), cube(30, 0.05)),
        Problem.minimize(Objectives.cvar(matrix(500, 40), 0.9), Sets.simplex(40, 1)),
        Problem.minimize(
            Objectives.norm(1, matrix(200, 10), normal(200, 3)), ConvexSet.wholeSpace(10)));
  }

  private static void assertAsManyCalls(Result wrapped, Result plain, double factor) {
    assertThat(wrapped.status()).isEqualTo(plain.status()).isIn(Status.OPTIMAL, Status.CONVERGED);
    assertThat(wrapped.objective()).isCloseTo(factor * plain.objective(), withinPercentage(2e-4));
    assertThat(wrapped.objectiveCalls()).isCloseTo(plain.objectiveCalls(), withinPercentage(10));
    assertThat(wrapped.oracleCalls()).isCloseTo(plain.oracleCalls(), withinPercentage(10));
    assertThat(wrapped.plan().get(0).name()).isEqualTo(plain.plan().get(0).name());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aWrapperOrAWeightChangesTheCallsByAtMostATenth(Problem problem) {
    Objective f = problem.objective();
    Result plain = Solver.solve(problem);
    for (double weight : new double[] {1, 3, 0.7, 1e9}) {
      for (Objective wrapped :
          List.of(sum(f, weight), max(f, weight), sum(max(sum(f, 1), weight), 1))) {
        Result result = Solver.solve(Problem.minimize(wrapped, problem.set()));

        assertAsManyCalls(result, plain, weight);
        assertThat(result.objective()).isEqualTo(wrapped.value(result.x()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void soDoesAMaximisation(Problem problem) {
    Objective negated = new Term(-1, ConvexFunction.of(problem.objective()));

    assertAsManyCalls(
        Solver.solve(Problem.maximize(sum(negated, 3), problem.set())), Solver.solve(problem), -3);
  }

  /** For 1000·|x − 3| on [−1, 1], the first cut at 0 has the slope −1000 and proves 2000. */
  @Test
  void theTraceIsInTheProblemsOwnUnits() {
    Objective f = sum(Objectives.norm(1, new double[] {3}), 1000);

    Iteration first =
        Recorder.solve(Problem.minimize(f, cube(1, 1)), Options.builder()).iterations.get(0);

    assertThat(first.objective()).isEqualTo(3000);
    assertThat(first.subgradientNorm()).isEqualTo(1000);
    assertThat(first.bound()).isCloseTo(2000, within(1e-10));
  }

  /** Each step leaves the centre by t times a mean of slopes, which here all have one norm. */
  @Test
  void aStepSizeIsInTheProblemsOwnUnits() {
    Objective f = sum(Objectives.norm(2, new double[] {30, 40}), 1000);

    Iteration first =
        Recorder.solve(Problem.minimize(f, ConvexSet.wholeSpace(2)), Options.builder())
            .iterations
            .get(0);

    assertThat(1000 * first.step()).isCloseTo(Vectors.norm(first.trial()), within(1e-12));
  }

  /** ‖x − b‖₁ + ⟨c, x⟩ with |cⱼ| < 1 is least at b, which lies in the ball. */
  @Test
  void aLinearTermLeavesTheProximalStepInUse() {
    double[] b = normal(N, 4);
    double[] c = new Random(5).doubles(N, -0.9, 0.9).toArray();
    Objective f =
        Objectives.sum(
            List.of(Objectives.norm(1, b), Objectives.linear(c, 7)), new double[] {2, 2});
    double optimum = 2 * (Vectors.dot(c, b) + 7);

    Result result = Solver.solve(Problem.minimize(f, Sets.ball(2, 20, new double[N])));

    assertThat(result.plan()).extracting(Phase::name).containsExactly("splitting");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum).isBetween(result.bound().orElseThrow(), result.objective() + 1e-12);
  }

  @Test
  void twoProximalTermsHaveNoKnownProximalStep() {
    Objective f =
        Objectives.sum(
            List.of(Objectives.norm(1, normal(N, 6)), Objectives.norm(1, normal(N, 7))),
            new double[] {1, 1});

    assertThat(ConvexFunction.of(f).kind()).isEqualTo(ConvexFunction.Kind.GENERAL);
  }

  @Test
  void aProductOfBoxesIsSolvedAsOneBox() {
    Objective f = Objectives.maxAffine(matrix(40, N), normal(40, 8));
    ConvexSet third = cube(N / 3, 0.01);
    ConvexSet product = Sets.product(List.of(third, Sets.product(List.of(third, third))));

    Recorder whole = Recorder.solve(Problem.minimize(f, cube(N, 0.01)), Options.builder());
    Recorder parts = Recorder.solve(Problem.minimize(f, product), Options.builder());

    assertThat(FeasibleRegion.of(Model.of(Problem.minimize(f, product), true)).sides().upper())
        .hasSize(N)
        .containsOnly(0.01);
    assertAsManyCalls(parts.result, whole.result, 1);
    assertThat(parts.inner).hasSameSizeAs(whole.inner);
  }

  @Test
  void termsOfWeightZeroAreNeverCalled() {
    Objective refusing = Objectives.linear(new double[5], 0);

    Result result = Solver.solve(Problem.minimize(sum(refusing, 0), cube(2, 1)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isZero();
  }

  /** The slopes 1e11 and −1e11 cancel and leave 1e-6, so the least value on [−1, 1] is −1e-6. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aFaintSlopeSurvivesLargeOnesThatCancelInAnyOrder(int place) {
    List<Objective> terms = new ArrayList<>(List.of(slope(1e11), slope(-1e11)));
    Objective nested =
        Objectives.sum(
            List.of(slope(1e-6), Objectives.sum(terms, new double[] {1, 1})), new double[] {1, 1});
    terms.add(place, slope(1e-6));

    for (Objective f : List.of(nested, Objectives.sum(terms, new double[] {1, 1, 1}))) {
      assertThat(Solver.solve(Problem.minimize(f, cube(1, 1))).bound().orElseThrow())
          .isLessThanOrEqualTo(-1e-6);
      assertThat(Solver.solve(Problem.minimize(f, ConvexSet.wholeSpace(1))).status())
          .isNotIn(Status.OPTIMAL, Status.CONVERGED);
    }
  }

  private static Objective slope(double c) {
    return Objectives.linear(new double[] {c}, 0);
  }

  @Test
  void weightsWhoseProductIsOutOfRangeStayApart() {
    Result huge = Solver.solve(Problem.minimize(sum(sum(slope(1e-300), 1e200), 1e200), cube(1, 1)));

    assertThat(huge.status()).isEqualTo(Status.OPTIMAL);
    assertThat(huge.objective()).isCloseTo(-1e100, withinPercentage(1e-12));
  }

  @Test
  void noToleranceIsWideEnoughToProveWithoutACertificate() {
    Problem problem =
        Problem.minimize(Objectives.norm(2, new double[] {30, 40}), ConvexSet.wholeSpace(2));

    assertThat(Solver.solve(problem, Options.builder().tolerance(1e308).build()).status())
        .isNotEqualTo(Status.OPTIMAL);
  }

  /** Over [0, 1]⁴ the costs −1, −1, 1, 1 are least at (1, 1, 0, 0). */
  @Test
  void blocksMayShareAnOracleThatReusesItsArray() {
    double[] buffer = new double[2];
    ConvexSet square =
        ConvexSet.of(
            2,
            c -> {
              Arrays.setAll(buffer, j -> c[j] < 0 ? 1 : 0);
              return Vertex.exact(buffer);
            });
    Objective f = Objectives.linear(new double[] {-1, -1, 1, 1}, 0);

    assertThat(Solver.solve(Problem.minimize(f, Sets.product(List.of(square, square)))).objective())
        .isEqualTo(-2);
  }

  @Test
  void theBranchesOfAMaximumShareOneQuotaOfExtraCuts() {
    List<Integer> quotas = new ArrayList<>();
    ConvexFunction pieces = ConvexFunction.of(Objectives.maxAffine(matrix(30, 2), new double[30]));
    Objective watched =
        new Composite(2) {
          @Override
          public Kind kind() {
            return pieces.kind();
          }

          @Override
          protected Answer at(double[] x, Query query) {
            quotas.add(query.extraCuts());
            return pieces.answer(x, query);
          }
        };
    Objective f = Objectives.max(Collections.nCopies(4, watched), Vectors.constant(4, 1));

    ConvexFunction.of(f).answer(new double[2], Query.of(0).withExtraCuts(20, -1));

    assertThat(quotas).containsExactly(5, 5, 5, 5);
  }
}
