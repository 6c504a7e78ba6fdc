package org.inexp.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inexp.workbench.User.await;
import static org.inexp.workbench.User.awaitText;
import static org.inexp.workbench.User.find;
import static org.inexp.workbench.User.read;

import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTree;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.inexp.input.starter.TableProblem.Region;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.workbench.results.Tab;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;

/** What a new user does in the first five minutes. */
class StoryWindowTest extends WindowTest {
  @Test
  void firstStartRunsThePapersSampleThenAPluginAndExportsAReport() throws IOException {
    start();
    warmUp();
    JTree tree = find("Problems", JTree.class);
    await(
        "the paper's sample",
        () -> String.valueOf(tree.getSelectionPath()),
        path -> path.contains("paper"));
    user.press("Run");
    RunSummary paper = awaitRuns(1);
    assertThat(paper.outcome().status()).isEqualTo(RunStatus.OPTIMAL);
    awaitText("Verdict headline", "Optimal");
    awaitText("Verdict", "Plan: bundle, ");
    awaitChart("Convergence chart", "Convergence");

    user.choose("Method", "paper preset");
    user.press("Run");
    awaitRuns(2);
    show(Tab.FRANK_WOLFE);
    awaitChart("Inner iterations chart", "Inner iterations #2");
    show(Tab.GEOMETRY);
    user.click(find("Next step", JComponent.class));
    awaitText("Step shown", "k = 0");
    user.press("Close up");
    awaitChart("Geometry chart", "Step 0");
    show(Tab.SOLUTION);
    cells("Values", 2);
    user.press("Hide zeros");
    assertThat(cells("Values", 1).get(0)).startsWith("x2");

    Path plugin = folders().plugins().resolve("first-plugin.js");
    openFromTree(plugin);
    user.press("Run");
    RunSummary ofPlugin = awaitRuns(3);
    assertThat(ofPlugin.file()).isEqualTo(plugin.toString());
    assertThat(ofPlugin.outcome().status()).isEqualTo(RunStatus.OPTIMAL);
    awaitText("JavaScript", "JavaScript: ");
    assertThat(export("report.html")).contains("<svg", "first-plugin.js", "optimal");

    quit();
    start();
    assertThat(awaitRuns(3).id()).isEqualTo(ofPlugin.id());
    awaitOpen("first-plugin.js");
    awaitTab(Tab.SOLUTION);
  }

  @Test
  void templateIsMendedRunThreeWaysComparedAndPublished() throws IOException {
    start();
    user.press("Write a plugin");
    awaitText("File name", "my-plugin.js");
    RSyntaxTextArea editor = find("Source text", RSyntaxTextArea.class);
    String sound = read(editor::getText);
    int line = sound.lines().toList().indexOf("  const terms = weighted(x);") + 1;

    user.fill(editor, sound.replace("const terms = weighted(x)", "const terms = wieghted(x)"));
    user.control(KeyEvent.VK_ENTER);
    assertThat(awaitText("Findings", "wieghted")).contains("line " + line);
    await("the caret on the faulty line", editor::getCaretLineNumber, caret -> caret + 1 == line);

    user.fill(editor, sound.replace("? i + 1 : 0", "? 2 * (i + 1) : 0"));
    user.press("Check");
    assertThat(awaitText("Findings", "2 times")).contains("subgradient");

    user.fill(editor, sound);
    user.control(KeyEvent.VK_K);
    awaitText("Findings headline", "No faults");

    user.fill("n", "3");
    user.fill("Iterations", "300");
    user.choose("Method", "bundle");
    user.press("Run");
    // At the optimum all i·xᵢ are equal, so f* = 1/(1 + 1/2 + 1/3).
    assertThat(awaitRuns(2).outcome().objective()).isCloseTo(6.0 / 11, within(1e-6));
    user.choose("Method", "subgradient");
    user.press("Run");
    awaitRuns(3);
    user.choose("Step rule", "exogenous");
    user.press("Run");
    awaitRuns(4);
    assertThat(read(WindowTest::rows).subList(0, 3))
        .extracting(run -> run.method().label())
        .containsExactly("exogenous", "dynamic", "bundle");

    user.holding(KeyEvent.VK_CONTROL, () -> clickRow(2));
    awaitChart("Convergence chart", "#2 #4");
    user.press("Compare all");
    awaitChart("Convergence chart", "#2 #3 #4");
    awaitText("Verdict", "differ in method");
    user.press("Show tables");
    assertThat(cells("Settings that differ", 3).toString())
        .contains("bundle", "exogenous")
        .doesNotContain("300");
    user.press("LaTeX");
    assertThat(
            read(
                () ->
                    (String)
                        Toolkit.getDefaultToolkit()
                            .getSystemClipboard()
                            .getData(DataFlavor.stringFlavor)))
        .contains("\\begin{tabular}", "exogenous");
    assertThat(export("thesis.pdf")).startsWith("%PDF");

    show(Tab.CONVERGENCE);
    user.press("Save chart…");
    chooseFile(folder.resolve("chart.svg"));
    awaitText("Status", "chart.svg");
    assertThat(folder.resolve("chart.svg")).content().contains("<svg");
  }

  @Test
  void dataTableBecomesAProblemThroughTheForm() throws IOException {
    // y = 2x + 1 but for one outlier, 10 too high, which is all the error of the robust fit.
    Path table =
        Files.writeString(
            folder.resolve("línea.csv"),
            "id,site,y,x\n1,a,3,1\n2,b,5,2\n3,c,7,3\n4,d,19,4\n5,e,11,5\n6,f,13,6\n7,g,15,7\n"
                .replace("site", "<html><b>site"));
    start();
    user.menu("File", "Open…");
    chooseFile(table);
    assertThat(cells("Preview", 7).get(3)).containsExactly("4", "d", "19", "4");
    user.choose("Target column", "y");
    assertThat(find("Set", JComboBox.class).getSelectedItem()).isEqualTo(Region.FREE);
    user.choose("Set", "Box");
    user.fill("Size", "ten");
    user.press("Create problem");
    awaitText("Fault", "must be a number");
    user.fill("Size", "10");
    user.press("Create problem");
    awaitText("Source text", "\"target\": \"y\"");

    user.press("Run");
    assertThat(awaitRuns(1).outcome().objective()).isCloseTo(10, within(1e-4));
    show(Tab.SOLUTION);
    List<String> slope = cells("Values", 2).get(0);
    assertThat(slope.get(0)).isEqualTo("x");
    assertThat(Double.parseDouble(slope.get(1))).isCloseTo(2, within(1e-3));

    user.choose("Method", "subgradient");
    user.choose("Projection", "frank-wolfe");
    user.fill("Iterations", "20");
    user.press("Run");
    awaitRuns(2);
    show(Tab.FRANK_WOLFE);
    awaitChart("Inner gap chart", "Projection");
    ChartPanel bars = find("Inner iterations chart", ChartPanel.class);
    await("the bars", () -> bars.getScreenDataArea().getWidth() > 100);
    user.click(bars, unused -> pixelAt(bars, 7));
    awaitChart("Inner gap chart", "Projection 7 #2");
    user.press("Compare all");
    assertThat(export("línea.html")).contains("Comparison of 2 runs", "frank-wolfe");
  }

  private static Rectangle pixelAt(ChartPanel chart, double x) {
    Rectangle2D area = chart.getScreenDataArea();
    double across =
        chart.getChart().getXYPlot().getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM);
    return new Rectangle((int) across, (int) area.getCenterY(), 0, 0);
  }
}
