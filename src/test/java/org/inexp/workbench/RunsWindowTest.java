package org.inexp.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inexp.workbench.User.await;
import static org.inexp.workbench.User.awaitText;
import static org.inexp.workbench.User.find;
import static org.inexp.workbench.User.read;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicHTML;
import org.inexp.core.Condition;
import org.inexp.core.WeightedVertex;
import org.inexp.report.RunBuilder;
import org.inexp.run.Problems;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.SampleConditions;
import org.inexp.run.request.Handover;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.Archiver;
import org.inexp.run.store.RunStore;
import org.inexp.run.worker.RunService;
import org.inexp.workbench.results.Tab;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

/** Watching, steering and managing runs. */
class RunsWindowTest extends WindowTest {
  /** The 1-norm distance from (2, 3) to the unit box is 3. */
  private static final String NEAREST =
      """
      {"name": "Nearest", "objective": {"type": "norm", "p": 1, "b": [2, 3]},
       "set": {"type": "box", "lower": 0, "upper": 1}}
      """;

  /** With no tolerance and shrinking steps, it never ends by itself. */
  private static final String ENDLESS =
      """
      export const dimension = 2;
      export const start = [5, 5];
      let calls = 0;
      export function objective(x) {
        if (calls++ == 0) console.log("first call");
        for (const until = Date.now() + 2; Date.now() < until; );
        return Math.abs(x[0] - 1000) + Math.abs(x[1]);
      }
      export function subgradient(x) { return [Math.sign(x[0] - 1000), Math.sign(x[1])]; }
      """;

  @Test
  void liveRunKeepsTheZoomPausesAndKeepsItsBestPointWhenCancelled() throws IOException {
    start("endless.js", ENDLESS);
    awaitOpen("endless.js");
    user.choose("Method", "subgradient");
    user.choose("Step rule", "exogenous");
    user.fill("Iterations", "100000000");
    user.press("Run");
    awaitIterationsAbove(20);
    awaitChart("Convergence chart", "Convergence");
    ChartPanel chart = find("Convergence chart", ChartPanel.class);
    await("the chart to be drawn", () -> chart.getScreenDataArea().getWidth() > 100);
    user.drag(chart, whole -> new Rectangle(whole.getWidth(), whole.getHeight() / 2), 80, 40);
    ValueAxis axis = read(() -> chart.getChart().getXYPlot().getDomainAxis());
    await("the zoom", () -> !axis.isAutoRange());
    Range zoomed = read(axis::getRange);
    awaitIterationsAbove(read(RunsWindowTest::iterations) + 300);
    assertThat(read(axis::getRange)).isEqualTo(zoomed);

    user.press("Pause");
    awaitText("Status", "Paused");
    user.press("Resume");
    awaitIterationsAbove(read(RunsWindowTest::iterations) + 100);
    show(Tab.LOG);
    awaitText("Log text", "first call");

    user.press("Run");
    find("Queue", JComponent.class);
    user.menu("Run", "Cancel all");
    RunSummary run = awaitRuns(1);
    assertThat(run.outcome().status()).isEqualTo(RunStatus.CANCELLED);
    assertThat(run.outcome().objective()).isLessThan(1000);
  }

  private static int iterations() {
    return rows().stream().mapToInt(run -> run.outcome().iterations()).sum();
  }

  private static void awaitIterationsAbove(int count) {
    await("more than " + count + " iterations", RunsWindowTest::iterations, now -> now > count);
  }

  @Test
  void runsAreSweptSortedFilteredRenamedRepeatedAndDeleted() throws IOException {
    Path file = start("nearest.json", NEAREST);
    user.press("Sweep…");
    user.choose("Setting 1", "tol");
    user.fill("Values 1", "1e-2, oops");
    user.press("Run sweep");
    awaitText("Fault", "oops");
    user.fill("Values 1", "1e-2, 1e-4");
    user.press("Run sweep");
    awaitRuns(2);
    show(Tab.COMPARE);
    assertThat(cells("Summary", 2).toString()).contains("1e-2", "1e-4");

    try (RunService terminal = new RunService(folders().workspace(), 1)) {
      terminal.submit(RunRequest.of(file, Map.of("step", "exogenous"), Map.of())).result().join();
    }
    assertThat(awaitRuns(3).method().label()).isEqualTo("exogenous");
    JTable table = find("Runs", JTable.class);
    user.click(table.getTableHeader(), header -> table.getTableHeader().getHeaderRect(0));
    await("the oldest run first", () -> ids().equals(List.of(1L, 2L, 3L)));

    clickRow(1);
    user.menu("Run", "Rename and annotate…");
    user.fill("Name", "<html><h1>big");
    user.fill("Note", "for chapter θ");
    user.press("Save");
    await(
        "the new name", () -> rows().stream().anyMatch(run -> run.name().equals("<html><h1>big")));
    assertThat(
            read(
                () ->
                    ((JComponent) table.prepareRenderer(table.getCellRenderer(1, 1), 1, 1))
                        .getClientProperty(BasicHTML.propertyKey)))
        .isNull();
    user.fill("Filter runs", "CHAPTER tol=1e-4");
    await("the filter", () -> ids().equals(List.of(2L)));

    user.menu("Run", "Load settings into the form");
    awaitText("Tolerance", "1e-4");
    Files.writeString(file, NEAREST.replace("[2, 3]", "[20, 30]"));
    user.menu("Run", "Run again from stored source");
    awaitRuns(4);
    assertThat(read(() -> rows().get(3).outcome().objective())).isCloseTo(3, within(1e-3));

    clickRow(0);
    await("the focus in the table", table::isFocusOwner);
    user.key(KeyEvent.VK_DELETE);
    user.press("Cancel");
    user.rightClick(table, unused -> table.getCellRect(2, 1, true));
    user.menu("Delete…");
    user.press("Delete");
    await("run 3 alone to be gone", () -> ids().equals(List.of(1L, 2L, 4L)));
  }

  private void store(Run run) {
    Archiver archiver =
        Archiver.start(
            folders().workspace(), () -> run, Handover.NONE::fingerprint, Handover.NONE::learnt);
    assertThat(archiver.finish()).isEmpty();
  }

  private static List<Long> ids() {
    return rows().stream().map(RunSummary::id).toList();
  }

  @Test
  void solutionShowsTheConstraintsOfARunThatHasSome() {
    for (List<Condition> conditions : List.of(List.<Condition>of(), SampleConditions.MIXED)) {
      Run run = new RunBuilder(0).values(1).point(1).conditions(conditions).build();
      store(run);
    }
    start();
    awaitRuns(2);
    clickRow(0);
    awaitText("Verdict", "Binding: return, cap, =LIM2 and 1 more.");
    show(Tab.SOLUTION);
    assertThat(cells("Constraints", 6).get(0))
        .containsExactly("return", "yes", "12.5", "0.25", "≥ 0.25", "0");

    JTable table = find("Constraints", JTable.class);
    clickRow(1);
    await("the constraints to go", () -> !table.isShowing());
  }

  @Test
  void solutionShowsThePrimalSolutionAndTheMixtureOfARunThatHasThem() {
    RunBuilder builder = new RunBuilder(0).values(1).point(1, 0.75, 0.5);
    Run plain = builder.build();
    Run rich =
        builder
            .primal(0, 0.4, 0, 1)
            .mixture(
                new WeightedVertex(0.75, new int[] {0, 1}, new double[] {1, 1}),
                new WeightedVertex(0.25, new int[] {0, 2}, new double[] {1, 2}))
            .build();
    for (Run run : List.of(plain, rich)) {
      store(run);
    }
    start();
    awaitRuns(2);
    clickRow(0);
    show(Tab.SOLUTION);

    user.press("Primal solution");
    assertThat(cells("Entries", 2)).containsExactly(List.of("2", "0.4"), List.of("4", "1"));
    user.press("Mixture");
    assertThat(cells("Vertices", 2))
        .containsExactly(
            List.of("1", "0.75", "2", "x1, x2"), List.of("2", "0.25", "2", "x1 = 1, x3 = 2"));
    JTable vertices = find("Vertices", JTable.class);
    JTable entries = find("Selected vertex", JTable.class);
    user.click(vertices, unused -> vertices.getCellRect(1, 1, true));
    await("the second vertex", () -> entries.getValueAt(1, 0).equals("x3"));

    clickRow(1);
    assertThat(cells("Values", 3).get(1)).containsExactly("x2", "0.75");
  }

  @Test
  void aStoppedRunIsContinuedAndAnotherProblemStartsFromIt() throws IOException {
    Path file = start("nearest.json", NEAREST);
    awaitOpen("nearest.json");
    RunSummary stopped =
        Problems.solve(Problems.request(file, "maxIterations", "0"), folders().workspace())
            .summary();
    awaitRuns(1);
    clickRow(0);

    user.press("Continue");
    RunSummary continued = awaitRuns(2);
    awaitText("Verdict", "Started from run 1.");
    user.menu("Run", "Run the open problem from this run");

    assertThat(stopped.outcome().status()).isEqualTo(RunStatus.ITERATION_LIMIT);
    assertThat(continued.outcome().status()).isEqualTo(RunStatus.OPTIMAL);
    assertThat(continued.outcome().objective()).isBetween(3.0, 3.000_004);
    assertThat(awaitRuns(3).parent().id()).isEqualTo(2);
  }

  @Test
  void unsoundSettingIsNamedAndNothingRuns() throws IOException {
    start("nearest.json", NEAREST);
    awaitOpen("nearest.json");
    user.choose("Method", "subgradient");
    user.fill("Forcing θ", "0.7");
    awaitText("Settings fault", "theta is 0.7");
    user.press("Run");
    awaitText("Fault", "Nothing was run");
    user.choose("Method", "bundle");
    user.press("Run");
    assertThat(awaitRuns(1).options()).doesNotContainKey("theta");
  }

  @Test
  void damagedStoreIsReportedAndLeftAloneWhileResultsStillShow() throws IOException {
    RunStore.open(folders().workspace()).close();
    Path store;
    try (Stream<Path> files = Files.list(folders().workspace())) {
      store =
          files.filter(file -> file.toString().matches(".*\\.(db|sqlite)")).findAny().orElseThrow();
    }
    String garbage = "not a database ".repeat(500);
    Files.writeString(store, garbage);
    start("nearest.json", NEAREST);
    awaitText("Fault", "damaged");
    user.press("Run");
    awaitText("Fault", "objective 3");
    assertThat(store).hasContent(garbage);
  }
}
