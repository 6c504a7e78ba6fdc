package org.inexp.core.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inexp.core.internal.Vectors.difference;
import static org.inexp.core.internal.Vectors.distance;
import static org.inexp.core.internal.Vectors.dotDifference;
import static org.inexp.core.internal.Vectors.squaredDistance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.core.LinearOracle;
import org.inexp.core.Options;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Options.Step;
import org.inexp.core.PolyhedralProblem;
import org.inexp.core.Recorder;
import org.inexp.core.Sequence;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's lemmas and theorems, on real runs with random forcing parameters and real ε. */
@ParameterizedClass
@MethodSource("seeds")
class PaperClaimsTest {
  private static final double ROUNDING = 1e-9;

  @Parameter long seed;
  private PolyhedralProblem problem;
  private LinearOracle oracle;
  private Sequence gamma;
  private Sequence theta;
  private Sequence lambda;
  private double mu;
  private double nu;

  /** Points of the set at which the inequalities are tried: a solution, and vertices. */
  private final List<double[]> probes = new ArrayList<>();

  static LongStream seeds() {
    return LongStream.range(100, 112);
  }

  @BeforeEach
  void draw() {
    Random random = new Random(seed * 104729);
    problem = new PolyhedralProblem(seed);
    oracle = problem.set().linearOracle().orElseThrow();
    gamma = wavy(random.nextDouble());
    theta = wavy(0.49 * random.nextDouble());
    lambda = wavy(0.3 * random.nextDouble());
    mu = seed % 2 == 0 ? 0 : random.nextDouble();
    nu = (1 + 2 * gamma.highest()) / (1 - 2 * lambda.highest());
    probes.add(problem.solution);
    for (int i = 0; i < 5; i++) {
      probes.add(oracle.minimize(random.doubles(problem.solution.length, -1, 1).toArray()).point());
    }
  }

  private static Sequence wavy(double highest) {
    return new Sequence(k -> highest / (1 + k % 3), highest / 3, highest);
  }

  private Recorder run(Step step, ProjectionKind projection) {
    Recorder run =
        Recorder.solve(
            problem.problem(),
            Options.builder()
                .step(step)
                .projection(projection)
                .gamma(gamma)
                .theta(theta)
                .lambda(lambda)
                .mu(mu)
                .optimum(problem.optimum)
                .maxIterations(40)
                .maxInnerIterations(1_000_000)
                .tolerance(1e-3));
    assertThat(run.steps()).as(run.result.message()).isNotEmpty();
    return run;
  }

  private List<Iteration> allSteps() {
    List<Iteration> steps = new ArrayList<>();
    for (Step step : Step.values()) {
      for (ProjectionKind kind :
          List.of(ProjectionKind.FRANK_WOLFE, ProjectionKind.CORRECTIVE, ProjectionKind.EXACT)) {
        steps.addAll(run(step, kind).steps());
      }
    }
    return steps;
  }

  private static double term(Sequence sequence, Iteration step) {
    return sequence.terms().applyAsDouble(step.index());
  }

  @Test
  void eachProjectionMeetsItsDefinitionAndTheProjectionLemma() {
    for (Iteration step : allSteps()) {
      double[] u = step.point();
      double[] v = step.trial();
      double[] w = step.next();
      double phi =
          term(gamma, step) * squaredDistance(v, u)
              + term(theta, step) * squaredDistance(w, v)
              + term(lambda, step) * squaredDistance(w, u);
      if (distance(v, w) > 0) {
        double[] worst = oracle.minimize(difference(w, v)).point();
        assertThat(dotDifference(difference(v, w), worst, w)).isLessThanOrEqualTo(phi + 1e-12);
      }
      double factor =
          (2 * term(gamma, step) + 2 * term(lambda, step)) / (1 - 2 * term(lambda, step));
      for (double[] x : probes) {
        assertThat(squaredDistance(w, x))
            .isLessThanOrEqualTo(squaredDistance(v, x) + factor * squaredDistance(v, u) + ROUNDING);
      }
    }
  }

  @Test
  void eachStepMeetsTheMainInequality() {
    for (Iteration step : allSteps()) {
      double length = step.step() * step.subgradientNorm();
      for (double[] x : probes) {
        double descent = 2 * step.step() * (step.objective() - problem.value(x) - step.epsilon());
        assertThat(squaredDistance(step.next(), x))
            .isLessThanOrEqualTo(
                squaredDistance(step.point(), x) + nu * length * length - descent + ROUNDING);
      }
    }
  }

  @Test
  void theExogenousStepStaysWithinItsComplexityBound() {
    Recorder run = run(Step.EXOGENOUS, ProjectionKind.FRANK_WOLFE);
    double alpha = run.result.parameters().get("alpha");

    assertWithin(
        run,
        ComplexityBounds.exogenous(
            largestNorm(run),
            startDistance(run),
            nu + 2 * mu,
            k -> alpha / (k + 1),
            run.steps().size()));
    assertThat(run.steps()).allMatch(step -> step.epsilon() == mu * (alpha / (step.index() + 1)));
  }

  @Test
  void polyaksStepStaysWithinItsComplexityBound() {
    Recorder run = run(Step.POLYAK, ProjectionKind.FRANK_WOLFE);
    double beta = 1 / (2 * mu + nu) - 1e-6;

    assertWithin(
        run,
        ComplexityBounds.polyak(largestNorm(run), startDistance(run), beta, run.steps().size()));
    double allowed = Double.POSITIVE_INFINITY;
    for (Iteration step : run.steps()) {
      allowed = Math.min(allowed, mu * beta * (step.objective() - problem.optimum));
      assertThat(step.epsilon()).isBetween(0.0, allowed * (1 + 1e-12));
    }
  }

  @Test
  void aDynamicStepTowardsAReachableLevelApproachesTheSolution() {
    Recorder run =
        Recorder.solve(
            problem.problem(),
            Options.builder()
                .step(Step.DYNAMIC)
                .projection(ProjectionKind.FRANK_WOLFE)
                .mu(mu)
                .beta(Sequence.constant(0.5))
                .delta0(1e-3)
                .maxIterations(40));
    double rho = 1.05 / 0.95 + 2 * mu;
    List<Iteration> reachable =
        run.steps().stream().filter(step -> step.level() >= problem.optimum).toList();

    assertThat(reachable).isNotEmpty();
    for (Iteration step : reachable) {
      double gain =
          0.5
              * (2 - rho * 0.5)
              * Math.pow((step.objective() - step.level()) / step.subgradientNorm(), 2);
      assertThat(squaredDistance(step.next(), problem.solution))
          .isLessThanOrEqualTo(squaredDistance(step.point(), problem.solution) - gain + ROUNDING);
    }
  }

  @Test
  void frankWolfeConvergesAtItsRate() {
    Recorder run =
        Recorder.solve(
            problem.problem(),
            Options.builder()
                .step(Step.EXOGENOUS)
                .projection(ProjectionKind.FRANK_WOLFE)
                .relativeTolerance((limit, u, v, w) -> 0)
                .maxInnerIterations(300)
                .maxIterations(10));

    assertThat(run.inner).isNotEmpty();
    for (InnerIteration inner : run.inner) {
      double[] v = run.iterations.get(inner.outer()).trial();
      double[] exact = problem.set().projection().orElseThrow().project(v);
      double excess = (squaredDistance(inner.point(), v) - squaredDistance(exact, v)) / 2;
      assertThat(excess)
          .isLessThanOrEqualTo(ComplexityBounds.frankWolfe(problem.diameter(), inner.index()));
      assertThat(excess).isLessThanOrEqualTo(inner.gap() + ROUNDING);
      assertThat(distance(inner.point(), exact))
          .isLessThanOrEqualTo(4 * problem.diameter() / Math.sqrt(inner.index()));
    }
  }

  private void assertWithin(Recorder run, double[] bounds) {
    for (Iteration step : run.steps()) {
      assertThat(step.best() - problem.optimum).isLessThanOrEqualTo(bounds[step.index()]);
    }
  }

  private static double largestNorm(Recorder run) {
    return run.steps().stream().mapToDouble(Iteration::subgradientNorm).max().orElseThrow();
  }

  private double startDistance(Recorder run) {
    return distance(run.iterations.get(0).point(), problem.solution);
  }
}
