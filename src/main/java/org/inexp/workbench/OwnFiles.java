package org.inexp.workbench;

import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.inexp.workbench.editor.SourceModel;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.FormDialog;
import org.inexp.workbench.ui.Widgets;

/** The commands that tidy up My problems. Files that live elsewhere are the user's to manage. */
final class OwnFiles {
  final Command rename;
  final Command delete;

  private final Session session;
  private final Panes panes;

  OwnFiles(Session session, Panes panes) {
    this.session = session;
    this.panes = panes;
    rename = onOwnFile("Rename problem…", this::rename);
    delete = onOwnFile("Delete problem…", this::delete);
  }

  private Command onOwnFile(String name, Consumer<Path> effect) {
    SourceModel source = session.source;
    return new Command(name, () -> source.file().ifPresent(effect))
        .when(
            () -> source.file().filter(file -> file.startsWith(session.folders.own())).isPresent(),
            source.changed);
  }

  private void rename(Path file) {
    JTextField name = Widgets.field("Name", "");
    name.setText(Folders.stemOf(file));
    name.setColumns(24);
    name.selectAll();
    JPanel form = new JPanel(new MigLayout("insets 0, fillx", "[][grow]"));
    Widgets.addRow(form, "Name", name);
    String ending = Folders.endingOf(file);
    Consumer<FormDialog> accept =
        dialog -> {
          String typed = name.getText().strip();
          if (typed.matches("[^\\\\/:*?\"<>|\\p{Cntrl}]+")) {
            dialog.dispose();
            session.source.rename(
                file.resolveSibling(typed.endsWith(ending) ? typed : typed + ending));
          } else {
            dialog.complain("Enter a name without \\ / : * ? \" < > |");
          }
        };
    new FormDialog(panes, "Rename " + Folders.nameOf(file), form, "Rename", accept).open();
  }

  private void delete(Path file) {
    String name = Folders.nameOf(file);
    if (panes.dialogs.confirm(
        "Delete " + name + "? Its runs stay, each with its source.", "Delete")) {
      session.source.delete(
          () -> {
            session.messages.tell("Deleted " + name + ".");
            session.library.rescan();
          });
    }
  }
}
