package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  @TempDir Path folder;
  @TempDir Path workspace;

  @Test
  void theJsonResultHasEveryPromisedField() {
    Reply reply = Reply.of(workspace, "solve", Problems.quick(folder), "--json");

    JsonNode result = reply.json();
    assertThat(reply.status()).isZero();
    assertThat(reply.err()).isEmpty();
    assertThat(result.fieldNames())
        .toIterable()
        .contains(
            "run",
            "status",
            "message",
            "objective",
            "bound",
            "gap",
            "x",
            "iterations",
            "levels",
            "objectiveCalls",
            "oracleCalls",
            "seconds");
    assertThat(result.get("run").asInt()).isEqualTo(1);
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("objective").asDouble()).isCloseTo(3, within(1e-5));
    assertThat(result.at("/x/1").asDouble()).isCloseTo(-1, within(1e-5));
  }

  @Test
  void aSpentBudgetIsStatus3AndWhatIsMissingIsNull() {
    Reply reply =
        Reply.of(
            workspace,
            "solve",
            Problems.endless(folder),
            "--max-iterations=2",
            "--no-save",
            "--json");

    assertThat(reply.status()).isEqualTo(3);
    assertThat(reply.json().get("objective").asDouble()).isEqualTo(998.5);
    assertThat(List.of("run", "bound", "gap")).allMatch(field -> reply.json().get(field).isNull());
    assertThat(workspace).isEmptyDirectory();
  }

  @Test
  void theSummaryLabelsTheSolutionAndKeepsControlCharactersOffTheTerminal() {
    Problems.write(folder, "line.csv", "height,y\n0,10\n1,12\n2,14\n5,20\n");
    Path file =
        Problems.write(
            folder,
            "line.json",
            """
            {"name": "Fit\\u001b[2J", "set": {"type": "box", "lower": -50, "upper": 50},
             "objective": {"type": "norm", "p": 1, "data": {"file": "line.csv", "target": "y", "intercept": true}}}
            """);

    Reply reply = Reply.of(workspace, "solve", file);

    assertThat(reply.out().lines())
        .startsWith("Fit?[2J (run 1)")
        .endsWith("Solution:", "  height      2", "  intercept  10");
  }

  @Test
  void progressIsShownOnATerminalOnlyAndThenWiped() {
    Object[] arguments = {"solve", Problems.endless(folder), "--time-limit", 0.4, "--no-save"};

    Reply live = Reply.onTerminal(workspace, arguments);

    assertThat(live.err()).startsWith("\r").endsWith(" \r").doesNotContain("\n");
    assertThat(live.out()).contains("time-limit").doesNotContain("\r");
    assertThat(Reply.of(workspace, arguments).err()).isEmpty();
  }

  @Test
  void aPluginTakesParametersAndLogsToStandardError() {
    Reply reply =
        Reply.of(workspace, "solve", Problems.plugin(folder), "--param", "shift=5", "--json");
    Reply again = Reply.of(workspace, "solve", "--again", "last", "--step", "dynamic", "--json");

    assertThat(reply.err()).contains("shift is 5");
    assertThat(reply.json().get("objective").asDouble()).isCloseTo(6, within(1e-5));
    assertThat(again.json().get("objective").asDouble()).isCloseTo(6, within(1e-4));
    assertThat(Reply.of(workspace, "runs", 2).out()).contains("dynamic step", "Settings: shift=5");
  }

  @Test
  void theResultAndItsReportDoNotDependOnTheStore() {
    Path blocked = Problems.write(folder, "a-file", "").resolve("workspace");
    Path trace = folder.resolve("trace.csv");

    Reply reply = Reply.of(blocked, "solve", Problems.quick(folder), "--report", trace, "--json");

    assertThat(reply.status()).isZero();
    assertThat(reply.json().get("status").asText()).isEqualTo("optimal");
    assertThat(reply.json().get("notices").toString()).contains("not saved");
    assertThat(reply.err()).contains("not saved", "--workspace");
    assertThat(trace).content().contains("subgradientNorm");
  }

  @Test
  void aProblemThatDoesNotLoadLeavesAnEarlierReportAlone() {
    Path report = Problems.write(folder, "report.json", "earlier");

    Reply reply =
        Reply.of(
            workspace,
            "solve",
            Problems.write(folder, "cut.json", "{\n\"set\":"),
            "--report",
            report);

    assertThat(reply.status()).isEqualTo(2);
    assertThat(reply.err()).contains("cut.json, line 2").hasLineCount(1);
    assertThat(report).hasContent("earlier");
  }
}
