package org.inexp.run.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inexp.run.Outcome;
import org.inexp.run.Problems;
import org.inexp.run.RunStatus;
import org.inexp.run.Waiting;
import org.inexp.run.diagnosis.CheckOutcome;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.run.diagnosis.Location;
import org.inexp.run.store.RunStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(Waiting.SECONDS)
class RunServiceTest {
  @TempDir Path folder;
  @TempDir Path workspace;
  private Set<ProcessHandle> strangers;
  private RunService service;

  @BeforeEach
  void start() {
    strangers = Set.copyOf(ProcessHandle.current().children().toList());
    service = new RunService(workspace, 1);
  }

  @AfterEach
  void noWorkerOutlivesTheService() {
    service.close();
    assertThat(workers()).isEmpty();
  }

  private List<ProcessHandle> workers() {
    return ProcessHandle.current().children().filter(child -> !strangers.contains(child)).toList();
  }

  private List<RunStatus> stored() {
    try (RunStore store = RunStore.open(workspace)) {
      return store.list().stream().map(run -> run.outcome().status()).toList();
    }
  }

  private static Outcome outcomeOf(Job job) {
    return job.result().join().summary().outcome();
  }

  @Test
  void oneWorkerServesAQueueThatCanBeSteered() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("a b#c%20"));
    Job first = service.submit(Problems.request(Problems.endless(folder)));
    Job dropped = service.submit(Problems.request(Problems.endless(folder)));
    Job last = service.submit(Problems.request(Problems.quick(odd)).withName("two\nlines\tγ"));
    Waiting.untilUnderWay(1, workspace);
    List<ProcessHandle> worker = workers();

    first.pause();
    assertThat(service.jobs())
        .map(Job::state)
        .containsExactly(Job.State.PAUSED, Job.State.QUEUED, Job.State.QUEUED);
    dropped.cancel();
    first.cancel();

    assertThat(outcomeOf(first).objective())
        .isCloseTo(1000 - first.result().join().x()[0], within(1e-9));
    assertThat(outcomeOf(last).objective()).isCloseTo(3, within(1e-5));
    assertThat(last.result().join().summary().name()).isEqualTo("two\nlines\tγ");
    assertThat(dropped.runId()).isEmpty();
    assertThat(stored()).containsExactly(RunStatus.CANCELLED, RunStatus.OPTIMAL);
    assertThat(worker).hasSize(1);
  }

  @Test
  void aKilledWorkerCostsOneRunAndClosingCancelsTheNext() {
    Job doomed = service.submit(Problems.request(Problems.endless(folder)));
    service.submit(Problems.request(Problems.endless(folder)));
    Waiting.untilUnderWay(1, workspace);

    workers().forEach(ProcessHandle::destroyForcibly);
    Waiting.untilUnderWay(2, workspace);
    service.close();

    assertThat(outcomeOf(doomed).message()).contains("ended unexpectedly");
    assertThat(stored()).containsExactly(RunStatus.INTERRUPTED, RunStatus.CANCELLED);
  }

  @Test
  void aPluginIsInspectedAndCheckedInAWorker() {
    Path plugin = Problems.plugin(folder);

    Inspection inspection = service.inspect(plugin, Map.of("shift", "7"));
    CheckOutcome sound = service.check(plugin, Map.of());
    CheckOutcome faulty = service.check(plugin, Map.of("fault", "doubled"));

    assertThat(inspection.dimension()).isEqualTo(2);
    assertThat(inspection.parameters())
        .map(each -> each.name() + "=" + each.value())
        .containsExactly("fault=none", "shift=7");
    assertThat(sound.findings()).isEmpty();
    assertThat(faulty.findings())
        .map(CheckOutcome.Finding::location)
        .containsOnly(new Location(plugin, 15, 0));
    assertThat(workers()).hasSize(1);
  }
}
