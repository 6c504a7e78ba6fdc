package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixtureTest {
  @ParameterizedTest
  @CsvSource({"BUNDLE, AUTO", "SUBGRADIENT, CORRECTIVE", "SUBGRADIENT, FRANK_WOLFE"})
  void xIsAMixtureOfPermutations(Options.Method method, Options.ProjectionKind projection) {
    int size = 6;
    Objective f =
        Objectives.maxAffine(
            RandomMatrices_DDRM.rectangle(12, size * size, 0, 1, new Random(3)), new double[12]);

    Result result =
        Solver.solve(
            Problem.minimize(f, Functions.oracleOnly(Sets.birkhoff(size))),
            Options.builder()
                .method(method)
                .projection(projection)
                .maxIterations(60)
                .maxInnerIterations(100)
                .build());

    List<WeightedVertex> mixture = result.mixture();
    double[] sum = new double[size * size];
    for (WeightedVertex vertex : mixture) {
      assertThat(vertex.values()).hasSize(size).containsOnly(1);
      assertThat(Arrays.stream(vertex.indices()).map(j -> j / size)).doesNotHaveDuplicates();
      assertThat(Arrays.stream(vertex.indices()).map(j -> j % size)).doesNotHaveDuplicates();
      Arrays.stream(vertex.indices()).forEach(j -> sum[j] += vertex.weight());
    }
    assertThat(sum).containsExactly(result.x(), within(1e-8));
    // Carathéodory's limit, in the polytope's own dimension.
    assertThat(mixture)
        .hasSizeBetween(2, (size - 1) * (size - 1) + 1)
        .isSortedAccordingTo(Comparator.comparingDouble(vertex -> -vertex.weight()));
  }

  /** On the simplex the weights are the entries. */
  @Test
  void aStartThatTheOracleNeverReturnsTakesPart() {
    double[] target = {0.7, 0.3, 0};
    Objective f = Objectives.norm(1, target);
    ConvexSet set = Functions.oracleOnly(Sets.simplex(3, 1));

    Result result =
        Solver.solve(
            Problem.minimize(f, set).withStart(1, 0, 0),
            Options.builder().maxIterations(2).build());

    assertThat(result.mixture())
        .isNotEmpty()
        .allSatisfy(
            vertex ->
                assertThat(vertex.weight())
                    .isCloseTo(result.x()[vertex.indices()[0]], within(1e-9)));
  }

  @Test
  void aSetWithAProjectionOfItsOwnHasNone() {
    assertThat(
            Solver.solve(
                    Problem.minimize(
                        Objectives.norm(1, new double[] {0.7, 0.3}), Sets.simplex(2, 1)))
                .mixture())
        .isEmpty();
  }
}
