package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.inexp.core.internal.warm.Learnt;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartTest {
  private static Options stoppingAfter(int iterations) {
    return Options.builder().maxIterations(iterations).build();
  }

  private static Objective hidden(Objective f) {
    return Functions.of(f::value, x -> f.subgradient(x, 0).vector());
  }

  private static Objective randomMaximum(int pieces, int n) {
    return hidden(
        Objectives.maxAffine(
            RandomMatrices_DDRM.rectangle(pieces, n, -1, 1, new Random(1)), new double[pieces]));
  }

  static Stream<Problem> problems() {
    BlockProgram program = new BlockProgram(1, 30, 20);
    Objective distance = hidden(Objectives.norm(1, new Random(2).doubles(30).toArray()));
    return Stream.of(
        program.dual(),
        program.undivided(tolerance -> 0),
        program.undivided(tolerance -> tolerance),
        Problem.minimize(randomMaximum(80, 100), Sets.birkhoff(10)),
        Problem.minimize(randomMaximum(60, 40), Sets.ball(2, 1, new double[40])),
        Problem.minimize(randomMaximum(40, 30), ConvexSet.wholeSpace(30))
            .withConstraints(List.of(Constraint.atMost(distance, 8).named("near"))));
  }

  private static Problem throughBytes(Problem problem, Result earlier) {
    Learnt read = Learnt.fromBytes(((Learnt) earlier.warmStart()).toBytes()).orElseThrow();
    return problem.withWarmStart(read.vouchedFor(problem, true, true));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aRunStoppedHalfwayLosesLittle(Problem problem) {
    Result unbroken = Solver.solve(problem);
    Result half = Solver.solve(problem, stoppingAfter(unbroken.iterations() / 2));

    Result rest = Solver.solve(throughBytes(problem, half));

    assertThat(rest.status()).isEqualTo(Status.OPTIMAL);
    assertThat((double) half.objectiveCalls() + rest.objectiveCalls())
        .isLessThanOrEqualTo(1.3 * unbroken.objectiveCalls());
    assertThat(rest.x())
        .containsExactly(Solver.solve(problem.withWarmStart(half.warmStart())).x(), within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aProofIsTakenOverWithAllThatItShows(Problem problem) {
    Result first = Solver.solve(problem);

    Result third =
        Solver.solve(throughBytes(problem, Solver.solve(problem.withWarmStart(first.warmStart()))));

    assertThat(third.status()).isEqualTo(Status.OPTIMAL);
    assertThat(third.objectiveCalls()).isLessThanOrEqualTo(first.objectiveCalls() / 5);
    assertThat(third.primal()).hasSameSizeAs(first.primal());
    assertThat(third.binding()).isEqualTo(first.binding());
    assertThat(third.mixture().isEmpty()).isEqualTo(first.mixture().isEmpty());
  }

  @Test
  void aContinuedRunRecoversThePlanFromBothRunsCuts() {
    BlockProgram program = new BlockProgram(2, 30, 20);
    Problem dual = program.dual();

    Result rest = Solver.solve(throughBytes(dual, Solver.solve(dual, stoppingAfter(8))));

    program.assertSolvedBy(rest.primal(), 1e-6);
    program.assertSolvedBy(Solver.solve(throughBytes(dual, rest)).primal(), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"DYNAMIC", "EXOGENOUS"})
  void aStepRuleGoesOnWithItsOwnSteps(Options.Step step) {
    Problem problem =
        Problem.maximize(new BlockProgram(1, 30, 8).dual().objective(), Functions.cube(8, 3));
    Options.Builder options = Options.builder().step(step).tolerance(1e-3);
    Result unbroken = Solver.solve(problem, options.build());
    Result half = Solver.solve(problem, options.maxIterations(unbroken.iterations() / 2).build());

    Result rest = Solver.solve(throughBytes(problem, half), options.maxIterations(100_000).build());

    assertThat(rest.status()).isEqualTo(Status.OPTIMAL);
    assertThat((double) half.objectiveCalls() + rest.objectiveCalls())
        .isLessThanOrEqualTo(1.3 * unbroken.objectiveCalls());
  }

  private static Objective distanceTo(double[] target) {
    return Functions.of(
        x -> Math.abs(x[0] - target[0]) + target[1],
        x -> new double[] {Math.signum(x[0] - target[0])});
  }

  /** The other function has the same value at the old optimum, so only its identity tells. */
  @Test
  void anotherObjectiveGetsNoCuts() {
    ConvexSet set = Functions.cube(1, 5);
    Result earlier = Solver.solve(Problem.minimize(distanceTo(new double[] {1, 3}), set));

    Result result =
        Solver.solve(
            Problem.minimize(distanceTo(new double[] {2, 2}), set)
                .withWarmStart(earlier.warmStart()));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(2, within(1e-5));
  }

  @Test
  void anotherSenseGetsNoCuts() {
    Objective f = Objectives.linear(new double[] {1}, 0);
    ConvexSet set = Functions.cube(1, 5);

    Result result =
        Solver.solve(
            Problem.maximize(f, set)
                .withWarmStart(Solver.solve(Problem.minimize(f, set)).warmStart()));

    assertThat(result.objective()).isEqualTo(5);
  }

  @Test
  void anObjectiveThatHasVisiblyChangedGetsNoCuts() {
    double[] target = {1, 3};
    Problem problem = Problem.minimize(distanceTo(target), Functions.cube(1, 5));
    Result earlier = Solver.solve(problem);
    target[0] = 2;
    target[1] = 0;

    Result result = Solver.solve(problem.withWarmStart(earlier.warmStart()));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0, within(1e-8));
  }

  /** An LO oracle cannot tell that the old point lies outside. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void anotherSetGetsNeitherThePointAsItIsNorTheProof(double radius) {
    Objective f = hidden(Objectives.norm(1, new double[] {3, 4}));
    Result earlier = Solver.solve(Problem.minimize(f, Functions.oracleOnly(Functions.cube(2, 1))));

    Result result =
        Solver.solve(
            Problem.minimize(f, Functions.oracleOnly(Functions.cube(2, radius)))
                .withWarmStart(earlier.warmStart()));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(7 - 2 * radius, within(1e-5));
  }

  @Test
  void aConstraintThatHasGoneLeavesNoCuts() {
    Problem free =
        Problem.minimize(hidden(Objectives.norm(1, new double[] {3, 4})), Functions.cube(2, 9));
    Result earlier =
        Solver.solve(
            free.withConstraints(List.of(Constraint.atMost(Objectives.norm(2, new double[2]), 1))));

    Result result = Solver.solve(free.withWarmStart(earlier.warmStart()));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0, within(1e-8));
  }

  @Test
  void damagedBytesAreRefused() {
    byte[] bytes = ((Learnt) Solver.solve(new BlockProgram(1, 5, 3).dual()).warmStart()).toBytes();
    assertThat(Learnt.fromBytes(bytes)).isPresent();

    for (int k = 0; k < bytes.length; k += 7) {
      byte[] changed = bytes.clone();
      changed[k] ^= 1;
      assertThat(Learnt.fromBytes(changed)).isEmpty();
      assertThat(Learnt.fromBytes(Arrays.copyOf(bytes, k))).isEmpty();
    }
  }
}
