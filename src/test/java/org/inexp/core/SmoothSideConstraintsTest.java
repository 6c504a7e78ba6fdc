package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.inexp.core.set.SmoothConstraint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Minimise x₁ + 4x₂ subject to −log x₁ − log x₂ ≤ level. At the level 0 that is 4, at (2, ½). */
class SmoothSideConstraintsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Objective COST = Objectives.linear(new double[] {1, 4}, 0);

  private static final SmoothConstraint PRODUCT =
      new SmoothConstraint() {
        @Override
        public double value(double[] x) {
          return -Math.log(x[0]) - Math.log(x[1]);
        }

        @Override
        public double[] gradient(double[] x) {
          return new double[] {-1 / x[0], -1 / x[1]};
        }

        @Override
        public Optional<String> name() {
          return Optional.of("product");
        }
      };

  private static Result solve(Problem problem) {
    Result result = Solver.solve(problem, Options.builder().tolerance(1e-9).build());
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(PRODUCT.value(result.x())).isLessThanOrEqualTo(0);
    return result;
  }

  private static ConvexSet below(double upper) {
    return Sets.constrained(
        List.of(PRODUCT),
        new DMatrixRMaj(0, 2),
        new double[0],
        new double[2],
        new double[] {upper, upper});
  }

  /** The optimum is 4·exp(−level/2). */
  @ParameterizedTest
  @ValueSource(doubles = {10, 1e9, INFINITY})
  void theGeneralSetIsPricedWhetherOrNotItIsBounded(double upper) {
    Result result = solve(Problem.minimize(COST, below(upper)));

    assertThat(result.objective()).isCloseTo(4, within(1e-8));
    assertThat(result.binding()).containsExactly("product");
    assertThat(result.multipliers().get("product")).isCloseTo(-2, within(1e-3));
  }

  /** With x₁ ≤ u the optimum is u + 4·exp(−level)/u. */
  @Test
  void soAreItsBounds() {
    Result result = solve(Problem.minimize(COST, below(1.25)));

    assertThat(result.binding()).containsExactly("product", "upper bound of x1");
    assertThat(result.conditions().stream().mapToDouble(Condition::multiplier).toArray())
        .containsExactly(new double[] {-4 / 1.25, 1 - 4 / 1.25 / 1.25}, within(1e-3));
  }

  @Test
  void aSideConstraintNeedNotBeDefinedAtTheStartNorAtTheSteps() {
    Constraint product = Constraint.atMost(Functions.of(PRODUCT::value, PRODUCT::gradient), 0);

    Result result =
        solve(Problem.minimize(COST, ConvexSet.wholeSpace(2)).withConstraints(List.of(product)));

    assertThat(result.objective()).isCloseTo(4, within(1e-8));
  }
}
