package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.inexp.core.Options.Method;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Options.Step;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.solve.PhaseKind;
import org.junit.jupiter.api.Test;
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

  private static Result solveAndCheck(
      PolyhedralProblem problem, Problem posed, Options.Builder method) {
    Recorder run = Recorder.solve(posed, method);
    Result result = run.result;
    Options options = method.build();
    boolean hasOracle = posed.set().linearOracle().isPresent();

    assertThat(result.status()).as(result.message()).isNotEqualTo(Status.FAILED);
    assertThat(run.iterations).allMatch(iteration -> problem.isFeasible(iteration.point()));
    assertThat(run.iterations)
        .allMatch(
            step ->
                step.bound() <= problem.optimum + LP_ACCURACY
                    || (!hasOracle && Double.isNaN(step.bound())));
    assertThat(result.bound().isPresent() || !hasOracle).isTrue();
    assertThat(result.bound().orElse(problem.optimum))
        .isLessThanOrEqualTo(problem.optimum + LP_ACCURACY);
    assertThat(problem.isFeasible(result.x())).isTrue();
    // Where rounding would matter beside the tolerance, the catalogue doubles its digits.
    assertThat(result.objective())
        .isIn(
            posed.objective().value(result.x()),
            Functions.accurate(1, posed.objective()).value(result.x()));
    if (options.tolerance() > 0) {
      // With no tolerance at all, a value that is lower by its rounding alone is not believed.
      assertThat(run.iterations).allMatch(iteration -> iteration.objective() >= result.objective());
    }
    double tolerance =
        options.absoluteTolerance() + options.tolerance() * Math.abs(result.objective());
    assertThat(result.status() == Status.OPTIMAL)
        .isEqualTo(result.gap().orElse(Double.NaN) <= tolerance);
    assertThat(result.plan().stream().mapToInt(Phase::iterations).sum())
        .isEqualTo(result.iterations());
    return result;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBoundNeverPassesTheOptimumAndEveryPointIsFeasible(long seed) {
    PolyhedralProblem problem = new PolyhedralProblem(seed);
    for (Options.Builder method : methods(problem.optimum, seed % 2 == 0 ? 0 : 0.4)) {
      solveAndCheck(problem, problem.problem(), method);
    }
  }

  @Test
  void thatHoldsInEveryPhaseAndAcrossEveryHandOver() {
    List<Result> results = new ArrayList<>();
    for (long seed = 0; seed < 6; seed++) {
      for (boolean wide : List.of(false, true)) {
        PolyhedralProblem problem = new PolyhedralProblem(seed, wide);
        Problem posed = Problem.minimize(problem.catalogue, problem.set());
        for (Options.Builder method : methods(problem.optimum, 0)) {
          results.add(solveAndCheck(problem, posed, method));
        }
        Options.Builder endless =
            Options.builder().tolerance(0).absoluteTolerance(0).maxIterations(1200);
        results.add(solveAndCheck(problem, posed, endless));
        Problem unproven =
            Problem.minimize(problem.catalogue, Functions.projectionOnly(problem.set()));
        results.add(
            solveAndCheck(
                problem,
                unproven,
                Options.builder().step(Step.DYNAMIC).tolerance(1e-2).maxIterations(3000)));
      }
    }

    ManyKinks sparse = ManyKinks.classifier(3000, 10_000, 30, -1);
    results.add(Solver.solve(sparse.problem()));
    assertThat(results.get(results.size() - 1).bound().orElseThrow())
        .isLessThanOrEqualTo(sparse.optimum() + LP_ACCURACY);

    assertThat(results.stream().flatMap(result -> result.plan().stream()).map(Phase::name))
        .containsAll(Arrays.stream(PhaseKind.values()).map(PhaseKind::label).toList());
    assertThat(results.stream().map(ProofPropertyTest::plan).distinct())
        .contains(
            "subgradient/frank-wolfe",
            "subgradient/corrective",
            "subgradient/exact",
            "subgradient/exact bundle/exact",
            "bundle/corrective",
            "bundle/exact",
            "splitting/exact")
        .anyMatch(plan -> plan.matches("splitting/exact .*bundle/.*"));
  }

  private static String plan(Result result) {
    return result.plan().stream()
        .map(phase -> phase.name() + "/" + phase.projection())
        .collect(Collectors.joining(" "));
  }

  @Test
  void itHoldsWithSeveralCutsForACall() {
    int extraCuts = 0;
    for (long seed : seeds()) {
      PolyhedralProblem problem = new PolyhedralProblem(seed);
      List<Minorant> seen = new ArrayList<>();
      Objective watched =
          new Composite(problem.solution.length) {
            @Override
            protected Answer at(double[] x, Query query) {
              Answer answer = ConvexFunction.of(problem.catalogue).answer(x, query);
              seen.addAll(answer.extraCuts());
              return answer;
            }
          };

      Result result =
          solveAndCheck(problem, Problem.minimize(watched, problem.set()), Options.builder());

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(seen).allMatch(cut -> cut.at(problem.solution) <= problem.optimum + LP_ACCURACY);
      extraCuts += seen.size();
    }
    assertThat(extraCuts).isGreaterThan(seeds().size());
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

        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(problem.optimum + LP_ACCURACY);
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
