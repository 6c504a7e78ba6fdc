package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.inexp.core.Options.Method;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracles that contradict each other end in a failure that names one, never in a proof. */
class FaultyOraclesTest {
  private static final Objective F = Objectives.norm(1, new double[] {0.3, -0.6, 2});
  private static final ConvexSet CUBE = Functions.cube(3, 1);

  private static Problem withSlopeTimes(double factor) {
    return Problem.minimize(
        Functions.of(F::value, x -> Vectors.scaled(factor, F.subgradient(x, 0).vector())), CUBE);
  }

  private static Problem withOracle(LinearOracle oracle) {
    return Problem.minimize(F, ConvexSet.of(3, oracle)).withStart(0, 0, 0);
  }

  static Stream<Arguments> faults() {
    LinearOracle honest = CUBE.linearOracle().orElseThrow();
    return Stream.of(
        arguments("subgradient", withSlopeTimes(-1)),
        arguments("subgradient", withSlopeTimes(-1).withStart(-1, 1, -1)),
        arguments("subgradient", withSlopeTimes(2)),
        arguments("subgradient returned NaN", withSlopeTimes(Double.NaN)),
        arguments("concave", Problem.maximize(F, CUBE).withStart(0.4, 0, 0)),
        arguments(
            "subgradient returned 2 numbers",
            Problem.minimize(Functions.of(F::value, x -> new double[2]), CUBE)),
        arguments(
            "objective returned NaN",
            Problem.minimize(Functions.of(x -> Double.NaN, x -> x), CUBE)),
        arguments("linearOracle", withOracle(c -> honest.minimize(Vectors.scaled(-1, c)))),
        arguments("linearOracle returned 1 numbers", withOracle(c -> Vertex.exact(new double[1]))),
        arguments("error = -1", withOracle(c -> new Vertex(honest.minimize(c).point(), -1))));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void areNamed(String words, Problem problem) {
    for (Method method : Method.values()) {
      Result result = Solver.solve(problem, Options.builder().method(method).build());

      assertThat(result.status()).isEqualTo(Status.FAILED);
      assertThat(result.message()).contains(words);
      assertThat(result.bound()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void roundingAloneIsNoFault(Method method) {
    double[] far = Vectors.constant(3, 1e8);
    Objective f = Objectives.norm(2, Vectors.plus(far, 1, new double[] {3, 4, 0}));
    Objective raised =
        Functions.of(x -> (f.value(x) + 1e9) - 1e9 + 1e9, x -> f.subgradient(x, 0).vector());
    for (Objective each : new Objective[] {f, raised}) {
      Result result =
          Solver.solve(
              Problem.minimize(each, Functions.oracleOnly(Sets.ball(2, 1, far))),
              Options.builder()
                  .method(method)
                  .tolerance(0)
                  .absoluteTolerance(0)
                  .maxIterations(300)
                  .build());

      assertThat(result.status()).as(result.message()).isNotEqualTo(Status.FAILED);
    }
  }
}
