package org.inexp.workbench;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.TransferHandler;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.inexp.input.starter.TablePreview;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.problems.Starter;
import org.inexp.workbench.problems.TableForm;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.SystemOpener;

/** The commands that make, open and save problems. */
final class FileCommands {
  private static final String[] TABLE_ENDINGS = {"csv", "tsv", "txt", "libsvm", "svm", "gz"};

  final Command open;

  final Command save;
  final Command saveAs;
  final Command revert;

  /** The ways to make a problem. */
  final List<Command> news;

  /** What can be done with the open file as a whole. */
  final List<Command> tidying;

  private final Session session;
  private final Panes panes;

  FileCommands(Session session, Panes panes) {
    this.session = session;
    this.panes = panes;
    String[] all =
        Stream.concat(Stream.of("json", "js", "mjs"), Arrays.stream(TABLE_ENDINGS))
            .toArray(String[]::new);
    open = opener("Open…", "Problems, plugins and data tables", all).key("menu O");
    news =
        List.of(
            starting(Starter.PLUGIN.title(), Starter.PLUGIN).key("menu N"),
            starting(Starter.OBJECTIVE.title(), Starter.OBJECTIVE),
            starting(Starter.PROBLEM.title(), Starter.PROBLEM).key("menu shift N"),
            fromTable("Problem from a data table…"));
    Command reveal = new Command("Show in folder", this::reveal);
    reveal.when(() -> session.source.file().isPresent(), session.source.changed);
    OwnFiles own = new OwnFiles(session, panes);
    tidying = List.of(reveal, own.rename, own.delete);
    Runnable saveNow =
        () ->
            session.source.save(
                file -> session.messages.tell("Saved " + Folders.nameOf(file) + "."),
                panes::showSource);
    save = new Command("Save", saveNow).key("menu S");
    save.when(session.source::isUnsaved, session.source.changed);
    saveAs = new Command("Save as…", this::saveAs).key("menu shift S");
    saveAs.when(
        () -> session.source.file().isPresent() && !session.source.isTooLarge(),
        session.source.changed);
    revert = new Command("Revert to saved", this::revert);
    revert.when(session.source::isUnsaved, session.source.changed);
  }

  private Command opener(String name, String kinds, String... endings) {
    FileNameExtensionFilter filter = new FileNameExtensionFilter(kinds, endings);
    return new Command(
        name, () -> panes.dialogs.chooseToOpen("Open", filter).ifPresent(this::open));
  }

  /** Returns the two commonest ways to begin, in a newcomer's words. */
  List<Command> firstSteps() {
    return List.of(starting("Write a plugin", Starter.PLUGIN), fromTable("Fit a CSV file…"));
  }

  private Command fromTable(String name) {
    return opener(name, "Data tables", TABLE_ENDINGS);
  }

  private void reveal() {
    Path folder = session.source.file().orElseThrow().resolve("..").normalize();
    session.chores.run(() -> SystemOpener.open(folder));
  }

  private Command starting(String name, Starter starter) {
    return new Command(
        name, () -> session.disk.call(() -> starter.create(session.folders), this::openNew));
  }

  /** Opens a problem or a plugin, or offers to make a problem from a data table. */
  void open(Path file) {
    if (Folders.isProblem(file)) {
      panes.openProblem(file, () -> {});
      return;
    }
    session.chores.call(
        () -> TablePreview.isTable(file),
        isTable -> {
          if (isTable) {
            TableForm.open(panes, file, session.folders, session.chores, this::openNew);
          } else {
            session.messages.fail(
                Folders.nameOf(file)
                    + " is not a problem file (.json), a plugin (.js, .mjs) or a data table."
                    + " To use other data, name the file in a problem: choose File > New.");
          }
        });
  }

  private void openNew(Path file) {
    panes.openProblem(
        file,
        () -> {
          panes.showSource();
          session.messages.tell("Made " + Folders.nameOf(file) + ". Press Run to solve it.");
        });
  }

  private void saveAs() {
    Path file = session.source.file().orElseThrow();
    FileNameExtensionFilter format =
        Folders.isPlugin(file)
            ? new FileNameExtensionFilter("Plugin (.js, .mjs)", "js", "mjs")
            : new FileNameExtensionFilter("Problem file (.json)", "json");
    panes.dialogs.chooseToSave(
        "Save as", Folders.stemOf(file), List.of(format), session.source::saveAs);
  }

  /** The editor is shown first, so that Undo can bring the text back. */
  private void revert() {
    panes.showSource();
    session.source.revert();
  }

  /** Returns a handler that opens a file dropped on the window. */
  TransferHandler drops() {
    return new TransferHandler() {
      @Override
      public boolean canImport(TransferSupport drop) {
        return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
      }

      @Override
      public boolean importData(TransferSupport drop) {
        try {
          if (drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
                  instanceof List<?> files
              && !files.isEmpty()
              && files.get(0) instanceof File first) {
            open(first.toPath().toAbsolutePath().normalize());
            return true;
          }
        } catch (UnsupportedFlavorException | IOException e) {
          session.messages.fail("What was dropped could not be read. Try File > Open instead.");
        }
        return false;
      }
    };
  }
}
