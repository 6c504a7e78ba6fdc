package org.inexp.workbench.editor;

import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.SearchContext;
import org.fife.ui.rtextarea.SearchEngine;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Widgets;

/** Finds text as it is typed, and replaces it. */
final class FindBar extends JPanel {
  private final RSyntaxTextArea area;
  private final JTextField wanted = Widgets.field("Find", "Find");
  private final JTextField replacement = Widgets.field("Replace with", "Replace with");
  private final JCheckBox matchCase = Widgets.named("Match case", new JCheckBox("Aa"));
  private final JLabel count = Widgets.styled("muted", Widgets.named("Matches", new JLabel()));

  FindBar(RSyntaxTextArea area) {
    super(new MigLayout("insets 4 8 4 4, gap 4", "[grow][][][][]8[grow][][]"));
    this.area = area;
    Command previous =
        new Command("Previous match", () -> find(false)).key("shift ENTER").icon(Glyph.previous());
    Command close = new Command("Close", this::close).key("ESCAPE").icon(Glyph.cross());
    add(wanted, "growx, w 60:120");
    add(count);
    add(matchCase);
    add(Widgets.iconTool(previous));
    add(Widgets.iconTool(new Command("Next match", () -> find(true)).icon(Glyph.next())));
    add(replacement, "growx, w 60:120");
    add(Widgets.link(new Command("Replace all", this::replaceAll)));
    add(Widgets.iconTool(close));
    Widgets.bind(this, previous);
    Widgets.bind(this, close);
    matchCase.setToolTipText("Match case");
    matchCase.addActionListener(event -> findAgain());
    wanted.addActionListener(event -> find(true));
    Widgets.onEdit(wanted, this::findAgain);
    setVisible(false);
  }

  void open() {
    String selected = area.getSelectedText();
    if (selected != null && !selected.contains("\n")) {
      wanted.setText(selected);
    }
    setVisible(true);
    wanted.selectAll();
    wanted.requestFocusInWindow();
  }

  void find(boolean forward) {
    int matches = SearchEngine.markAll(area, search(forward)).getMarkedCount();
    SearchEngine.find(area, search(forward));
    count.setText(wanted.getText().isEmpty() ? "" : matches + " found");
  }

  /** Searches from the start of the last match, so that typing on extends it. */
  private void findAgain() {
    area.setCaretPosition(area.getSelectionStart());
    find(true);
  }

  private void replaceAll() {
    count.setText(SearchEngine.replaceAll(area, search(true)).getCount() + " replaced");
  }

  private void close() {
    SearchEngine.markAll(area, new SearchContext(""));
    setVisible(false);
    area.requestFocusInWindow();
  }

  private SearchContext search(boolean forward) {
    SearchContext search = new SearchContext(wanted.getText(), matchCase.isSelected());
    search.setSearchForward(forward);
    search.setSearchWrap(true);
    search.setReplaceWith(replacement.getText());
    return search;
  }
}
