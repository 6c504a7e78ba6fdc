package org.inexp.workbench.editor;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.inexp.run.diagnosis.Location;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.Tone;
import org.inexp.workbench.ui.Widgets;

/** The Source tab: the open problem's text, with its faults below it. */
public final class EditorPane extends JPanel {
  private final SourceModel source;
  private final Diagnosis diagnosis;
  private final CodeArea code = new CodeArea("Source text");
  private final RSyntaxTextArea area = code.area();
  private final FindBar findBar = new FindBar(area);
  private final Placeholder placeholder = new Placeholder(code);
  private final JLabel name = Widgets.named("File name", Widgets.heading(""));
  private final JLabel state = Widgets.muted("");
  private final Banner conflict = new Banner("Conflict");
  private final Command keepMine;
  private final Command takeTheirs;
  private boolean syncing;

  public EditorPane(SourceModel source, Diagnosis diagnosis) {
    super(
        new MigLayout("insets 0, gap 0, fill, wrap, hidemode 2", "[fill]", "[][][][grow,fill][]"));
    this.source = source;
    this.diagnosis = diagnosis;
    keepMine = new Command("Keep mine", source::keepMine);
    takeTheirs = new Command("Load from disk", source::revert).tip("Undo brings your text back");
    JPanel header = Hairline.below(Widgets.paper("insets 7 10 7 10, gap 10", "", ""));
    header.add(name, "wmin 0");
    header.add(state, "wmin 0");
    add(header, "wmin 0");
    add(conflict, "wmin 0");
    add(Hairline.below(findBar), "wmin 0");
    add(placeholder, "wmin 0, h 0:0");
    add(FindingsBanner.of(diagnosis, this::jumpTo), "wmin 0");
    Widgets.onEdit(area, this::typed);
    source.opened.follow(this::load);
    source.moved.listen(this::markFaults);
    source.changed.follow(this::update);
    diagnosis.changed.follow(this::markFaults);
    addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(this::markFaults));
  }

  private void typed() {
    if (!syncing) {
      source.edit(area.getText());
    }
  }

  private void load() {
    source.file().ifPresent(file -> withoutEcho(() -> code.load(file, source.text())));
  }

  private void withoutEcho(Runnable change) {
    syncing = true;
    change.run();
    syncing = false;
  }

  private void update() {
    if (!source.text().equals(area.getText())) {
      withoutEcho(() -> code.replace(source.text()));
      markFaults();
    }
    Optional<Path> file = source.file();
    name.setText(file.map(Folders::nameOf).orElse(" "));
    name.setToolTipText(file.map(Path::toString).orElse(null));
    state.setText(
        source.isUnsaved()
            ? "Not saved yet. Run and Check save it."
            : source.isShipped() ? "A shipped sample. Editing it makes a copy." : "");
    area.setEditable(file.isPresent() && !source.isTooLarge());
    if (file.isEmpty()) {
      placeholder.showAdvice("No problem is open", "Pick one on the left, or choose File > New.");
    } else if (source.isTooLarge()) {
      placeholder.showAdvice(
          "This file is too large to edit here", "It can still be run, and edited elsewhere.");
    } else {
      placeholder.showContent();
    }
    if (source.hasConflict()) {
      String message = "Another program changed this file while you had unsaved changes here.";
      conflict.display(Tone.NOTICE, "", message, keepMine, takeTheirs);
    } else {
      conflict.setVisible(false);
    }
  }

  private void markFaults() {
    code.markFaults(
        FindingsBanner.places(diagnosis.faults()).stream()
            .filter(place -> source.file().equals(Optional.of(place.file())))
            .map(Location::line)
            .toList());
  }

  /** Puts the caret at a place, and first opens its file if that is another one. */
  public void jumpTo(Location place) {
    source.open(place.file(), () -> code.goTo(place.line(), place.column()));
  }

  /** Passes dropped files to a handler; the text area itself would swallow them. */
  public void acceptFiles(TransferHandler files) {
    area.setDropTarget(null);
    setTransferHandler(files);
  }

  public void focus() {
    area.requestFocusInWindow();
  }

  public void undo() {
    area.undoLastAction();
  }

  public void redo() {
    area.redoLastAction();
  }

  public void find() {
    findBar.open();
  }

  public void findNext() {
    findBar.find(true);
  }

  /** Inserts text at the caret, after any selection so that nothing is overwritten. */
  public void insert(String text) {
    area.insert(text, area.getSelectionEnd());
    focus();
  }
}
