package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small problems as people state them, each of which has a trap. */
class StatedProblemsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final ConvexSet PLANE = ConvexSet.wholeSpace(2);
  private static final double[] READINGS = {0, 4, 0};

  private static DMatrixRMaj against(double time) {
    return new DMatrixRMaj(new double[][] {{time, 1}, {time + 1, 1}, {time + 2, 1}});
  }

  /**
   * A line whose misses of 0, 4, 0 stay within L ≥ 2 costs at least 8 − L. Starting steep keeps its
   * terms large.
   */
  private static Result lineWithin(double time, Constraint... limits) {
    return Solver.solve(
        Problem.minimize(Objectives.norm(1, against(time), READINGS), PLANE)
            .withStart(1, -time)
            .withConstraints(List.of(limits)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.7e9, 1.7e12})
  void aLevelIsNotLostBesideTimestamps(double time) {
    Objective worst = Objectives.norm(INFINITY, against(time), READINGS);

    Result tight = lineWithin(time, Constraint.atMost(worst, 1.9).named("worst"));
    Result loose = lineWithin(time, Constraint.atMost(worst, 3).named("worst"));

    assertThat(tight.message()).contains("infeasible", "\"worst\"", "comes is 2");
    assertThat(loose.status()).as(loose.message()).isEqualTo(Status.OPTIMAL);
    assertThat(loose.objective()).isCloseTo(5, within(5e-6));
    assertThat(loose.multipliers().get("worst")).isCloseTo(-1, within(1e-4));
  }

  /** A line that rises by 1 cannot go from 0 or more to at most 0.9. */
  @Test
  void norIsThatOfARow() {
    double time = 1.7e9;
    Result result =
        lineWithin(
            time,
            Constraint.equalTo(Objectives.linear(new double[] {1, 0}, 0), 1),
            Constraint.atLeast(Objectives.linear(new double[] {time, 1}, 0), 0),
            Constraint.atMost(Objectives.linear(new double[] {time + 1, 1}, 0), 0.9));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("infeasible");
  }

  @Test
  void onlyAFitAgainstTimestampsAsksForAllDigits() {
    Function<Double, List<String>> notices =
        time ->
            Recorder.solve(
                    Problem.minimize(Objectives.norm(1, against(time), READINGS), PLANE),
                    Options.builder())
                .notices;

    assertThat(notices.apply(1.7e9)).singleElement().asString().contains("all its digits");
    assertThat(notices.apply(0.0)).isEmpty();
  }

  /** The optimum is −‖c‖ times the level. */
  @Test
  void aVariableWithNoBoundsHasNoneThatBind() {
    Problem problem =
        Problem.minimize(Objectives.linear(new double[] {-1, 2, -2}, 0), ConvexSet.wholeSpace(3))
            .withConstraints(
                List.of(Constraint.atMost(Objectives.norm(2, new double[3]), 2).named("cap")));

    Result result = Solver.solve(problem);

    assertThat(result.binding()).containsExactly("cap");
    assertThat(result.multipliers().get("cap")).isCloseTo(-3, within(1e-2));
  }

  @Test
  void aSimplexIsPricedByItsRadius() {
    Problem problem =
        Problem.minimize(Objectives.linear(new double[] {3, 4}, 0), PLANE)
            .withConstraints(List.of(Constraint.in(Sets.simplex(2, 2)).named("total")));

    assertThat(Solver.solve(problem).multipliers().get("total")).isCloseTo(3, within(1e-9));
  }

  /** As written, Q ignores (3, −1), along which c falls. In binary it does not quite. */
  @Test
  void anOptimumThatOnlyTheLastDigitsOfQMakeIsNone() {
    Objective f =
        Objectives.quadratic(
            new DMatrixRMaj(new double[][] {{0.1, 0.3}, {0.3, 0.9}}), new double[] {1, 1});

    Result result = Solver.solve(Problem.minimize(f, PLANE));

    assertThat(result.status()).isIn(Status.STALLED, Status.FAILED);
    assertThat(result.message()).contains("unbounded");
  }

  /** Σ|aⱼxⱼ − bⱼ| with bⱼ = ±1 is least on the orthant where it pays for each −1. */
  @Test
  void aUsersOrthantIsProvenInAnyUnits() {
    int n = 40;
    DMatrixRMaj a = new DMatrixRMaj(n, n);
    IntStream.range(0, n).forEach(j -> a.set(j, j, Math.pow(10, j % 13 - 6)));
    double[] b = IntStream.range(0, n).mapToDouble(j -> j % 2 == 0 ? 1 : -1).toArray();
    ConvexSet orthant =
        Functions.projectionOnly(Sets.box(new double[n], Vectors.constant(n, INFINITY)));

    Result result =
        Solver.solve(
            Problem.minimize(Objectives.norm(1, a, b), orthant),
            Options.builder().maxIterations(300).build());

    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(n / 2.0, within(2e-5));
  }

  /**
   * Σ log xⱼ ≥ log(0.5·0.25·0.25) holds x₁ to 0.5, with the others equal. No vertex is in its
   * domain.
   */
  @Test
  void aLogarithmNeedsNoStartOnAnOraclesSimplex() {
    Objective logs =
        Functions.of(
            x -> Arrays.stream(x).map(Math::log).sum(),
            x -> Arrays.stream(x).map(entry -> 1 / entry).toArray());
    Problem problem =
        Problem.maximize(
                Objectives.linear(new double[] {1, 0, 0}, 0),
                Functions.oracleOnly(Sets.simplex(3, 1)))
            .withConstraints(List.of(Constraint.atLeast(logs, -Math.log(32))));

    Result result = Solver.solve(problem);

    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0.5, within(1e-6));
  }
}
