package org.inexp.workbench.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SyntaxConstants;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Theme;
import org.inexp.workbench.ui.Widgets;

/** Source text with line numbers and syntax colours, in the window's theme. */
public final class CodeArea extends RTextScrollPane {

  private final RSyntaxTextArea area;

  public CodeArea(String name) {
    this(Widgets.named(name, new RSyntaxTextArea()));
  }

  private CodeArea(RSyntaxTextArea area) {
    super(area);
    this.area = area;
    area.setTabSize(2);
    area.setTabsEmulated(true);
    area.setHyperlinksEnabled(false);

    area.setAnimateBracketMatching(false);
    area.setMargin(UIScale.scale(new Insets(4, 4, 4, 4)));
    // That popup would show the matching line as HTML.
    area.setShowMatchedBracketPopup(false);
    setBorder(BorderFactory.createEmptyBorder());
    applyTheme();
    addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(this::applyTheme));
  }

  public RSyntaxTextArea area() {
    return area;
  }

  /** Shows another file, from its top and with nothing to undo. */
  public void load(Path file, String text) {
    area.setSyntaxEditingStyle(
        Folders.isPlugin(file)
            ? SyntaxConstants.SYNTAX_STYLE_JAVASCRIPT
            : SyntaxConstants.SYNTAX_STYLE_JSON_WITH_COMMENTS);

    area.setText(text);
    area.setCaretPosition(0);
    area.discardAllEdits();
  }

  /** Replaces the text in one step that can be undone, and keeps the caret near where it was. */
  void replace(String text) {
    int caret = area.getCaretPosition();
    area.beginAtomicEdit();
    area.setText(text);
    area.endAtomicEdit();
    area.setCaretPosition(Math.min(caret, text.length()));
  }

  /** Puts the caret at a line and column, which count from 1, or as near as the text allows. */
  void goTo(int line, int column) {
    Element found = lineAt(line);
    int offset = found.getStartOffset() + Math.max(column - 1, 0);
    area.setCaretPosition(Math.min(offset, found.getEndOffset() - 1));
    area.requestFocusInWindow();
  }

  /** Tints the lines that have faults, and no others. */
  void markFaults(List<Integer> lines) {
    area.removeAllLineHighlights();
    for (int line : lines) {
      try {
        int index = area.getLineOfOffset(lineAt(line).getStartOffset());
        area.addLineHighlight(index, Theme.color("errorBackground"));
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }
    // The caret's own tint would cover the mark.
    area.setHighlightCurrentLine(lines.isEmpty());
  }

  private Element lineAt(int line) {
    Element lines = area.getDocument().getDefaultRootElement();
    return lines.getElement(Math.max(0, Math.min(line, lines.getElementCount()) - 1));
  }

  private void applyTheme() {
    CodeColors.apply(area, getGutter());
  }
}
