package org.inexp.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inexp.workbench.User.await;
import static org.inexp.workbench.User.awaitText;
import static org.inexp.workbench.User.find;
import static org.inexp.workbench.User.read;

import java.awt.Component;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JToolTip;
import javax.swing.JTree;
import javax.swing.TransferHandler;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.plaf.basic.BasicSplitPaneUI;
import javax.swing.text.JTextComponent;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.inexp.workbench.problems.Library;
import org.inexp.workbench.results.Tab;
import org.inexp.workbench.ui.Theme;
import org.junit.jupiter.api.Test;

/** Writing in the window, and how the window looks. */
class EditorWindowTest extends WindowTest {
  @Test
  void typingIntoASampleGoesOnInACopyWithUndoAndFind() throws IOException {
    Path sample = Library.firstSample(folders()).orElseThrow();
    String shipped = Files.readString(sample);
    start();
    show(Tab.SOURCE);
    awaitText("Source text", "objective");
    RSyntaxTextArea editor = find("Source text", RSyntaxTextArea.class);
    user.focus(editor);
    user.control(KeyEvent.VK_HOME);
    user.type("xyzzy");
    awaitText("File name", "my-paper");
    await("the typed text", editor::getText, ("xyzzy" + shipped)::equals);

    user.control(KeyEvent.VK_S);
    awaitText("Findings", "line 1");
    assertThat(sample).hasContent(shipped);
    assertThat(folders().own().resolve("my-" + sample.getFileName())).content().startsWith("xyzzy");

    user.control(KeyEvent.VK_Z);
    await("the undo", editor::getText, shipped::equals);
    user.control(KeyEvent.VK_F);
    user.fill("Find", "ELLIPSOID\"");
    await("the match", editor::getSelectedText, "ellipsoid\""::equals);
  }

  @Test
  void ownProblemIsRenamedWithoutOverwritingAnotherAndDeleted() throws IOException {
    Path taken = folders().create("taken", ".json", "// another");
    start();
    user.menu("File", "New", "Problem file");
    awaitOpen("my-problem.json");

    user.menu("File", "Rename problem…");
    user.fill("Name", "taken");
    user.press("Rename");
    awaitText("Fault", "exists already");
    user.menu("File", "Rename problem…");
    user.fill("Name", "modèle");
    user.press("Rename");
    awaitOpen("modèle.json");
    assertThat(folders().own().toFile().list()).containsOnly("taken.json", "modèle.json");

    user.menu("File", "Delete problem…");
    user.press("Delete");
    awaitText("Advice", "No problem is open");
    assertThat(folders().own().toFile().list()).containsOnly("taken.json");
    assertThat(taken).hasContent("// another");
  }

  @Test
  void droppedFileOpensAndFollowsAnotherEditor() throws IOException {
    Path file = Files.writeString(folder.resolve("dropped.json"), "// first\n");
    start();
    show(Tab.SOURCE);
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.isFlavorJavaFileListType();
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toFile());
          }
        };
    read(
        () ->
            window()
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(window(), files)));
    awaitText("Source text", "first");
    Files.writeString(file, "// the second\n");
    awaitText("Source text", "the second");

    user.fill("Source text", "// mine\n");
    Files.writeString(file, "// theirs, the third\n");
    user.press("Load from disk");
    awaitText("Source text", "theirs");
    user.menu("Edit", "Undo");
    awaitText("Source text", "mine");
  }

  @Test
  void themeLayoutSettingsAndUnsavedTextOutliveARestart() throws IOException {
    start("kept.json", "{}");
    show(Tab.SOURCE);
    awaitText("Source text", "{}");
    user.fill("Source text", "{\"name\": \"ε unsaved\"}");
    user.fill("Tolerance", "1e-3");
    user.menu("View", "Dark theme");
    await("a dark editor", () -> Theme.current() == Theme.DARK);
    RSyntaxTextArea editor = find("Source text", RSyntaxTextArea.class);
    await("a dark editor", () -> editor.getBackground().getRed() < 80);
    JSplitPane split = find("Divider of problems", JSplitPane.class);
    int before = read(split::getDividerLocation);
    user.drag(split, unused -> ((BasicSplitPaneUI) split.getUI()).getDivider().getBounds(), 50, 0);
    await("the divider to move", split::getDividerLocation, now -> now == before + 50);
    quit();
    read(
        () -> {
          Theme.LIGHT.apply();
          return true;
        });

    start();
    awaitText("Source text", "ε unsaved");
    awaitText("Tolerance", "1e-3");
    assertThat(folder.resolve("kept.json")).hasContent("{}");
    assertThat(read(Theme::current)).isEqualTo(Theme.DARK);
    assertThat(read(find("Divider of problems", JSplitPane.class)::getDividerLocation))
        .isEqualTo(before + 50);
  }

  @Test
  void pluginThatNeverFinishesLoadingHoldsUpNeitherTheWindowNorTheNextProblem() throws IOException {
    start("endless.js", "for (;;) {}");
    show(Tab.SOURCE);
    awaitText("Source text", "for (;;)");
    openFromTree(Library.firstSample(folders()).orElseThrow());
    awaitText("Problem size", "2 variables");

    user.menu("View", "Enlarge the tab");
    JTabbedPane tabs = find("Tabs", JTabbedPane.class);
    await("the tab to fill the window", () -> tabs.getWidth() > window().panes.getWidth() - 10);
    user.menu("View", "Show all panes");
    find("Problems", JTree.class);
  }

  @Test
  void everyControlHasAnAccessibleNameAndTooltipsArePlainText() {
    start();
    user.press("Run");
    awaitRuns(1);
    for (Tab tab : Tab.values()) {
      show(tab);
    }
    List<Component> nameless =
        read(
            () ->
                User.withDescendants(window())
                    .filter(EditorWindowTest::isControl)
                    .filter(
                        control ->
                            String.valueOf(control.getAccessibleContext().getAccessibleName())
                                .matches("|null"))
                    .toList());
    assertThat(nameless).isEmpty();
    JToolTip tip = read(() -> window().panes.createToolTip());
    read(
        () -> {
          tip.setTipText("<html><img src=x>");
          return true;
        });
    assertThat(read(() -> tip.getClientProperty(BasicHTML.propertyKey))).isNull();
  }

  /** The parts that Swing builds into a scroll bar or a combo box go by their owner's name. */
  private static boolean isControl(Component component) {
    boolean part =
        component.getClass().getName().contains("$") && component instanceof AbstractButton;
    return !part
        && component.isFocusable()
        && !(component.getParent() instanceof JSpinner.DefaultEditor)
        && Stream.of(
                AbstractButton.class,
                JTextComponent.class,
                JComboBox.class,
                JTable.class,
                JTree.class,
                JSlider.class)
            .anyMatch(kind -> kind.isInstance(component));
  }
}
