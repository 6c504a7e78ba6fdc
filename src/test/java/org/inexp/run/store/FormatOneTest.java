package org.inexp.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.inexp.core.Iteration;
import org.inexp.run.Outcome;
import org.inexp.run.Problems;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.diagnosis.Location;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every version must open format-1.sqlite and find all of this in it. Never write that file anew.
 */
class FormatOneTest {
  @TempDir Path workspace;
  private RunStore store;

  @BeforeEach
  void openACopy() throws IOException {
    try (InputStream fixture = FormatOneTest.class.getResourceAsStream("format-1.sqlite")) {
      Files.copy(fixture, RunStore.fileIn(workspace));
    }
    store = RunStore.open(workspace);
  }

  @AfterEach
  void close() {
    store.close();
  }

  private Run run(long id) {
    return store.load(id).orElseThrow();
  }

  @Test
  void theListHasEveryRun() {
    assertThat(store.list())
        .map(
            run ->
                run.id()
                    + " "
                    + run.title()
                    + " "
                    + run.method().label()
                    + " "
                    + run.outcome().status().label())
        .containsExactly(
            "1 Größe ε exogenous iteration-limit",
            "2 plugin bundle optimal",
            "3 line bundle optimal",
            "4 broken.json bundle failed",
            "5 Long walk exogenous interrupted");
  }

  @Test
  void itsRunsHaveNoPlan() {
    assertThat(store.list()).hasSize(5).allMatch(run -> run.outcome().plan().isEmpty());
  }

  @Test
  void aTraceKeepsItsRowsAndARunItsNoteAndParameters() {
    Run run = run(1);

    Problems.assertIsTheWalk(run.trace());
    assertThat(run.trace().size()).isEqualTo(301);
    assertThat(run.trace().column(OuterTrace.Column.STEP)).startsWith(1, 0.5);
    assertThat(run.trace().column(OuterTrace.Column.BOUND)).containsOnly(Double.NaN);
    assertThat(run.methodParameters()).containsEntry("alpha", 1.0);
    assertThat(run.summary().note()).isEqualTo("A note");
    assertThat(run.problem().version()).isEqualTo("0.1.0");
  }

  @Test
  void aPluginKeepsItsSourceLogEventsAndOutline() {
    Run run = run(2);

    assertThat(run.summary().parameters()).isEqualTo(Map.of("shift", "5"));
    assertThat(run.problem().parameterValues()).isEqualTo(Map.of("shift", "5", "fault", "none"));
    assertThat(run.log()).containsExactly(new LogLine(LogLine.Kind.CONSOLE, "shift is 5"));
    assertThat(run.x()).containsExactly(new double[] {1, -1}, within(1e-5));
    assertThat(IntStream.range(0, run.trace().size()).mapToObj(run.trace()::event))
        .contains(Iteration.Event.SERIOUS_STEP);
    Geometry geometry = run.geometry().orElseThrow();
    assertThat(geometry.outline()).hasSize(4).contains(new Geometry.Point(1, -1));
  }

  @Test
  void aRunInThePlaneKeepsItsProjectionsAndItsGrid() {
    Run run = run(3);
    Geometry.Grid grid = run.geometry().orElseThrow().grid();

    assertThat(run.inner().of(1).gaps()).hasSize(1);
    // Far above the four points, f grows by 4 with each unit of the intercept.
    assertThat(grid.value(60, 61) - grid.value(60, 60))
        .isCloseTo(4 * (grid.y(61) - grid.y(60)), within(1e-9));
  }

  @Test
  void aPluginRunsAgainThoughItsFolderIsGone() {
    Outcome outcome = Problems.solve(run(2).again(), workspace).summary().outcome();

    assertThat(outcome.status()).as(outcome.message()).isEqualTo(RunStatus.OPTIMAL);
    assertThat(outcome.objective()).isCloseTo(6, within(1e-5));
    assertThat(store.list()).hasSize(6);
  }

  @Test
  void dataKeepsItsLabelsAndChecksum() {
    Run run = run(3);

    // The data are four points of y = 2·größe + 1.
    assertThat(run.problem().labels()).containsExactly("größe", "intercept");
    assertThat(run.x()).containsExactly(new double[] {2, 1}, within(1e-6));
    assertThat(run.problem().checksums())
        .containsOnly(
            entry(
                "/problems/line.csv",
                "8078db374af884637970741f47279b8470043167331d54b873670cac9e2d9f6e"));
  }

  @Test
  void runsThatWentWrongKeepWhatTheyHad() {
    assertThat(run(4).faultLocation()).map(Location::line).contains(3);
    Problems.assertIsTheWalk(run(5).trace());
  }

  @Test
  void itCanBeImported(@TempDir Path other) {
    try (RunStore fresh = RunStore.open(other)) {
      assertThat(fresh.importFrom(workspace)).isEqualTo(5);
      assertThat(fresh.list())
          .map(RunSummary::outcome)
          .isEqualTo(store.list().stream().map(RunSummary::outcome).toList());
    }
  }
}
