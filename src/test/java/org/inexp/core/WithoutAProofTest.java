package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.objective.Objectives;
import org.junit.jupiter.api.Test;

/** How a run on an unbounded set ends when the cuts do not balance. */
class WithoutAProofTest {
  /** 1 + |x₁ − x₂|, with a subgradient that claims a fall of this share along the flat valley. */
  private static Result valleyWithBias(double bias) {
    Objective f =
        Functions.of(
            x -> 1 + Math.abs(x[0] - x[1]),
            x -> x[0] > x[1] ? new double[] {1 + bias, -1} : new double[] {-1 + bias, 1});
    return Solver.solve(Problem.minimize(f, ConvexSet.wholeSpace(2)).withStart(3, 1));
  }

  /** The balanced slope is 1.5e-14 in each variable, so the tolerance 1e-6 lasts for 3e7. */
  @Test
  void aSlopeThatLooksLikeRoundingConvergesAndNamesItsRegion() {
    Result result = valleyWithBias(3e-14);

    assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(1, within(1e-6));
    assertThat(result.bound()).isEmpty();
    double radius =
        Double.parseDouble(result.message().replaceFirst("No point within (\\S+) of x.*", "$1"));
    assertThat(radius).isBetween(1e3, 1e-6 / 3e-14);
  }

  @Test
  void aLargerSlopeIsInDoubt() {
    assertThat(valleyWithBias(1e-11).status()).isNotIn(Status.OPTIMAL, Status.CONVERGED);
  }

  /** Along (1, 1) the constraint stays as it is, and the objective falls for ever. */
  @Test
  void aFallThatEndsInRoundingIsCalledUnbounded() {
    Problem problem =
        Problem.minimize(Objectives.linear(new double[] {-1, -0.7}, 0), ConvexSet.wholeSpace(2))
            .withConstraints(
                List.of(
                    Constraint.atMost(
                        Objectives.norm(
                            2, new DMatrixRMaj(new double[][] {{0.3, -0.3}}), new double[] {1}),
                        0.5)));

    Result result = Solver.solve(problem);

    assertThat(result.status()).isIn(Status.FAILED, Status.STALLED);
    assertThat(result.message()).contains("unbounded");
  }
}
