package org.inexp.report.page;

import java.awt.Color;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.inexp.report.image.MissingGlyphs;
import org.inexp.report.image.Typeface;
import org.inexp.report.text.SafeText;

/**
 * A4 pages that fill from the top. Places are in points from the left margin, and down from the
 * cursor.
 */
final class Pages implements Closeable {
  private static final float MARGIN = 56;
  static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
  private static final float TOP = PDRectangle.A4.getHeight() - MARGIN;
  private static final float BOTTOM = MARGIN + 4;

  private final PDDocument document;
  private final String footer;
  private final TextStyle footerStyle;
  private final MissingGlyphs missing;
  private PDPageContentStream content;
  private float cursor = TOP;

  Pages(PDDocument document, String title, TextStyle footerStyle, MissingGlyphs missing)
      throws IOException {
    this.document = document;
    this.footer = TextStyle.settable(SafeText.shortened(title, 60));
    this.footerStyle = footerStyle;
    this.missing = missing;
    content = newPage(document);
  }

  /** Starts a new page unless this one has the height left, and tells whether it did. */
  boolean need(float height) throws IOException {
    if (cursor - height >= BOTTOM || cursor == TOP) {
      return false;
    }
    close();
    content = newPage(document);
    cursor = TOP;
    return true;
  }

  /** Returns the height that this page has left. */
  float room() {
    return cursor - BOTTOM;
  }

  void down(float height) {
    cursor -= height;
  }

  /** Leaves a space, except at the top of a page. */
  void space(float height) {
    if (cursor != TOP) {
      down(height);
    }
  }

  /** Sets wrapped text, going on to new pages as needed. */
  void flow(String text, TextStyle style) throws IOException {
    for (String line : style.wrap(text, WIDTH)) {
      need(style.leading());
      text(line, style, 0, 0);
      down(style.leading());
    }
  }

  /** Sets lines one under the other. The cursor stays. */
  void lines(List<String> lines, TextStyle style, float left, float top) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), style, left, top + i * style.leading());
    }
  }

  void text(String line, TextStyle style, float left, float top) throws IOException {
    float baseline = cursor - top - 1.05f * style.size();
    content.setNonStrokingColor(style.color());
    if (!style.canSet(line)) {
      missing.check(line, style.typeface().font(), Typeface.SYSTEM);
      new Lettering(line, style).draw(content, MARGIN + left, baseline);
      return;
    }
    content.beginText();
    content.setFont(style.font(), style.size());
    content.newLineAtOffset(MARGIN + left, baseline);
    content.showText(line);
    content.endText();
  }

  void box(Color color, float left, float top, float width, float height) throws IOException {
    content.setNonStrokingColor(color);
    content.addRect(MARGIN + left, cursor - top - height, width, height);
    content.fill();
  }

  /** Sets a drawing at the full width, and moves below it. */
  void drawing(PDFormXObject form) throws IOException {
    float scale = WIDTH / form.getBBox().getWidth();
    down(scale * form.getBBox().getHeight());
    content.saveGraphicsState();
    content.transform(new Matrix(scale, 0, 0, scale, MARGIN, cursor));
    content.drawForm(form);
    content.restoreGraphicsState();
  }

  /** Ends the current page with its footer. */
  @Override
  public void close() throws IOException {
    cursor = MARGIN - 14;
    String number = Integer.toString(document.getNumberOfPages());
    text(footer, footerStyle, 0, 0);
    text(number, footerStyle, WIDTH - footerStyle.width(number), 0);
    content.close();
  }

  private static PDPageContentStream newPage(PDDocument document) throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }
}
