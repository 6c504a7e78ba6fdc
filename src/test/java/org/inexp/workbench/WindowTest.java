package org.inexp.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inexp.workbench.User.await;
import static org.inexp.workbench.User.find;
import static org.inexp.workbench.User.read;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Dialog;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.problems.Library;
import org.inexp.workbench.results.Tab;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test of the real window on an empty workspace. It fails on any uncaught exception. */
abstract class WindowTest {
  @TempDir Path folder;
  User user;
  private Workbench workbench;
  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private Thread.UncaughtExceptionHandler formerHandler;

  @BeforeAll
  static void needDisplay() {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("Window tests are skipped: there is no display. Try xvfb-run mvn verify.");
    }
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no display.");
  }

  @BeforeEach
  void watch() {
    formerHandler = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
    user = new User();
  }

  @AfterEach
  void closeAll() {
    quit();
    user.close();
    Thread.setDefaultUncaughtExceptionHandler(formerHandler);
    assertThat(uncaught).isEmpty();
  }

  Folders folders() {
    return new Folders(Path.of(System.getProperty("inexp.home")), folder.resolve("workspace"));
  }

  void start() {
    workbench = Workbench.start(folders(), Optional.empty());
  }

  /** Writes a file, and starts the window with it. */
  Path start(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    workbench = Workbench.start(folders(), Optional.of(file));
    return file;
  }

  void quit() {
    read(() -> Arrays.stream(Window.getWindows()).filter(Dialog.class::isInstance).toList())
        .forEach(dialog -> SwingUtilities.invokeLater(dialog::dispose));
    if (workbench != null) {
      workbench.close();
      workbench = null;
    }
  }

  /** Most tests go without, as it starts two JavaScript engines. */
  void warmUp() {
    workbench.warmUp();
  }

  MainWindow window() {
    return workbench.window();
  }

  void show(Tab tab) {
    JTabbedPane tabs = find("Tabs", JTabbedPane.class);
    user.click(tabs, unused -> tabs.getBoundsAt(tab.index()));
    awaitTab(tab);
  }

  void awaitTab(Tab tab) {
    await("the tab " + tab, () -> window().panes.tabs.current() == tab);
  }

  void openFromTree(Path file) {
    JTree tree = find("Problems", JTree.class);
    await(file + " in the tree", () -> rowOf(tree, file) >= 0);
    user.click(tree, unused -> tree.getRowBounds(rowOf(tree, file)));
    awaitOpen(Folders.nameOf(file));
  }

  void awaitOpen(String name) {
    await(name + " to open", () -> window().getTitle().startsWith(name));
  }

  private static int rowOf(JTree tree, Path file) {
    for (int row = 0; row < tree.getRowCount(); row++) {
      Object node = tree.getPathForRow(row).getLastPathComponent();
      if (((DefaultMutableTreeNode) node).getUserObject() instanceof Library.Entry entry
          && entry.file().equals(file)) {
        return row;
      }
    }
    return -1;
  }

  /** Returns the rows of the run table from the top. Call it on the event thread. */
  static List<RunSummary> rows() {
    return User.inView()
        .filter(component -> component instanceof JTable && "Runs".equals(component.getName()))
        .map(JTable.class::cast)
        .flatMap(
            table ->
                IntStream.range(0, table.getRowCount())
                    .mapToObj(row -> (RunSummary) table.getValueAt(row, 0)))
        .toList();
  }

  /** Waits until the table has some runs, all ended, and returns the top one. */
  static RunSummary awaitRuns(int count) {
    return await(
            count + " ended runs",
            WindowTest::rows,
            rows ->
                rows.size() == count
                    && rows.stream().noneMatch(run -> run.outcome().status() == RunStatus.RUNNING))
        .get(0);
  }

  void clickRow(int row) {
    JTable table = find("Runs", JTable.class);
    user.click(table, unused -> table.getCellRect(row, 2, true));
    await("row " + row + " to be selected", () -> table.isRowSelected(row));
  }

  /** Returns the cells of a table that is in view, once it has the given number of rows. */
  static List<List<String>> cells(String name, int rows) {
    JTable table = find(name, JTable.class);
    return await(
        rows + " rows in " + name,
        () ->
            IntStream.range(0, table.getRowCount())
                .mapToObj(
                    row ->
                        IntStream.range(0, table.getColumnCount())
                            .mapToObj(column -> (String) table.getValueAt(row, column))
                            .toList())
                .toList(),
        cells -> cells.size() == rows);
  }

  /** Waits until a chart shows a figure whose title or message holds some words. */
  static void awaitChart(String name, String words) {
    JComponent chart = find(name, JComponent.class);
    await(
        name + " to show " + words,
        () -> String.valueOf(chart.getAccessibleContext().getAccessibleDescription()),
        description -> description.contains(words));
  }

  /** Answers the file chooser that is open or about to open. */
  void chooseFile(Path file) {
    JFileChooser chooser = find("a file chooser", JFileChooser.class, any -> true);
    user.fill(find("the file name", JTextField.class, any -> true), file.toString());
    user.key(KeyEvent.VK_ENTER);
    await("the file chooser to close", () -> !chooser.isShowing());
  }

  String export(String name) throws IOException {
    Path report = folder.resolve(name);
    user.press("Export…");
    chooseFile(report);
    User.awaitText("Status", "Exported " + report);
    return Files.readString(report, StandardCharsets.ISO_8859_1);
  }
}
