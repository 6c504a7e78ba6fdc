package org.inexp.workbench.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.event.TableModelEvent;
import javax.swing.table.TableColumn;
import org.inexp.core.Phase;
import org.inexp.report.RunBuilder;
import org.inexp.run.Outcome;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.request.Parent;
import org.junit.jupiter.api.Test;

/** The parts of the run table that need no window. */
class RunTableTest {
  private static RunSummary run(long id, long revision, double objective) {
    return new RunSummary(
        id,
        revision,
        0,
        "",
        "For chapter 3",
        "Median fit",
        "fit.js",
        Map.of("step", "polyak", "tol", "1e-8", "maxIterations", "50"),
        Map.of("seed", "7"),
        Parent.NONE,
        new Outcome(RunStatus.STALLED, "", objective, Double.NaN, 1, 0, 2, 3, 0.5, List.of()));
  }

  @Test
  void filterWantsEveryWordInAnyOrderAndCase() {
    RunSummary run = run(12, 1, 0);

    assertThat(RunLabels.matching(" STALLED seed=7 chapter #12 polyak")).accepts(run);
    assertThat(RunLabels.matching("median seed=8")).rejects(run);
    assertThat(RunLabels.matching(".*")).rejects(run);
  }

  @Test
  void methodIsFollowedByTheSettingsThatSteerIt() {
    assertThat(RunColumn.METHOD.detail().apply(run(1, 1, 0))).isEqualTo("seed=7 tol=1e-8");
  }

  @Test
  void aRunThatSplittingSolvedSaysSoBesideItsMethod() {
    RunSummary run =
        new RunBuilder(1).plan(new Phase("splitting", "exact", 1)).values(2, 1).build().summary();

    assertThat(RunColumn.METHOD.detail().apply(run)).isEqualTo("by splitting");
    assertThat(RunLabels.matching("splitting")).accepts(run).rejects(run(2, 1, 0));
  }

  @Test
  void numbersSortByValueWithMissingOnesLast() {
    RunColumn objective =
        RunColumn.ALL.stream()
            .filter(each -> each.title().equals("Objective"))
            .findAny()
            .orElseThrow();
    Stream<RunSummary> runs =
        Stream.of(run(1, 1, Double.NaN), run(2, 1, 10.0000001), run(3, 1, 10), run(4, 1, 9));

    assertThat(runs.sorted(objective.order()).map(RunSummary::id)).containsExactly(4L, 3L, 2L, 1L);
  }

  @Test
  void liveUpdateTouchesOnlyTheRowsThatChanged() {
    RunTableModel model = new RunTableModel();
    model.update(List.of(run(1, 1, 0), run(2, 1, 0)));
    List<List<Integer>> events = new ArrayList<>();
    model.addTableModelListener(
        event -> events.add(List.of(event.getType(), event.getFirstRow(), event.getLastRow())));

    model.update(List.of(run(1, 1, 0), run(2, 2, 0), run(3, 1, 0)));

    assertThat(events)
        .containsExactly(
            List.of(TableModelEvent.INSERT, 0, 0), List.of(TableModelEvent.UPDATE, 1, 1));
    assertThat(model.run(0).id()).isEqualTo(3);
  }

  @Test
  void narrowTableLeavesOutItsLastColumnsUntilThereIsRoom() {
    RunColumns columns = new RunColumns();

    columns.fit(100, 1);
    assertThat(columns.getColumn(columns.getColumnCount() - 1).getHeaderValue())
        .isEqualTo("Objective");
    columns.fit(5000, 1);
    assertThat(Collections.list(columns.getColumns()))
        .extracting(TableColumn::getHeaderValue)
        .containsExactlyElementsOf(RunColumn.ALL.stream().map(RunColumn::title).toList());
  }
}
