package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.inexp.core.Options.Method;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Options.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OptionsTest {
  private static final PolyhedralProblem PROBLEM = new PolyhedralProblem(4);

  private static Options.Builder step(Step step) {
    return Options.builder().step(step).optimum(PROBLEM.optimum).maxIterations(30);
  }

  /** With the default forcing parameters ν = 1.05/0.95, so 1/ν = 0.9047… */
  static Stream<Arguments> outsideTheConditions() {
    return Stream.of(
        arguments("theta is 0.5", Options.builder().theta(Sequence.constant(0.5))),
        arguments("lambda is 0.6", Options.builder().lambda(new Sequence(k -> 0, 0, 0.6))),
        arguments("gamma is -1", Options.builder().gamma(Sequence.constant(-1))),
        arguments("mu is -0.1", Options.builder().mu(-0.1)),
        arguments("beta is 0.905", step(Step.POLYAK).beta(Sequence.constant(0.905))),
        arguments("beta is 1.81", step(Step.DYNAMIC).beta(Sequence.constant(1.81))),
        arguments("beta is 1", step(Step.DYNAMIC).mu(0.5).beta(Sequence.constant(1))),
        arguments("beta is 0", step(Step.DYNAMIC).beta(Sequence.constant(0))),
        arguments("alpha is 0", step(Step.EXOGENOUS).alpha(0)),
        arguments("delta0 is 0", step(Step.DYNAMIC).delta0(0)),
        arguments("path-bound is -2", step(Step.DYNAMIC).pathBound(-2)),
        arguments("tol is NaN", Options.builder().tolerance(Double.NaN)),
        arguments("time-limit is 0", Options.builder().timeLimit(0)),
        arguments("preset paper", Options.builder().paperPreset().method(Method.BUNDLE)));
  }

  @ParameterizedTest
  @MethodSource("outsideTheConditions")
  void areRefusedByName(String start, Options.Builder options) {
    assertThatThrownBy(options::build)
        .isInstanceOf(ProblemException.class)
        .hasMessageStartingWith(start);
  }

  static Stream<Arguments> wrongOnlyOnTheWay() {
    Sequence leavesItsLimits = new Sequence(k -> k < 2 ? 0.1 : 0.3, 0.1, 0.2);
    return Stream.of(
        arguments("beta is 0.3 in iteration 2", step(Step.POLYAK).beta(leavesItsLimits)),
        arguments(
            "theta is 0.3 in iteration 2",
            step(Step.POLYAK).projection(ProjectionKind.FRANK_WOLFE).theta(leavesItsLimits)),
        arguments("alpha is 0 in iteration 3", step(Step.EXOGENOUS).alpha(k -> (3 - k) / 100.0)),
        arguments("at most mu·alpha", step(Step.EXOGENOUS).alpha(1).mu(1).epsilon(k -> 0.9)),
        arguments("never increase", step(Step.DYNAMIC).mu(1).epsilon(k -> k)),
        arguments(
            "relativeTolerance returned",
            step(Step.DYNAMIC)
                .projection(ProjectionKind.CORRECTIVE)
                .relativeTolerance((limit, u, v, w) -> 2 * limit)),
        arguments("needs the optimal value", Options.builder().step(Step.POLYAK)));
  }

  @ParameterizedTest
  @MethodSource("wrongOnlyOnTheWay")
  void failTheSolveByName(String words, Options.Builder options) {
    Result result = Solver.solve(PROBLEM.problem(), options.build());

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains(words);
  }

  @Test
  void valuesJustInsideTheConditionsAreTaken() {
    assertThat(step(Step.POLYAK).beta(Sequence.constant(0.904)).build().beta()).isPresent();
    assertThat(step(Step.DYNAMIC).beta(Sequence.constant(1.809)).build().beta()).isPresent();
  }

  @Test
  void aStepOrThePresetSelectsTheSubgradientMethod() {
    assertThat(Options.defaults().method()).isEqualTo(Method.BUNDLE);
    assertThat(step(Step.EXOGENOUS).build().method()).isEqualTo(Method.SUBGRADIENT);
    assertThat(Options.builder().paperPreset().build().method()).isEqualTo(Method.SUBGRADIENT);
  }

  @Test
  void aUsersSequencesAndToleranceAreFollowed() {
    Recorder run =
        Recorder.solve(
            PROBLEM.problem(),
            step(Step.EXOGENOUS)
                .projection(ProjectionKind.FRANK_WOLFE)
                .alpha(k -> 2 / Math.sqrt(k + 1))
                .mu(1)
                .epsilon(k -> 0.5 / (k + 1))
                .relativeTolerance((limit, u, v, w) -> Math.min(limit, 1e-3)));

    assertThat(run.steps()).hasSize(30);
    for (Iteration step : run.steps()) {
      int k = step.index();
      assertThat(step.step()).isEqualTo(2 / Math.sqrt(k + 1) / Math.max(1, step.subgradientNorm()));
      assertThat(step.epsilon()).isEqualTo(0.5 / (k + 1));
      assertThat(step.innerTolerance()).isLessThanOrEqualTo(1e-3);
    }
  }
}
