package org.inexp.core.planted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inexp.core.planted.Draws.vector;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.objective.Objectives;
import org.inexp.core.planted.Search.Verdict;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Constraints that are not convex, and methods that take none. */
class RefusedConstraintsTest {
  private static final Objective LENGTH = Objectives.norm(2, new double[2]);

  enum Nonconvex {
    NORM_AT_LEAST,
    NORM_EQUAL,
    SUM_AT_LEAST,
    MAXIMUM_AT_LEAST,
    SADDLE,
    BLACK_BOX_AT_LEAST,
    BLACK_BOX_AT_MOST,
    BLACK_BOX_EQUAL;

    Constraint constraint() {
      Objective first = Objectives.linear(new double[] {1, 0}, 0);
      Objective second = Objectives.linear(new double[] {0, 1}, 0);
      double[] ones = {1, 1};
      return switch (this) {
        case NORM_AT_LEAST -> Constraint.atLeast(LENGTH, 1);
        case NORM_EQUAL -> Constraint.equalTo(LENGTH, 1);
        case SUM_AT_LEAST -> Constraint.atLeast(Objectives.sum(List.of(first, LENGTH), ones), 1);
        case MAXIMUM_AT_LEAST ->
            Constraint.atLeast(Objectives.max(List.of(first, second), ones), 1);
        case SADDLE ->
            Constraint.atMost(
                Objectives.quadratic(new DMatrixRMaj(new double[][] {{1, 2}, {2, 1}}), ones), -1);
        case BLACK_BOX_AT_LEAST -> Constraint.atLeast(Functions.scaled(1, LENGTH), 1);
        case BLACK_BOX_AT_MOST -> Constraint.atMost(Functions.scaled(-1, LENGTH), -1);
        case BLACK_BOX_EQUAL -> Constraint.equalTo(Functions.scaled(1, LENGTH), 1);
      };
    }
  }

  /** The objective pulls x into the hole, so the constraint is met in several places. */
  @ParameterizedTest
  @EnumSource
  void aNonconvexConstraintIsRefusedByName(Nonconvex kind) {
    Search.over(
            30,
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              ConvexSet set =
                  List.of(
                          ConvexSet.wholeSpace(2),
                          Sets.ball(2, 3, new double[2]),
                          Functions.cube(2, 3))
                      .get((int) (seed % 3));
              Objective f = Objectives.norm(1, vector(2, j -> random.nextDouble(-0.3, 0.3)));
              Problem problem =
                  Problem.minimize(f, set)
                      .withConstraints(List.of(kind.constraint().named("hole")));
              Result result =
                  Solver.solve(
                      seed % 2 == 0
                          ? problem
                          : problem.withStart(vector(2, j -> random.nextDouble(-2, 2))));
              String message = result.message();
              // Each of these constraints can be met in each of the sets.
              boolean untrue =
                  PlantedProblem.claimsOptimum(result) || message.contains("is infeasible");
              return Verdict.of(
                  kind.name(),
                  untrue ? Optional.of(result.status() + ": " + message) : Optional.empty(),
                  result.status() == Status.FAILED && message.contains("\"hole\""),
                  result);
            })
        .assertTruthfulAndSolved(100);
  }

  @ParameterizedTest
  @EnumSource
  void aStepRuleDeclinesAndSaysWhatToUse(Options.Step step) {
    assertDeclined(Options.builder().step(step).optimum(1));
  }

  @Test
  void thePaperPresetDeclinesAndSaysWhatToUse() {
    assertDeclined(Options.builder().paperPreset());
  }

  private static void assertDeclined(Options.Builder options) {
    Problem problem =
        Problem.minimize(Objectives.norm(1, new double[] {2, 0}), Sets.ball(2, 3, new double[2]))
            .withConstraints(List.of(Constraint.atMost(LENGTH, 1)));

    Result result = Solver.solve(problem, options.build());

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("side constraints", "bundle");
    assertThat(result.x()).isEmpty();
  }
}
