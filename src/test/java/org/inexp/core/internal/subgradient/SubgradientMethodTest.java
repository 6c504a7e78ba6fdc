package org.inexp.core.internal.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Options.Step;
import org.inexp.core.PolyhedralProblem;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.Subgradient;
import org.inexp.core.objective.Objectives;
import org.inexp.core.paper.PaperInstance;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;

/** Where the subgradient method goes past the paper. */
class SubgradientMethodTest {
  @Test
  void theDynamicRuleGoesOnWhereThePapersTestStopsFalsely() {
    PaperInstance needle = PaperInstance.generate(50, 1, 1e-6);

    Result preset = Solver.solve(needle.problem(), Options.builder().paperPreset().build());
    Result guarded = Solver.solve(needle.problem(), Options.builder().step(Step.DYNAMIC).build());

    assertThat(preset.status()).isEqualTo(Status.CONVERGED);
    assertThat(preset.objective()).isGreaterThan(2 * needle.optimum());
    assertThat(guarded.status()).isEqualTo(Status.OPTIMAL);
    assertThat(guarded.objective()).isCloseTo(needle.optimum(), within(1e-6 * needle.optimum()));
  }

  @Test
  void correctiveFrankWolfeSparesMostOracleCalls() {
    Problem game =
        Problem.minimize(
            Objectives.maxAffine(PolyhedralProblem.gaussian(40, 40, new Random(1)), new double[40]),
            Sets.simplex(40, 1));
    Options.Builder options = Options.builder().step(Step.DYNAMIC).maxIterations(300);

    Result plain = Solver.solve(game, options.projection(ProjectionKind.FRANK_WOLFE).build());
    Result corrective = Solver.solve(game, options.projection(ProjectionKind.CORRECTIVE).build());

    assertThat(corrective.iterations()).isEqualTo(plain.iterations());
    assertThat(corrective.oracleCalls()).isLessThan(plain.oracleCalls() / 10);
  }

  /** For |x|, zero is an ε-subgradient wherever |x| ≤ ε. */
  @Test
  void aZeroEpsilonSubgradientIsAskedForAgain() {
    Objective lazy =
        new Objective() {
          @Override
          public double value(double[] x) {
            return Math.abs(x[0]);
          }

          @Override
          public Subgradient subgradient(double[] x, double epsilon) {
            return new Subgradient(
                new double[] {value(x) <= epsilon ? 0 : Math.signum(x[0])}, epsilon);
          }
        };

    Result result =
        Solver.solve(
            Problem.minimize(lazy, Functions.cube(1, 1)).withStart(0.7),
            Options.builder().step(Step.EXOGENOUS).mu(100).absoluteTolerance(1e-3).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isLessThanOrEqualTo(1e-3);
  }

  @Test
  void aWrongOptimumProvesNothing() {
    PolyhedralProblem problem = new PolyhedralProblem(7);
    for (double error : new double[] {-0.5, 0.5}) {
      Result result =
          Solver.solve(
              problem.problem().withOptimum(problem.optimum + error),
              Options.builder().step(Step.POLYAK).maxIterations(500).build());

      assertThat(result.status() == Status.OPTIMAL)
          .isEqualTo(result.gap().orElseThrow() <= 1e-9 + 1e-6 * Math.abs(result.objective()));
      assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(problem.optimum);
    }
  }
}
