package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.inexp.run.Problems;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.Waiting;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.RunStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, signalled, starved of disk, and raced against each other. */
@DisabledOnOs(OS.WINDOWS)
class NoRunIsLostTest {
  @TempDir Path folder;
  private Path workspace;
  private Processes processes;

  @BeforeEach
  void prepare() {
    workspace = folder.resolve("new/workspace");
    processes = new Processes(folder);
  }

  @AfterEach
  void endProcesses() {
    processes.close();
  }

  private List<Run> stored() {
    try (RunStore store = RunStore.openToRead(workspace)) {
      return store.list().stream().map(run -> store.load(run.id()).orElseThrow()).toList();
    }
  }

  private static RunStatus statusOf(Run run) {
    return run.summary().outcome().status();
  }

  /** Stores one short run after another, and prints the number of each once it is stored. */
  static final class Busy {
    private Busy() {}

    public static void main(String[] arguments) {
      RunRequest request = Problems.request(Path.of(arguments[0]), "maxIterations", "500");
      while (true) {
        RunResult result = Problems.solve(request, Path.of(arguments[1]));
        System.out.println(result.summary().id() + result.storeFault());
      }
    }
  }

  @Test
  void fourProcessesShareANewStoreAndAreKilledAtOddMoments() {
    List<String> command = Processes.java(List.of(), Busy.class);
    command.addAll(List.of(Problems.endless(folder).toString(), workspace.toString()));
    List<Process> writers = Stream.generate(() -> processes.start(command)).limit(4).toList();
    Waiting.until(
        "each has stored runs",
        () -> writers.stream().allMatch(writer -> processes.printed(writer).lines().count() > 5));

    Random random = new Random(1);
    List<String> finished = new ArrayList<>();
    for (Process writer : writers) {
      LockSupport.parkNanos(random.nextInt(100_000_000));
      writer.destroyForcibly();
      processes.finish(writer).out().lines().forEach(finished::add);
    }

    List<String> intact = new ArrayList<>();
    for (Run run : stored()) {
      if (statusOf(run) != RunStatus.INTERRUPTED) {
        assertThat(statusOf(run)).isEqualTo(RunStatus.ITERATION_LIMIT);
        assertThat(run.trace().size()).isEqualTo(501);
        Problems.assertIsTheWalk(run.trace());
        intact.add(Long.toString(run.summary().id()));
      }
    }
    assertThat(finished).doesNotHaveDuplicates().isSubsetOf(intact);
  }

  @Test
  void aKilledRunIsInterruptedAndKeepsItsTraceAndAPointToGoOnFrom() {
    Reply.of(workspace, "solve", Problems.quick(folder));
    Process process = processes.start(workspace, "solve", Problems.endless(folder));
    Waiting.untilUnderWay(2, workspace);
    Run seen = stored().get(1);

    processes.finish(process.destroyForcibly());

    List<Run> runs = stored();
    assertThat(statusOf(seen)).isEqualTo(RunStatus.RUNNING);
    assertThat(runs)
        .map(NoRunIsLostTest::statusOf)
        .containsExactly(RunStatus.OPTIMAL, RunStatus.INTERRUPTED);
    assertThat(runs.get(1).trace().size()).isGreaterThanOrEqualTo(seen.trace().size());
    Problems.assertIsTheWalk(runs.get(1).trace());
    double best = runs.get(1).summary().outcome().objective();
    assertThat(seen.x()).isEmpty();
    assertThat(best)
        .isEqualTo(1000 - runs.get(1).x()[0])
        .isLessThanOrEqualTo(seen.summary().outcome().objective());

    Reply continued = Reply.of(workspace, "solve", "--from", 2, "--max-iterations", 0, "--json");

    assertThat(continued.json().get("objective").asDouble()).isEqualTo(best);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalStoresACancelledRunWithItsBestPoint(String signal) {
    // A background job ignores Ctrl+C, and so would the processes that it starts.
    assumeTrue(processes.has("env", "--default-signal", "true"), "needs the env of GNU");
    Process process =
        processes.start(
            Processes.under(
                List.of("env", "--default-signal"),
                Processes.inexp(
                    List.of(), workspace, "solve", Problems.endless(folder), "--json")));
    Waiting.untilUnderWay(1, workspace);

    processes.start(List.of("sh", "-c", "kill -" + signal + " " + process.pid()));

    Reply reply = processes.finish(process);
    Run run = stored().get(0);
    assertThat(reply.status()).isEqualTo(130);
    assertThat(reply.json().get("status").asText()).isEqualTo("cancelled");
    assertThat(statusOf(run)).isEqualTo(RunStatus.CANCELLED);
    assertThat(run.x()).containsExactly(reply.json().at("/x/0").asDouble());
    assertThat(run.summary().outcome().objective()).isEqualTo(1000 - run.x()[0]).isLessThan(999);
  }

  /** Runs a command that may let no file grow beyond so many blocks. */
  private Reply withFilesUpTo(int blocks, Object... arguments) {
    List<String> limited = List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh");
    return processes.finish(
        processes.start(
            Processes.under(limited, Processes.inexp(List.of(), workspace, arguments))));
  }

  @Test
  void aFullDiskCostsTheTraceAndTheExportButNoResult() {
    Reply.of(workspace, "solve", Problems.quick(folder));
    Path report = Problems.write(folder, "trace.csv", "earlier");

    Reply reply =
        withFilesUpTo(
            4000,
            "solve",
            Problems.endless(folder),
            "--max-iterations=300000",
            "--report",
            report,
            "--json");

    assertThat(reply.json().get("iterations").asInt()).isEqualTo(300_000);
    assertThat(reply.err())
        .contains("not all of its trace", "disk is full", "Cannot write " + report)
        .doesNotContain("\tat ");
    assertThat(report).hasContent("earlier");
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
    List<Run> runs = stored();
    assertThat(runs)
        .map(NoRunIsLostTest::statusOf)
        .containsExactly(RunStatus.OPTIMAL, RunStatus.ITERATION_LIMIT);
    assertThat(runs.get(1).x()).containsExactly(reply.json().at("/x/0").asDouble());
  }

  /** A slow run writes little at a time, and so leaves less room than its result needs. */
  @Test
  void aWriteAheadLogThatIsFullToItsLastPagesCostsNoResult() {
    Reply.of(workspace, "solve", Problems.quick(folder));
    Path slow =
        Problems.write(
            folder,
            "slow.js",
            """
            export const dimension = 10000;
            export const start = Array.from({length: dimension}, (_, j) => Math.sin(j));
            export function objective(x) {
              for (const end = Date.now() + 20; Date.now() < end; );
              return Math.abs(x[0] - 1000);
            }
            export const subgradient = x => x.map((_, j) => (j === 0 ? Math.sign(x[0] - 1000) : 0));
            """);

    Reply reply =
        withFilesUpTo(
            2400, "solve", slow, "--step=exogenous", "--alpha=1", "--max-iterations=520", "--json");

    assertThat(reply.err()).contains("not all of its trace");
    assertThat(stored())
        .map(NoRunIsLostTest::statusOf)
        .containsExactly(RunStatus.OPTIMAL, RunStatus.ITERATION_LIMIT);
    assertThat(stored().get(1).x()).hasSize(10000).startsWith(reply.json().at("/x/0").asDouble());
  }
}
