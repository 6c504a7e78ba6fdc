package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Subgradient;
import org.inexp.core.paper.PaperTable;
import org.inexp.input.LoadedProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplePluginsTest extends ProblemRuns {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "first-plugin.js, 0.48", // 1 / (1 + 1/2 + 1/3 + 1/4)
    "maxquad.js, -0.8414083346", // Lukšan and Vlček, report V-798
    "held-karp.js, 4724", // HiGHS, on the subtour LP
    "set-covering.js, 131.1818181818", // HiGHS, on the covering LP
    "assignment.js, 693.714285714287", // HiGHS, on the master LP of all 23,019 knapsacks
    "newsvendor.js, 751.75", // HiGHS, on the one LP of all scenarios
    "robust-path.js, 87.5454545455", // HiGHS, on the flow LP
    "largest-eigenvalue.js, 145.72307996", // Clarabel, on the max-cut SDP
  })
  void provesTheIndependentOptimumAndPassesTheCheck(String name, double optimum) {
    LoadedProblem loaded = load(Path.of("plugins", name), Map.of());

    assertThat(loaded.description()).isNotBlank();
    assertProven(loaded.problem(), Solver.solve(loaded.problem()), optimum);
    assertPassesTheCheck(loaded.problem());
  }

  /** HiGHS, on the flow LP with every road at most 0.6. */
  @Test
  void aLimitOnTheBusiestRoadHasItsPrice() {
    Problem problem = sample("robust-path.js", Map.of("share", "0.6"));

    assertPassesTheCheck(problem);
    Result result = Solver.solve(problem);
    assertProven(problem, result, 93.8);
    assertThat(result.multipliers().get("busiest road")).isCloseTo(-17, within(1e-3));
  }

  @Test
  void generalConstraintsAgreeWithTheDirectOracle() {
    Problem problem = sample("general-constraints.js", Map.of());

    assertProven(problem, Solver.solve(problem), 15.6871430347); // Clarabel
    Problem direct = PaperTable.instance(10).problem();
    assertProven(direct, Solver.solve(direct), 15.6871430347);
    assertPassesTheCheck(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // One piece, x² − 2x.
        "maxquad.js             | 1/2                              | -1",
        // An odd cycle of three rows: each column at one half.
        "set-covering.js        | 3 3/2 2 2/2 1 2/2 2 3/2 1 3      | 3",
        // The same, column by column as in the rail files.
        "set-covering.js        | 3 3/2 2 1 3/2 2 1 2/2 2 2 3      | 3",
        // Two routes with times (4, 0) and (0, 4).
        "robust-path.js         | 1,2,4,0/2,3,0,0/1,3,0,4          | 2",
        // Each machine has room for one of two jobs: 1 + 4 beats 2 + 5.
        "assignment.js          | 2 2/1 2/5 4/2 2/2 2/3 3          | 5",
        // Only shop 3 buys, 10 units or 30. Depot 2 earns 10 for 5; depot 3 only 7 for 4.5.
        "newsvendor.js          | 0,0,10,0,0/0,0,30,0,0            | 50",
        // A triangle: n·λmax(L)/4.
        "largest-eigenvalue.js  | 0,1,1/1,0,1/1,1,0                | 2.25",
        // The unit disc about (3, 4): 7 − √2.
        "general-constraints.js | 1,0/0,1/3,4                      | 5.585786437627",
      })
  void takesTheUsersFile(String name, String lines, double optimum) throws IOException {
    Problem problem = sample(name, fileWith(lines));

    assertProven(problem, Solver.solve(problem), optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set-covering.js       | 2 2/5 7/1 1        | line 3: the file ends where a count",
        "set-covering.js       | 1 2/5 7/1 3        | line 3: \"3\" is not a column",
        "set-covering.js       | 2 1/5 1 1          | no column covers row 2",
        "robust-path.js        | 1,2,1/2,3,1/3,2,1  | cycle",
        "assignment.js         | 1 1/5/4/3          | job 1 fits on no machine",
        "assignment.js         | 1 1/5/1.5/3        | line 3: \"1.5\" is not a whole size",
        "newsvendor.js         | 1,2/3,4            | needs 3 columns",
        "largest-eigenvalue.js | 0,1/2,0            | symmetric",
      })
  void refusesAFaultyFile(String name, String lines, String words) {
    assertThatThrownBy(() -> sample(name, fileWith(lines)))
        .hasMessageContainingAll("mine.csv", words);
  }

  @Test
  void aRougherSubgradientTakesFewerStepsAndKeepsItsPromise() {
    Objective f = sample("largest-eigenvalue.js", Map.of("logWork", "true")).objective();
    Random random = new Random(1);
    double[] x = random.doubles(20, 3, 9).toArray();

    for (double epsilon : new double[] {0, 0.01, 10}) {
      Subgradient s = f.subgradient(x, epsilon);
      // f(y + t·1) = f(y), so the entries of any ε-subgradient sum to 0.
      assertThat(Arrays.stream(s.vector()).sum()).isCloseTo(0, within(1e-10));
      assertThat(s.epsilon()).isBetween(0.0, epsilon);
      for (double radius = 1e-4; radius < 10; radius *= 2) {
        double[] y = x.clone();
        double cut = f.value(x) - s.epsilon();
        for (int i = 0; i < y.length; i++) {
          y[i] += radius * random.nextGaussian();
          cut += s.vector()[i] * (y[i] - x[i]);
        }
        assertThat(cut).isLessThan(f.value(y) + 1e-10);
      }
    }

    assertThat(log.stream().map(line -> -Integer.parseInt(line.substring(0, line.indexOf(' ')))))
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  private Map<String, String> fileWith(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.csv"), lines.replace('/', '\n'));
    return Map.of("file", file.toString());
  }
}
