package org.inexp.workbench.editor;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceModelTest {
  /** More than the disk operations that any one step here sets off, one after the other. */
  private static final int ROUNDS = 12;

  @TempDir Path folder;
  private final Messages messages = new Messages();
  private final Background disk = new Background("test", messages::fail);
  private final List<String> saves = new ArrayList<>();
  private Folders folders;
  private SourceModel source;

  @BeforeEach
  void begin() {
    folders = new Folders(folder.resolve("home"), folder.resolve("workspace"));
    restart();
  }

  @AfterEach
  void end() {
    perform(source::flush);
    disk.close();
  }

  private void restart() {
    perform(() -> source = new SourceModel(folders, disk, messages));
  }

  /** Does something on the event thread, and lets all that follows from it happen. */
  private void perform(Runnable step) {
    CompletableFuture.runAsync(step, SwingUtilities::invokeLater).join();
    for (int round = 0; round < ROUNDS; round++) {
      disk.caughtUp().join();
    }
  }

  private Path open(String name, String text) throws IOException {
    Path file = write(name, text);
    perform(() -> source.open(file, () -> {}));
    return file;
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private void save() {
    source.save(file -> saves.add(Folders.nameOf(file)), () -> saves.add("conflict"));
  }

  @Test
  void typedTextReachesADraftByItselfAndSurvivesACrash() throws IOException {
    Path file = open("a.js", "old");
    perform(() -> source.edit("  ε = new\\\n#x\n"));
    long deadline = System.nanoTime() + 60_000_000_000L;
    while (new Drafts(folders.drafts()).of(file).isEmpty() && System.nanoTime() < deadline) {
      perform(() -> {});
    }
    restart();
    assertThat(source.unsavedFiles()).containsExactly(file);
    perform(() -> source.open(file, () -> {}));
    assertThat(source.text()).isEqualTo("  ε = new\\\n#x\n");
    assertThat(file).hasContent("old");

    perform(this::save);
    assertThat(folders.drafts()).isEmptyDirectory();
  }

  @Test
  void turningToAnotherFileKeepsTheText() throws IOException {
    Path other = write("b.js", "other");
    Path file = open("a.js", "old");
    perform(
        () -> {
          source.open(other, () -> {});
          source.edit("typed while the other was loading");
          source.open(file, () -> {});
        });
    assertThat(source.text()).isEqualTo("typed while the other was loading");
  }

  @Test
  void saveDoesNotOverwriteAnotherEditorsChangeUntilTold() throws IOException {
    Path file = open("a.js", "old");
    perform(() -> source.edit("mine"));
    write("a.js", "theirs");
    perform(this::save);
    assertThat(saves).containsExactly("conflict");
    assertThat(file).hasContent("theirs");

    perform(source::flush);
    restart();
    perform(() -> source.open(file, () -> {}));
    assertThat(source.hasConflict()).isTrue();
    perform(source::keepMine);
    perform(this::save);
    assertThat(file).hasContent("mine");
  }

  @Test
  void windowsFileKeepsItsLineEndingsAndIsUntouchedUnlessEdited() throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "é\r\nb\r\n", UTF_16);
    perform(() -> source.open(file, () -> {}));
    perform(this::save);
    assertThat(source.text()).isEqualTo("é\nb\n");
    assertThat(Files.readString(file, UTF_16)).isEqualTo("é\r\nb\r\n");
    perform(() -> source.edit("é\nc\n"));
    perform(this::save);
    assertThat(Files.readString(file)).isEqualTo("é\r\nc\r\n");
  }

  @Test
  void editedSampleIsCopiedWithTheFilesThatItNames() throws IOException {
    write("home/plugins/data/sites.csv", "1,2");
    write("home/plugins/unrelated.js", "");
    write("home/plugins/p.js", "inexp.readMatrix('data/sites.csv')");
    String shipped = "{\"file\": \"../plugins/p.js\"}";
    Path sample = open("home/sample-problems/s.json", shipped);
    perform(
        () -> {
          source.edit(shipped + " ");
          save();
        });
    Path copy = source.file().orElseThrow();
    assertThat(saves).containsExactly("my-s.json");
    assertThat(copy).startsWith(folders.own()).hasContent(shipped + " ");
    assertThat(copy.resolveSibling("../plugins/data/sites.csv")).hasContent("1,2");
    assertThat(copy.resolveSibling("../plugins/unrelated.js")).doesNotExist();
    assertThat(sample).hasContent(shipped);
    assertThat(source.unsavedFiles()).isEmpty();
  }

  @Test
  void failedSaveIsReportedAndKeepsTheText() throws IOException {
    Path file = open("gone/a.js", "old");
    perform(() -> source.edit("mine"));
    Files.delete(file);
    Files.delete(file.getParent());
    write("gone", "a file where the folder was");
    perform(this::save);
    assertThat(saves).isEmpty();
    assertThat(messages.fault()).contains("a.js");
    assertThat(source.text()).isEqualTo("mine");
    assertThat(source.isUnsaved()).isTrue();
  }

  @Test
  void fileTooLargeToEditRunsAndIsNeverWritten() throws IOException {
    Path file = open("big.json", " ".repeat(DiskText.LARGEST_BYTES + 1));
    perform(this::save);
    assertThat(source.isTooLarge()).isTrue();
    assertThat(saves).containsExactly("big.json");
    assertThat(file).hasSize(DiskText.LARGEST_BYTES + 1);
  }
}
