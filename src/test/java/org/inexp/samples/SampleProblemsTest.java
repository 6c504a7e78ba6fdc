package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Solver;
import org.inexp.input.LoadedProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SampleProblemsTest extends ProblemRuns {
  /** The linear programmes by HiGHS 1.15.1, the conic ones by Clarabel 0.11.1, from these files. */
  private static final Map<String, Double> OPTIMA =
      Map.of(
          "capped-portfolio.json", 1.64495975249,
          "cvar-portfolio.json", 1.38053665279,
          "matrix-game.json", -0.0628121988008,
          "min-max-assignment.json", 164.394941514,
          "mps-polytope.json", 8090.0,
          "robust-regression.json", 1739.29818524,
          "sparse-classifier.json", 120.132517048,
          "matrix-completion.json", 62.3071644436,
          "paper-n2.json", 9.1566691164,
          "paper-n100.json", 14.1233412738);

  static Iterable<String> names() throws IOException {
    return filesIn("sample-problems");
  }

  @ParameterizedTest
  @MethodSource("names")
  void provesTheIndependentOptimumAndPassesTheCheck(String name) {
    LoadedProblem loaded = open(name);
    Problem problem = loaded.problem();
    assertThat(OPTIMA).containsKey(name);
    double optimum = OPTIMA.getOrDefault(name, Double.NaN);
    assertThat(loaded.description()).isNotBlank();
    assertThat(log).as("notices").isEmpty();
    assertThat(problem.optimum()).hasValueCloseTo(optimum, within(1e-9 * Math.abs(optimum)));
    Options fewIterations = Options.builder().maxIterations(2000).build();
    assertProven(problem, Solver.solve(problem, fewIterations), optimum);
    assertPassesTheCheck(problem);
  }

  @Test
  void theSparseSolutionsAreWhatTheDescriptionsSay() {
    assertThat(nonzeros("sparse-classifier.json")).containsExactly(3, 11, 24, 37, 52);
    assertThat(nonzeros("paper-n2.json")).containsExactly(2);
    assertThat(nonzeros("paper-n100.json")).hasSize(1);
  }

  @Test
  void theRegressionFindsTheLawBehindItsData() {
    LoadedProblem loaded = open("robust-regression.json");
    assertThat(loaded.labels())
        .containsExactly("distance_km", "stops", "load_kg", "rain_mm", "intercept");
    assertThat(Solver.solve(loaded.problem()).x())
        .containsExactly(new double[] {1.5, 4, 0.2, 2, 10}, within(0.15));
  }

  private LoadedProblem open(String name) {
    return load(Path.of("sample-problems", name), Map.of());
  }

  /** Counts from 1, as the descriptions do. */
  private int[] nonzeros(String name) {
    double[] x = Solver.solve(open(name).problem()).x();
    return IntStream.rangeClosed(1, x.length).filter(j -> Math.abs(x[j - 1]) > 1e-3).toArray();
  }
}
