package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The primal solution and the mixture, from a plugin to the terminal, the store and a report. */
class PrimalResultTest {
  /** The dual of: minimise y₁ + 3y₂ over 0 and 1, where 2y₁ + 2y₂ = 3. Its LP has y = (1, ½). */
  private static final String DUAL =
      """
      const plan = u => [1, 3].map(cost => (cost < 2 * u ? 1 : 0));
      export const sense = "max", dimension = 1;
      export const objective = ([u]) => 3 * u + Math.min(0, 1 - 2 * u) + Math.min(0, 3 - 2 * u);
      export const subgradient = ([u]) => ({ vector: [3 - 2 * plan(u)[0] - 2 * plan(u)[1]], primal: plan(u) });
      """;

  /** The larger of x₁ and 3x₂ is least at ¾ of one road and ¼ of the other. */
  private static final String ROADS =
      """
      export const dimension = 2;
      export const objective = x => Math.max(x[0], 3 * x[1]);
      export const subgradient = x => (x[0] > 3 * x[1] ? [1, 0] : [0, 3]);
      export const linearOracle = c => (c[0] < c[1] ? [1, 0] : [0, 1]);
      """;

  @TempDir Path folder;

  @Test
  void thePrimalSolutionIsInTheResultAndTheStore() {
    JsonNode solved =
        Reply.of(folder, "solve", Problems.write(folder, "dual.js", DUAL), "--json").json();

    assertThat(solved.get("primal")).hasSize(2);
    assertThat(solved.at("/primal/0").asDouble()).isCloseTo(1, within(1e-9));
    assertThat(solved.at("/primal/1").asDouble()).isCloseTo(0.5, within(1e-9));
    assertThat(Reply.of(folder, "runs", 1, "--json").json().at("/0/primal"))
        .isEqualTo(solved.get("primal"));
    assertThat(Reply.of(folder, "runs", 1).out())
        .contains("Primal solution: 2 entries, 2 nonzero, 1 fractional");
  }

  @Test
  void theMixtureIsInTheReportButNotInTheResult() throws IOException {
    JsonNode solved =
        Reply.of(folder, "solve", Problems.write(folder, "roads.js", ROADS), "--json").json();
    Reply.of(folder, "report", 1, "--out", folder.resolve("run.json"));

    JsonNode mixture =
        new ObjectMapper().readTree(folder.resolve("run.json").toFile()).get("mixture");
    assertThat(solved.has("mixture")).isFalse();
    assertThat(mixture)
        .extracting(vertex -> vertex.get("indices").toString())
        .containsExactly("[0]", "[1]");
    assertThat(mixture.at("/0/weight").asDouble()).isCloseTo(0.75, within(1e-6));
  }
}
