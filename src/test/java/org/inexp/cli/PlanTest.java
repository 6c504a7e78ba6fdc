package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plan of a real solve, wherever its result goes. */
class PlanTest {
  /** Its objective has a proximal step and its set a projection, so splitting solves it. */
  private static final Path COMPLETION =
      Path.of(System.getProperty("inexp.home"), "sample-problems", "matrix-completion.json");

  @TempDir Path folder;
  @TempDir Path workspace;

  @Test
  void theResultTheStoreAnImportAndTheReportHaveTheSamePlan() throws IOException {
    Path report = folder.resolve("run.json");
    JsonNode result = Reply.of(workspace, "solve", COMPLETION, "--json").json();
    JsonNode plan = result.get("plan");
    Path other = folder.resolve("other");
    Reply.of(other, "runs", "--import", workspace);
    Reply.of(other, "report", 1, "--out", report);

    assertThat(plan.at("/0/phase").asText()).isEqualTo("splitting");
    assertThat(plan.at("/0/projection").asText()).isEqualTo("exact");
    assertThat(plan.findValues("iterations").stream().mapToInt(JsonNode::asInt).sum())
        .isEqualTo(result.get("iterations").asInt());
    assertThat(Reply.of(workspace, "runs", "--json").json().at("/0/plan")).isEqualTo(plan);
    assertThat(new ObjectMapper().readTree(report.toFile()).get("plan")).isEqualTo(plan);
  }

  @Test
  void aSplittingRunIsNeverToldAsTheBundleMethods() throws IOException {
    Path report = folder.resolve("run.html");
    Reply reply = Reply.of(workspace, "solve", COMPLETION, "--report", report);

    assertThat(reply.out())
        .containsPattern("plan +splitting, exact projection \\(\\d+ iterations\\)");
    assertThat(Reply.of(workspace, "runs").out()).contains("splitting");
    assertThat(Files.readString(report))
        .contains("Plan: splitting")
        .doesNotContain("bundle method", "bundle phase", "serious step", "null step");
  }

  @Test
  void aWorkerSendsThePlanBack() {
    Reply reply =
        Reply.of(
            workspace,
            "sweep",
            Problems.plugin(folder),
            "--vary",
            "method=bundle,subgradient",
            "--json");

    assertThat(reply.each("plan/0/phase")).containsExactly("bundle", "subgradient");
  }

  @Test
  void aRunThatNeverBeganHasAnEmptyPlan() {
    Path broken = Problems.write(folder, "broken.json", "{");

    assertThat(Reply.of(workspace, "solve", broken, "--json").json().get("plan")).hasToString("[]");
    assertThat(Reply.of(workspace, "runs", 1).out()).contains("failed").doesNotContain(" plan ");
  }
}
