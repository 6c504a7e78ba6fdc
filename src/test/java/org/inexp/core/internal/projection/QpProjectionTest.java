package org.inexp.core.internal.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.PlantedPolytope;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole solves that project onto a polytope by a QP. */
class QpProjectionTest {
  /** ‖x − target‖, of which the solver knows nothing. */
  private record Distance(double[] target) implements Objective {
    @Override
    public double value(double[] x) {
      return Vectors.distance(x, target);
    }

    @Override
    public Subgradient subgradient(double[] x, double epsilon) {
      return Subgradient.exact(Vectors.scaled(1 / value(x), Vectors.difference(x, target)));
    }
  }

  /** Returns the projection that a solve used, once it has come within a share of the optimum. */
  private static String projection(
      ConvexSet set, double[] target, double optimum, double share, Options.Builder options) {
    Result result =
        Solver.solve(Problem.minimize(new Distance(target), set), options.tolerance(share).build());

    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1.01 * share * optimum));
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(optimum * (1 + 1e-13));
    assertThat(result.plan()).hasSize(1);
    return result.plan().get(0).projection();
  }

  @ParameterizedTest
  @CsvSource({
    "SUBGRADIENT, 1e-2, 20, 30, AUTO, corrective",
    "SUBGRADIENT, 1e-2, 20, 30, EXACT, exact",
    "SUBGRADIENT, 1e-2, 600, 1500, AUTO, exact",
    "BUNDLE, 1e-6, 20, 30, EXACT, exact",
    "BUNDLE, 1e-6, 600, 2100, AUTO, exact",
    "BUNDLE, 1e-6, 600, 2100, EXACT, exact"
  })
  void theNearestPointIsProven(
      Options.Method method, double share, int m, int n, ProjectionKind kind, String expected) {
    PlantedPolytope planted = PlantedPolytope.of(m, n, 1, 7);
    Options.Builder options = Options.builder().method(method).projection(kind);

    assertThat(
            projection(
                planted.set(), planted.outside(1), Vectors.norm(planted.cost()), share, options))
        .isEqualTo(expected);
  }

  @Test
  void aProductIsProjectedOntoBlockByBlock() {
    PlantedPolytope planted = PlantedPolytope.of(20, 30, 1, 8);
    ConvexSet product = Sets.product(List.of(planted.set(), Sets.ball(2, 1, new double[2])));
    double[] target = Arrays.copyOf(planted.outside(1), 32);
    target[30] = 30;
    target[31] = 40;
    Options.Builder options =
        Options.builder().method(Options.Method.SUBGRADIENT).projection(ProjectionKind.EXACT);

    assertThat(
            projection(
                product, target, Math.hypot(Vectors.norm(planted.cost()), 49), 1e-2, options))
        .isEqualTo("exact");
  }

  @Test
  void aStartOutsideALargePolytopeMovesToItsProjection() {
    PlantedPolytope planted = PlantedPolytope.of(600, 1500, 1, 9);
    double[] target = planted.outside(1);

    Result result =
        Solver.solve(
            Problem.minimize(new Distance(target), planted.set()).withStart(target),
            Options.builder().method(Options.Method.SUBGRADIENT).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.iterations()).isZero();
    assertThat(result.x()).containsExactly(planted.x(), within(1e-6));
  }
}
