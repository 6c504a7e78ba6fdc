package org.inexp.workbench;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.problems.Library;
import org.inexp.workbench.problems.Library.Entry;
import org.inexp.workbench.problems.ProblemTree;
import org.inexp.workbench.ui.Column;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Split;
import org.inexp.workbench.ui.Widgets;

/** The tree of problems, above what the open one says about itself. */
final class ProblemsPane extends JPanel {
  private final Session session;
  private final JTextArea name = Widgets.styled("heading", Widgets.paragraph("Problem name"));
  private final JTextArea size = Widgets.styled("small muted", Widgets.paragraph("Problem size"));
  private final JTextArea description = Widgets.styled("small", Widgets.paragraph("Description"));

  ProblemsPane(Session session, FileCommands filing) {
    super(new BorderLayout());
    this.session = session;
    ProblemTree tree = new ProblemTree(session.library, filing::open);
    tree.setComponentPopupMenu(Widgets.popup(filing.tidying));
    JButton fresh = Widgets.link(new Command("New", () -> {}).icon(Glyph.plus()));
    fresh.addActionListener(event -> Widgets.popup(filing.news).show(fresh, 0, fresh.getHeight()));
    // The File menu serves the keyboard, and the first focus goes to the tree.
    fresh.setFocusable(false);
    JPanel header = Widgets.header("Problems", fresh);
    Column about = new Column("insets 6 10 8 8, wrap, gapy 3, hidemode 3");
    about.add(name, "wmin 0");
    about.add(size, "wmin 0");
    about.add(description, "wmin 0");
    add(header, BorderLayout.NORTH);
    add(
        new Split(
            "description",
            Split.Side.BOTTOM,
            210,
            Hairline.below(Widgets.scrolling(tree)),
            Widgets.scrolling(about),
            session.preferences));
    session.source.opened.listen(() -> tree.select(session.source.file()));
    session.source.moved.listen(() -> tree.select(session.source.file()));
    session.source.changed.follow(() -> tree.markUnsaved(session.source.unsavedFiles()));
    // A file that could not be opened must not stay selected as though Run would solve it.
    session.messages.changed.listen(
        () -> {
          if (!session.messages.fault().isEmpty()) {
            tree.select(session.source.file());
          }
        });
    session.diagnosis.changed.follow(this::describe);
    session.library.changed.listen(this::describe);
  }

  private void describe() {
    String fileName = session.source.file().map(Folders::nameOf).orElse("");
    Optional<Inspection> loaded =
        session.diagnosis.inspection().filter(known -> known.fault().isEmpty());
    Optional<Library.Entry> listed =
        session.source.file().flatMap(session.library.library()::entryOf);
    name.setText(loaded.map(Inspection::name).or(() -> listed.map(Entry::title)).orElse(fileName));
    description.setText(
        loaded.map(Inspection::description).or(() -> listed.map(Entry::description)).orElse(""));
    String unloaded =
        session.diagnosis.inspection().isPresent()
            ? "It does not load. The Source tab says why."
            : fileName.isEmpty() ? "" : "Loading…";
    size.setText(
        loaded.map(known -> Widgets.counted(known.dimension(), "variable")).orElse(unloaded));
  }
}
