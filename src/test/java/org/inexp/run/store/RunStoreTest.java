package org.inexp.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.inexp.core.Phase;
import org.inexp.core.WeightedVertex;
import org.inexp.report.RunBuilder;
import org.inexp.run.Problems;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.SampleConditions;
import org.inexp.run.Waiting;
import org.inexp.run.execution.Execution;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.RunRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(Waiting.SECONDS)
class RunStoreTest {
  @TempDir Path folder;
  @TempDir Path workspace;

  private RunResult solveQuick(Path into) {
    return Problems.solve(Problems.request(Problems.quick(folder)), into);
  }

  private RunResult walk(int iterations) {
    return Problems.solve(
        Problems.request(Problems.endless(folder), "maxIterations", Integer.toString(iterations)),
        workspace);
  }

  @Test
  void aRunComesBackAsItWasSolved() {
    Path file =
        Problems.write(
            folder,
            "plane.json",
            """
            {"name": "Ünï'; DROP TABLE run; --", "objective": {"type": "norm", "p": 2, "b": [3, 4]},
             "set": {"type": "ball", "p": 2, "radius": 1}, "start": [-1, 0], "optimum": 4, "solution": [0.6, 0.8]}
            """);
    Execution execution =
        Execution.stored(
            Problems.request(file, "preset", "paper", "maxIterations", "9"), workspace);
    execution.run(new Execution.Watcher() {});
    Run solved = execution.snapshot();

    try (RunStore store = RunStore.openToRead(workspace)) {
      Run read = store.load(1).orElseThrow();

      assertThat(read)
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .ignoringFields("summary.revision", "trace", "inner")
          .isEqualTo(solved);
      for (OuterTrace.Column column : OuterTrace.Column.values()) {
        assertThat(read.trace().column(column))
            .isNotEmpty()
            .containsExactly(solved.trace().column(column));
      }
      assertThat(read.inner().of(0).gaps())
          .isNotEmpty()
          .containsExactly(solved.inner().of(0).gaps());
      assertThat(read.geometry()).isPresent();
    }
  }

  @Test
  void conditionsComeBackWholeAlsoThroughAnImport() {
    Run run = new RunBuilder(0).values(1).point(1).conditions(SampleConditions.MIXED).build();
    try (Database database = Database.open(RunStore.fileIn(folder))) {
      new RunWriter(database, "with").write(run);
      new RunWriter(database, "without").write(new RunBuilder(0).values(1).build());
    }

    try (RunStore store = RunStore.open(workspace)) {
      store.importFrom(folder);

      assertThat(store.load(1).orElseThrow().conditions()).isEqualTo(SampleConditions.MIXED);
      assertThat(store.conditions(1)).isEqualTo(SampleConditions.MIXED);
      assertThat(store.conditions(2)).isEmpty();
    }
  }

  @Test
  void aPrimalSolutionAndAMixtureComeBackWholeAlsoThroughAnImport() {
    Run run =
        new RunBuilder(0)
            .values(1)
            .point(0.75, 0, -1.5)
            .primal(0.1, 0, 1, 0.9)
            .mixture(
                new WeightedVertex(0.75, new int[] {0, 2}, new double[] {1, -2}),
                new WeightedVertex(0.25, new int[0], new double[0]))
            .build();
    try (Database database = Database.open(RunStore.fileIn(folder))) {
      new RunWriter(database, "one").write(run);
    }

    try (RunStore store = RunStore.open(workspace)) {
      store.importFrom(folder);

      assertThat(store.load(1).orElseThrow().answer())
          .usingRecursiveComparison()
          .isEqualTo(run.answer());
    }
  }

  @Test
  void aLiveRunCanBeFollowedAndRenamedButNotDeleted() {
    Execution execution = Execution.stored(Problems.request(Problems.endless(folder)), workspace);
    CompletableFuture<RunResult> result =
        CompletableFuture.supplyAsync(() -> execution.run(new Execution.Watcher() {}));
    try (RunStore store = RunStore.open(workspace)) {
      Run early;
      try {
        Waiting.untilUnderWay(1, workspace);
        early = store.load(1).orElseThrow();
        store.rename(1, "mine");
        store.annotate(1, "a note");
        assertThatThrownBy(() -> store.delete(List.of(1L))).hasMessageContaining("still running");
      } finally {
        execution.control().cancel();
        result.join();
      }

      Run late = store.refresh(early).orElseThrow();

      assertThat(early.summary().outcome().status()).isEqualTo(RunStatus.RUNNING);
      assertThat(late.summary().outcome().status()).isEqualTo(RunStatus.CANCELLED);
      assertThat(List.of(late.summary().name(), late.summary().note()))
          .containsExactly("mine", "a note");
      Problems.assertIsTheWalk(late.trace());
      assertThat(late.summary().outcome().plan())
          .containsExactly(new Phase("subgradient", "none", late.summary().outcome().iterations()));
      assertThat(late.x()).containsExactly(result.join().x());
      assertThat(store.refresh(late)).containsSame(late);
    }
  }

  @Test
  void aRunIsRepeatedFromItsStoredSourceAndChangedDataIsNoticed() throws IOException {
    Problems.write(folder, "b.csv", "2\n-3\n1\n");
    Path file = Problems.write(folder, "p.json", Problems.QUICK.replace("[2, -3, 1]", "\"b.csv\""));
    Problems.solve(Problems.request(file), workspace);
    Files.delete(file);
    try (RunStore store = RunStore.open(workspace)) {
      RunRequest again = store.load(1).orElseThrow().again();

      RunResult same = Problems.solve(again, workspace);
      Problems.write(folder, "b.csv", "9\n-3\n1\n");
      RunResult changed = Problems.solve(again, workspace);

      assertThat(same.summary().outcome().objective()).isCloseTo(3, within(1e-5));
      assertThat(same.notices()).isEmpty();
      assertThat(changed.summary().outcome().objective()).isCloseTo(10, within(1e-4));
      assertThat(changed.notices()).singleElement().asString().contains("b.csv has changed");
    }
  }

  @Test
  void deletingFreesTheRoomButNotTheNumber() throws IOException {
    solveQuick(workspace);
    walk(50_000);
    long full = Files.size(RunStore.fileIn(workspace));

    try (RunStore store = RunStore.open(workspace)) {
      store.delete(List.of(2L));
    }

    assertThat(Files.size(RunStore.fileIn(workspace))).isLessThan(full / 5);
    assertThat(solveQuick(workspace).summary().id()).isEqualTo(3);
    try (RunStore store = RunStore.open(workspace)) {
      assertThat(store.load(1).orElseThrow().problem().sources()).containsValue(Problems.QUICK);
    }
  }

  @Test
  void importingTakesEachRunOnce() {
    Path shard = folder.resolve("shard #1 100%?");
    solveQuick(shard);
    walk(10);

    try (RunStore store = RunStore.open(workspace)) {
      assertThat(store.importFrom(shard)).isEqualTo(1);
      assertThat(store.importFrom(RunStore.fileIn(shard))).isZero();
      assertThat(store.importFrom(workspace)).isZero();
      assertThat(store.list())
          .map(RunSummary::problem)
          .containsExactly("Long walk", "Nearest corner");
      assertThat(store.load(2).orElseThrow().x())
          .containsExactly(new double[] {1, -1, 1}, within(1e-5));
    }
  }

  @Test
  void aCopyMadeInMidRunGivesWayToTheFinishedRun() throws IOException {
    Path shard = folder.resolve("shard");
    solveQuick(shard);
    Path early = Files.copy(RunStore.fileIn(shard), folder.resolve("early.sqlite"));
    try (Database database = Database.open(early)) {
      database.write(true, () -> database.update("UPDATE run SET status = 'running'"));
    }

    try (RunStore store = RunStore.open(workspace)) {
      store.importFrom(early);
      assertThat(store.list())
          .map(run -> run.outcome().status())
          .containsExactly(RunStatus.INTERRUPTED);
      store.importFrom(shard);
      assertThat(store.importFrom(early)).isZero();
      assertThat(store.list())
          .map(run -> run.outcome().status())
          .containsExactly(RunStatus.OPTIMAL);
    }
  }

  @Test
  void theListIsTheSameObjectUntilSomebodyWrites() {
    try (RunStore mine = RunStore.open(workspace);
        RunStore theirs = RunStore.open(workspace)) {
      assertThat(mine.list()).isEmpty();
      Problems.solve(Problems.request(Problems.quick(folder)), workspace);
      List<RunSummary> first = mine.list();
      assertThat(mine.list()).isSameAs(first).hasSize(1);

      mine.rename(1, "mine");
      assertThat(mine.list()).map(RunSummary::name).containsExactly("mine");
      theirs.rename(1, "theirs");
      assertThat(mine.list()).map(RunSummary::name).containsExactly("theirs");
    }
  }

  @Test
  void readingCreatesNothing() {
    try (RunStore store = RunStore.openToRead(workspace.resolve("absent"))) {
      assertThat(store.list()).isEmpty();
    }
    assertThat(workspace).isEmptyDirectory();
  }
}
