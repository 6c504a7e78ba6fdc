package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.inexp.core.Options;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples' primal solutions are feasible for their data, and cost what the bound says. */
class SamplePrimalsTest extends ProblemRuns {
  private static final Options TIGHT = Options.builder().tolerance(1e-9).build();

  @TempDir Path folder;

  private Result solve(String name, Map<String, String> parameters) {
    return solveAndShow(sample(name, parameters), TIGHT);
  }

  private static int[] numbersOf(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToInt(Integer::parseInt).toArray();
  }

  private static int[] data(String name) throws IOException {
    return numbersOf(Files.readString(Path.of("plugins/data", name)));
  }

  /** HiGHS finds 698 for the integer program. */
  @Test
  void theAssignmentIsRoundedToAFeasiblePlan() throws IOException {
    int[] data = data("assignment20.txt");
    double[] shares = solve("assignment.js", Map.of()).primal();

    assertThat(shares).hasSize(80);
    assertThat(IntStream.range(0, 80).mapToDouble(k -> shares[k] * data[2 + k]).sum())
        .isCloseTo(693.714285714287, within(1e-5));
    int[] timesDone = new int[20];
    int cost = 0;
    for (int machine = 0; machine < 4; machine++) {
      int load = 0;
      for (int job : numbersOf(log.get(machine).replaceFirst(".* jobs", ""))) {
        timesDone[job - 1]++;
        cost += data[1 + 20 * machine + job];
        load += data[81 + 20 * machine + job];
      }
      assertThat(load).isLessThanOrEqualTo(data[162 + machine]);
    }
    assertThat(timesDone).containsOnly(1);
    assertThat(cost).isBetween(698, (int) (1.02 * 698));
    assertThat(log.get(4)).contains("costs " + cost, "693.714");
  }

  @Test
  void theCoverCoversEveryRow() throws IOException {
    PrimitiveIterator.OfInt data = Arrays.stream(data("covering40.txt")).iterator();
    int rows = data.nextInt();
    double[] shares = solve("set-covering.js", Map.of()).primal();

    assertThat(shares).hasSize(data.nextInt());
    assertThat(Arrays.stream(shares).map(share -> share * data.nextInt()).sum())
        .isCloseTo(131.1818181818, within(1e-5));
    for (int row = 0; row < rows; row++) {
      assertThat(
              IntStream.range(0, data.nextInt()).mapToDouble(k -> shares[data.nextInt() - 1]).sum())
          .isGreaterThan(1 - 1e-7);
    }
  }

  /**
   * Two triangles of side 2, joined by three rungs of length 1. Each rung is taken whole and each
   * side by half, for 9; a tour costs 10.
   */
  @Test
  void heldKarpSolvesTheSubtourProgram() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("prism.tsp"),
            """
            TYPE: TSP
            DIMENSION: 6
            EDGE_WEIGHT_TYPE: EXPLICIT
            EDGE_WEIGHT_FORMAT: LOWER_ROW
            EDGE_WEIGHT_SECTION
            2  2 2  1 9 9  9 1 9 2  9 9 1 2 2
            """);

    Result result = solve("held-karp.js", Map.of("file", file.toString()));

    assertThat(result.objective()).isCloseTo(9, within(1e-7));
    assertThat(result.primal())
        .containsExactly(
            new double[] {.5, .5, .5, 1, 0, 0, 0, 1, 0, .5, 0, 0, 1, .5, .5}, within(1e-6));
  }

  @Test
  void aFaultInOnPrimalLeavesTheResultAndANotice() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.js"),
            """
            export const start = [1], primal = "the plugin's own", objective = x => Math.abs(x[0]);
            export const subgradient = x => ({vector: [Math.sign(x[0])], primal: [7]});
            export function onPrimal([entry], {status}) { throw new Error(status + " " + Math.round(entry)); }
            """);

    Result result = solveAndShow(load(file, Map.of()).problem(), TIGHT);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(log)
        .singleElement()
        .asString()
        .contains("line 3", "onPrimal threw Error: optimal 7");
  }
}
