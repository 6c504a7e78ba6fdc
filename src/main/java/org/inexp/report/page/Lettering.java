package org.inexp.report.page;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.AttributedString;
import java.util.HexFormat;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.inexp.report.image.Typeface;

/**
 * A line that the embedded font cannot set, such as Chinese or Arabic. Java shapes it with the
 * machine's fonts, and the PDF gets its outlines.
 */
final class Lettering {
  /** Curves become lines that stray by at most this many points, far below a printer's dot. */
  private static final double FLATNESS = 0.005;

  private static final FontRenderContext UNROUNDED = new FontRenderContext(null, true, true);

  private final String line;
  private final TextStyle style;
  private final TextLayout layout;

  Lettering(String line, TextStyle style) {
    this.line = line;
    this.style = style;
    Font own = style.typeface().font().deriveFont(style.size());
    Font system = Typeface.SYSTEM.deriveFont(style.size());
    AttributedString text = new AttributedString(line);
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      Font font = own.canDisplay(line.codePointAt(at)) ? own : system;
      text.addAttribute(TextAttribute.FONT, font, at, line.offsetByCodePoints(at, 1));
    }
    layout = new TextLayout(text.getIterator(), UNROUNDED);
  }

  float width() {
    return layout.getAdvance();
  }

  /** Draws the line from a point of its baseline, in the current colour. */
  void draw(PDPageContentStream content, float x, float y) throws IOException {
    content.saveGraphicsState();
    content.transform(Matrix.getTranslateInstance(x, y));
    fillOutline(content);
    addHiddenText(content);
    content.restoreGraphicsState();
  }

  /** Java's y grows down the page and a PDF's up. */
  private void fillOutline(PDPageContentStream content) throws IOException {
    PathIterator path = layout.getOutline(null).getPathIterator(null, FLATNESS);
    if (path.isDone()) {
      return;
    }
    float[] point = new float[6];
    for (; !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> content.moveTo(point[0], -point[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(point[0], -point[1]);
        default -> content.closePath();
      }
    }
    content.fill();
  }

  /** One unseen glyph, as wide as the line, stands for its text in a search or a copy. */
  @SuppressWarnings("deprecation") // PDFBox's own call names the text, and Poppler needs it inline.
  private void addHiddenText(PDPageContentStream content) throws IOException {
    String hex = HexFormat.of().formatHex(line.getBytes(StandardCharsets.UTF_16));
    content.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
    content.beginText();
    content.setFont(style.font(), style.size());
    content.setRenderingMode(RenderingMode.NEITHER);
    content.setHorizontalScaling(100 * Math.max(1, width() / style.width("m")));
    content.showText("m");
    content.endText();
    content.endMarkedContent();
  }
}
