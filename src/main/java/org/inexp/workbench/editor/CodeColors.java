package org.inexp.workbench.editor;

import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Font;
import javax.swing.UIManager;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.Gutter;
import org.inexp.workbench.ui.Theme;

/** Gives an editor the colours and the font of the window's theme. */
final class CodeColors {
  private CodeColors() {}

  static void apply(RSyntaxTextArea area, Gutter gutter) {
    Font monospaced = UIManager.getFont("monospaced.font");
    Font font =
        FontUtils.getCompositeFont(monospaced.getFamily(), Font.PLAIN, monospaced.getSize() - 1);
    Color paper = plain(UIManager.getColor("Table.background"));
    Color ink = plain(UIManager.getColor("Label.foreground"));

    area.setFont(font);
    area.setSyntaxScheme(scheme(font));
    area.setBackground(paper);
    area.setForeground(ink);
    area.setCaretColor(ink);
    area.setSelectionColor(plain(Theme.color("selection")));
    area.setCurrentLineHighlightColor(Theme.color("currentLine"));
    area.setMarkAllHighlightColor(Theme.color("match"));
    area.setMatchedBracketBGColor(Theme.color("selection"));
    area.setMatchedBracketBorderColor(Theme.color("selection"));

    gutter.setBackground(paper);
    gutter.setBorder(new Gutter.GutterBorder(0, UIScale.scale(8), 0, UIScale.scale(6)));
    gutter.setBorderColor(paper);
    gutter.setLineNumberColor(Theme.color("comment"));
    gutter.setCurrentLineNumberColor(ink);
    gutter.setLineNumberFont(font);
  }

  private static SyntaxScheme scheme(Font font) {
    SyntaxScheme scheme = new SyntaxScheme(font);
    for (int token = 0; token < scheme.getStyleCount(); token++) {
      scheme.setStyle(token, new Style(colorOf(token)));
    }
    return scheme;
  }

  private static Color colorOf(int token) {
    return switch (token) {
      case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.DATA_TYPE ->
          Theme.color("keyword");
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.LITERAL_BACKQUOTE,
          TokenTypes.REGEX ->
          Theme.color("string");
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
          TokenTypes.LITERAL_NUMBER_FLOAT,
          TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
          TokenTypes.LITERAL_BOOLEAN ->
          Theme.color("number");
      case TokenTypes.VARIABLE, TokenTypes.FUNCTION -> Theme.color("key");
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP ->
          Theme.color("comment");
      case TokenTypes.ERROR_STRING_DOUBLE, TokenTypes.ERROR_CHAR, TokenTypes.ERROR_NUMBER_FORMAT ->
          Theme.color("error");
      default -> UIManager.getColor("Label.foreground");
    };
  }

  /** Swing would replace a theme's own kind of colour when the theme changes. */
  private static Color plain(Color color) {
    return new Color(color.getRGB());
  }
}
