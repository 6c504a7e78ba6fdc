package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inexp.run.Problems;
import org.inexp.run.Waiting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SweepCommandTest {
  @TempDir Path folder;
  @TempDir Path workspace;
  private Processes processes;

  @BeforeEach
  void prepare() {
    processes = new Processes(folder);
  }

  @AfterEach
  void endProcesses() {
    processes.close();
  }

  @Test
  void runsGoSideBySideAndTheTableKeepsTheirOrder() {
    Path report = folder.resolve("sweep.json");

    Reply reply =
        processes.finish(
            processes.start(
                workspace,
                "sweep",
                Problems.endless(folder),
                "--vary",
                "alpha=2,4",
                "--vary",
                "max-iterations=1..2",
                "--jobs=2",
                "--report",
                report));

    assertThat(reply.status()).isEqualTo(3);
    assertThat(
            reply
                .out()
                .lines()
                .limit(5)
                .map(line -> String.join(" ", List.of(line.strip().split(" +")).subList(1, 5))))
        .containsExactly(
            "alpha maxIterations status objective",
            "2 1 iteration-limit 998",
            "2 2 iteration-limit 997",
            "4 1 iteration-limit 996",
            "4 2 iteration-limit 994");
    assertThat(report).isNotEmptyFile();
  }

  @Test
  void aRunawayPluginEndsItsOwnRunOnly() {
    String faults = "param.fault=memory,flood,recursion,none";

    Reply reply =
        processes.finish(
            processes.start(
                Processes.inexp(
                    List.of("-Xmx300m"),
                    workspace,
                    "sweep",
                    Problems.plugin(folder),
                    "--vary",
                    faults,
                    "--json")));

    assertThat(reply.status()).isEqualTo(2);
    assertThat(reply.each("status")).containsExactly("failed", "failed", "failed", "optimal");
    assertThat(reply.each("message").get(0)).contains("memory");
    assertThat(reply.each("message").get(1)).containsPattern("log|lines");
    assertThat(reply.each("message").get(2)).containsPattern("stack|recursion");
    assertThat(Reply.of(workspace, "runs", "--json").each("message"))
        .isEqualTo(reply.each("message"));
  }

  @Test
  void theTimeLimitEndsEvenACallThatCannotBeInterrupted() {
    String faults = "param.fault=unstoppable,endless,endless-load";

    Reply reply =
        processes.finish(
            processes.start(
                workspace,
                "sweep",
                Problems.plugin(folder),
                "--vary",
                faults,
                "--time-limit=5",
                "--jobs=3",
                "--json"));

    assertThat(reply.each("status")).containsExactly("failed", "failed", "failed");
    assertThat(reply.each("message"))
        .allMatch(message -> message.contains("plugin.js") && message.contains("time limit"));
  }

  @Test
  void aWorkerStoresItsRunAndEndsWhenItsParentIsKilled() {
    Process parent =
        processes.start(workspace, "sweep", Problems.endless(folder), "--vary", "alpha=1,2");
    Waiting.untilUnderWay(1, workspace);
    ProcessHandle worker = parent.children().findFirst().orElseThrow();

    try {
      parent.destroyForcibly();

      // Where nothing adopts orphans, a process that has ended stays listed, but has no command.
      Waiting.until("the worker ends", () -> worker.info().command().isEmpty());
    } finally {
      worker.destroyForcibly();
    }
    assertThat(Reply.of(workspace, "runs", "--json").each("status")).containsExactly("cancelled");
  }

  @Test
  void sigtermCancelsTheWholeSweepAndLeavesNoWorker() {
    Process parent =
        processes.start(
            workspace, "sweep", Problems.endless(folder), "--vary", "alpha=1,2", "--json");
    Waiting.untilUnderWay(1, workspace);
    List<ProcessHandle> workers = parent.children().toList();

    parent.destroy();

    Reply reply = processes.finish(parent);
    assertThat(reply.status()).isEqualTo(130);
    assertThat(reply.each("status")).containsExactly("cancelled", "cancelled");
    assertThat(reply.each("run")).containsExactly("1", "null");
    assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void gnuParallelSpreadsASweepOverShardsThatAreThenImported() {
    assumeTrue(processes.has("parallel", "--version"), "needs GNU parallel");
    List<String> command =
        new ArrayList<>(List.of("env", "HOME=" + folder, "parallel", "--quote", "--jobs=2"));
    command.addAll(
        Processes.inexp(
            List.of(),
            Path.of("shard-{}"),
            "sweep",
            Problems.quick(folder),
            "--vary",
            "max-iterations=101..105",
            "--shard",
            "{}/2"));
    command.addAll(List.of(":::", "1", "2"));

    Reply spread = processes.finish(processes.start(command));
    Reply merged =
        Reply.of(
            workspace,
            "runs",
            "--json",
            "--import",
            folder.resolve("shard-1"),
            folder.resolve("shard-2"));

    assertThat(spread.status()).as(spread.err()).isZero();
    assertThat(merged.each("options/maxIterations"))
        .containsExactly("101", "103", "105", "102", "104");
    assertThat(merged.each("status")).containsOnly("optimal");
  }
}
