package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.inexp.run.Problems;
import org.inexp.run.Waiting;
import org.inexp.run.execution.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code inexp solve --from}. */
@Timeout(Waiting.SECONDS)
class FromRunTest {
  /** The distance from (shift, −3) to the square [−1, 1]², with the shift in a file read late. */
  private static final String LATE_READER =
      """
      let known;
      const shift = () => (known ??= Number(inexp.readText("shift.txt")));
      export const dimension = 2;
      export const objective = x => Math.abs(x[0] - shift()) + Math.abs(x[1] + 3);
      export const subgradient = x => [Math.sign(x[0] - shift()), Math.sign(x[1] + 3)];
      export const linearOracle = c => c.map(v => (v > 0 ? -1 : 1));
      """;

  @TempDir Path folder;
  @TempDir Path workspace;

  private JsonNode solve(Object... arguments) {
    Object[] all = Stream.concat(Stream.of("solve", "--json"), Stream.of(arguments)).toArray();
    return Reply.of(workspace, all).json();
  }

  private static void assertProven(JsonNode result, double optimum, String notice) {
    assertThat(result.get("status").asText()).as(result.toString()).isEqualTo("optimal");
    assertThat(result.get("objective").asDouble())
        .isCloseTo(optimum, within(1e-6 * optimum + 1e-9));
    assertThat(result.get("bound").asDouble()).isLessThanOrEqualTo(optimum * (1 + 1e-14));
    assertThat(result.at("/notices/0").asText()).contains(notice);
  }

  @Test
  void aRunGoesOnFromItsStoredSourceWithoutTheLimitThatEndedIt() throws IOException {
    Path file = fit("[2, -3, 0.3]", 1);
    solve(file, "--max-iterations", 1, "--time-limit", 100, "--name", "mine");
    Files.delete(file);
    assertThat(Reply.of(workspace, "runs", 1).out()).contains("inexp solve --from 1");

    JsonNode next = solve("--from", 1);

    assertProven(next, 3, "Starts from the best point of run 1, with its cuts and vertices.");
    assertThat(next.get("notices").toString())
        .contains("max-iterations that ended run 1 is lifted");
    JsonNode stored = Reply.of(workspace, "runs", 2, "--json").json().get(0);
    assertThat(stored.get("from").asInt()).isEqualTo(1);
    assertThat(stored.get("name").asText()).isEqualTo("mine");
    assertThat(stored.get("options").toString()).isEqualTo("{\"timeLimit\":\"100\"}");
    assertThat(Reply.of(workspace, "runs", 2).out()).containsPattern("from +run 1");
  }

  @Test
  void aLimitOnTheCommandLineCountsAfresh() {
    solve(Problems.endless(folder), "--max-iterations", 3);

    JsonNode next = solve("--from", "last", "--max-iterations", 2, "--no-save");

    // Steps of 1, 1/2 and 1/3, and then of 1/4 and 1/5.
    assertThat(next.at("/x/0").asDouble()).isCloseTo(137.0 / 60, within(1e-12));
    assertThat(next.get("notices").toString()).doesNotContain("lifted");
  }

  /** ‖x − b‖₁ over a cube that only its LO oracle describes. */
  private Path fit(String b, int side) {
    Problems.write(
        folder,
        "cube.js",
        "const side = inexp.param('side', 1);\nexport const linearOracle = c => c.map(v => (v > 0 ? -side : side));");
    return Problems.write(
        folder,
        "fit.json",
        """
        {"objective": {"type": "norm", "p": 1, "b": %s},
         "set": {"type": "plugin", "file": "cube.js", "params": {"side": %s}}}
        """
            .formatted(b, side));
  }

  @Test
  void anotherSetKeepsTheCutsAndAnotherObjectiveTheVertices() {
    solve(fit("[3, -4, 1]", 2));

    assertProven(
        solve(fit("[3, -4, 1]", 1), "--from", 1),
        5,
        "with its cuts. Its vertices are not reused, since \"set\" has changed.");
    assertProven(
        solve(fit("[0, 0, 2.5]", 2), "--from", 1),
        0.5,
        "with its vertices. Its cuts are not reused, since \"objective\" has changed.");
  }

  @Test
  void aFinishedRunIsProvenAgainAtAFractionOfItsCost() {
    JsonNode first = solve("plugins/maxquad.js");

    JsonNode next = solve("--from", 1);

    assertThat(next.get("status").asText()).isEqualTo("optimal");
    // Lemaréchal and Mifflin's value.
    assertThat(next.get("objective").asDouble()).isCloseTo(-0.841_408_3, within(1e-6));
    assertThat(5 * next.get("objectiveCalls").asInt())
        .isLessThan(first.get("objectiveCalls").asInt());
  }

  @Test
  void aFileThatAPluginReadsLateDecidesToo() {
    Problems.write(folder, "shift.txt", "9");
    solve(Problems.write(folder, "late.js", LATE_READER));
    assertProven(solve("--from", 1), 10, "with its cuts and vertices");

    Problems.write(folder, "shift.txt", "0.5");

    assertProven(solve("--from", 2), 2, "not reused, since shift.txt has changed");
  }

  @Test
  void aRepetitionStartsWhereItsRunDidWhileThatIsKnown() {
    solve(Problems.endless(folder), "--max-iterations", 1);
    solve("--from", 1, "--max-iterations", 1);

    JsonNode again = solve("--again", 2);
    Reply.of(workspace, "runs", "--delete", 1);
    JsonNode orphan = solve("--again", 2);

    assertThat(again.at("/x/0").asDouble()).isEqualTo(1 + 1.0 / 2);
    assertThat(again.get("from").asInt()).isEqualTo(1);
    assertThat(orphan.at("/x/0").asDouble()).isEqualTo(1);
    assertThat(orphan.get("from").isNull()).isTrue();
    assertThat(orphan.get("notices").toString()).contains("starts from the problem's own start");
  }

  @Test
  void anImportKeepsWhatWasLearntAndWhereARunCameFrom(@TempDir Path other) {
    solve(fit("[2, -3, 0.3]", 1), "--max-iterations", 1);
    solve("--from", 1);
    Reply.of(other, "solve", Problems.quick(folder));

    Reply runs = Reply.of(other, "runs", "--import", workspace, "--json");

    assertThat(runs.each("from")).containsExactly("null", "null", "2");
    assertProven(
        Reply.of(other, "solve", "--from", 3, "--json").json(), 3, "with its cuts and vertices");
  }

  @Test
  void aRunThatCannotServeIsRefusedWithTheReason() {
    solve(Problems.quick(folder));
    solve(Problems.write(folder, "broken.json", "{"));

    assertRefused(
        "run 1 has 3 variables, but this problem has 1", Problems.endless(folder), "--from", 1);
    assertRefused("Run 2 has no point to start from; its status is failed", "--from", 2);
    assertRefused("--from takes one run", "--from", "1..2");
    assertRefused("There is no run 9", "--from", 9);
  }

  @Test
  void aRunThatIsUnderWayIsRefused() {
    Execution execution = Execution.stored(Problems.request(Problems.endless(folder)), workspace);
    var result = CompletableFuture.supplyAsync(() -> execution.run(new Execution.Watcher() {}));
    try {
      Waiting.untilUnderWay(1, workspace);
      assertRefused("Run 1 is still running", "--from", 1);
    } finally {
      execution.control().cancel();
      result.join();
    }
  }

  @Test
  void aRunThatFailsLosesThePointThatWasKeptOnItsWay() {
    String failing =
        LATE_READER
                .replace("Math.abs(x[0] - shift())", "slowly()")
                .replace("[Math.sign(x[0] - shift())", "[0")
            + """
        let calls = 0;
        function slowly() {
          for (const until = Date.now() + 600 * calls; Date.now() < until; );
          return calls++ == 0 ? 0 : NaN;
        }
        """;
    solve(Problems.write(folder, "failing.js", failing));

    assertRefused("Run 1 has no point", "--from", 1);
  }

  private void assertRefused(String words, Object... arguments) {
    JsonNode result = solve(arguments);
    assertThat(result.get("status").asText()).isEqualTo("failed");
    assertThat(result.get("message").asText()).contains(words);
  }
}
