package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.inexp.core.Options.Method;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Options.Step;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method, on random problems with optima from ojAlgo. */
class ProofPropertyTest {
  private static final double LP_ACCURACY = 1e-9;

  static List<Long> seeds() {
    return LongStream.range(0, 45).boxed().toList();
  }

  private static List<Options.Builder> methods(double optimum, double mu) {
    List<Options.Builder> methods = new ArrayList<>();
    for (ProjectionKind projection :
        List.of(ProjectionKind.FRANK_WOLFE, ProjectionKind.CORRECTIVE, ProjectionKind.EXACT)) {
      methods.add(Options.builder().method(Method.BUNDLE).projection(projection));
      for (Step step : Step.values()) {
        methods.add(Options.builder().step(step).projection(projection).optimum(optimum));
      }
    }
    methods.add(Options.builder().paperPreset());
    methods.forEach(method -> method.mu(mu).maxIterations(120).maxInnerIterations(200));
    return methods;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBoundNeverPassesTheOptimumAndEveryPointIsFeasible(long seed) {
    PolyhedralProblem problem = new PolyhedralProblem(seed);
    for (Options.Builder method : methods(problem.optimum, seed % 2 == 0 ? 0 : 0.4)) {
      Recorder run = Recorder.solve(problem.problem(), method);
      Result result = run.result;

      assertThat(result.status()).as(result.message()).isNotEqualTo(Status.FAILED);
      assertThat(run.iterations).allMatch(iteration -> problem.isFeasible(iteration.point()));
      assertThat(run.iterations)
          .allMatch(iteration -> iteration.bound() <= problem.optimum + LP_ACCURACY);
      assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(problem.optimum + LP_ACCURACY);
      assertThat(problem.isFeasible(result.x())).isTrue();
      assertThat(result.objective()).isEqualTo(problem.value(result.x()));
      assertThat(run.iterations).allMatch(iteration -> iteration.objective() >= result.objective());
      assertThat(result.status() == Status.OPTIMAL)
          .isEqualTo(result.gap().orElseThrow() <= 1e-9 + 1e-6 * Math.abs(result.objective()));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDefaultMethodProvesTheOptimumHoweverTheSetIsKnown(long seed) {
    PolyhedralProblem problem = new PolyhedralProblem(seed);
    double tolerance = 2 * LP_ACCURACY + 1e-6 * Math.abs(problem.optimum);
    for (double mu : new double[] {0, 0.5, 3}) {
      Options options = Options.builder().mu(mu).build();
      for (ConvexSet set :
          List.of(
              problem.set(),
              Functions.oracleOnly(problem.set()),
              Functions.projectionOnly(problem.set()))) {
        Result result = Solver.solve(Problem.minimize(problem, set), options);

        assertThat(result.status())
            .as(result.message())
            .isEqualTo(set.linearOracle().isPresent() ? Status.OPTIMAL : Status.CONVERGED);
        assertThat(result.bound().isPresent()).isEqualTo(set.linearOracle().isPresent());
        assertThat(result.objective()).isCloseTo(problem.optimum, within(tolerance));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anInexactOraclesErrorIsTakenOffTheBound(long seed) {
    PolyhedralProblem problem = new PolyhedralProblem(seed);
    LinearOracle exact = problem.set().linearOracle().orElseThrow();
    double[] middle = problem.set().center().orElseThrow();
    LinearOracle rough =
        c -> {
          double[] best = exact.minimize(c).point();
          double[] shortOfIt = Vectors.between(best, middle, 0.1);
          return new Vertex(shortOfIt, Math.max(0, Vectors.dotDifference(c, shortOfIt, best)));
        };
    for (Method method : Method.values()) {
      Result result =
          Solver.solve(
              Problem.minimize(problem, ConvexSet.of(middle.length, rough)),
              Options.builder().method(method).maxIterations(100).build());

      assertThat(result.status()).as(result.message()).isNotEqualTo(Status.FAILED);
      assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(problem.optimum + LP_ACCURACY);
    }
  }
}
