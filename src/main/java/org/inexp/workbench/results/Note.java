package org.inexp.workbench.results;

import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.inexp.workbench.ui.Widgets;

/** A muted line under a table, which says how to read it. */
final class Note extends JPanel {
  private final JTextArea text;

  Note(String name) {
    super(new MigLayout("insets 4 10 4 10, fillx"));
    Widgets.styled("paper", this);
    text = Widgets.styled("muted", Widgets.paragraph(name));
    text.setFocusable(false);
    add(text, "growx, wmin 0");
  }

  void setText(String words) {
    text.setText(words);
  }
}
