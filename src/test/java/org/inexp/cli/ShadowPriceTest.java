package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The prices of a real solve, wherever its result goes. */
class ShadowPriceTest {
  /** |x₁ − 2| + 3|x₂ − 3| falls by 1 and by 3 for each unit that the upper bounds rise. */
  private static final String SMALL_BOX =
      """
      {"objective": {"type": "norm", "p": 1, "A": [[1, 0], [0, 3]], "b": [2, 9]},
       "set": {"type": "box", "lower": 0, "upper": 1}}
      """;

  /** x = (2, 6) and the dual point (0, 3/2, 1) are feasible and both give 36. */
  private static final String PROGRAM =
      """
      {"sense": "max", "objective": {"type": "linear", "c": [3, 5]},
       "set": {"type": "polytope", "A": [[1, 0], [0, 2], [3, 2]], "b": [4, 12, 18], "lower": 0}}
      """;

  @TempDir Path folder;
  @TempDir Path workspace;

  @Test
  void theSummarySaysThatABoxIsTooSmall() {
    Reply reply = Reply.of(workspace, "solve", Problems.write(folder, "box.json", SMALL_BOX));

    assertThat(reply.out())
        .containsPattern("upper bound of x2 .* -3\\R +upper bound of x1 .* -1\\R");
  }

  @Test
  void aSolveAWorkerAndTheStoreGiveTheDualOptimum() {
    Path file = Problems.write(folder, "program.json", PROGRAM);
    List<JsonNode> results =
        List.of(
            Reply.of(workspace, "solve", file, "--json").json(),
            Reply.of(workspace, "sweep", file, "--vary", "tol=1e-8", "--json").json().get(0),
            Reply.of(workspace, "runs", "--json").json().get(1));

    for (JsonNode result : results) {
      double[] prices =
          result.get("multipliers").valueStream().mapToDouble(JsonNode::asDouble).toArray();
      assertThat(prices).containsExactly(new double[] {0, 1.5, 1}, within(1e-6));
      assertThat(result.get("binding")).hasToString("[\"A row 2\",\"A row 3\"]");
    }
  }

  @Test
  void aFailedRunHasTheKeysToo() {
    Path broken = Problems.write(folder, "broken.json", "{");
    JsonNode result = Reply.of(workspace, "solve", broken, "--json").json();

    assertThat(result.get("multipliers")).hasToString("{}");
    assertThat(result.get("binding")).hasToString("[]");
    assertThat(result.get("conditions")).hasToString("[]");
  }
}
