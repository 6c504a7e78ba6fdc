package org.inexp.report.image;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.inexp.report.chart.Chart;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;

/** Draws a figure as PDF vectors, with its words as text in an embedded font. */
public final class PdfDrawing {
  private PdfDrawing() {}

  /** Embeds the glyphs of a typeface that the document comes to use. */
  public static PDType0Font embed(PDDocument document, Typeface typeface) throws IOException {
    try (InputStream in = typeface.open()) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would change widths, and what a search for the text finds.
      font.setEnableGsub(false);
      return PDType0Font.load(document, font, true);
    }
  }

  /** Returns a drawing to place on a page. The font is the document's {@link Typeface#REGULAR}. */
  public static PDFormXObject of(
      Figure figure,
      ChartStyle style,
      int width,
      int height,
      PDDocument document,
      PDFont font,
      MissingGlyphs missing)
      throws IOException {
    PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
    Font layout = Typeface.of(figure);
    missing.check(figure.words(), layout);
    try (OneFont drawer = new OneFont(font)) {
      // Without a drawer, words become outlines.
      if (!layout.equals(Typeface.SYSTEM)) {
        graphics.setFontTextDrawer(drawer);
      }
      Chart.draw(figure, style.withFont(layout), graphics, width, height);
      graphics.dispose();
    }
    return graphics.getXFormObject();
  }

  /** Writes a PDF whose one page is the figure, as LaTeX includes it. */
  public static void write(
      Figure figure,
      ChartStyle style,
      int width,
      int height,
      MissingGlyphs missing,
      OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        PDFont font = embed(document, Typeface.REGULAR);
        content.drawForm(of(figure, style, width, height, document, font, missing));
      }
      document.save(out);
    }
  }

  private static final class OneFont extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont font;

    OneFont(PDFont font) {
      this.font = font;
    }

    @Override
    protected PDFont mapFont(Font wanted, IFontTextDrawerEnv environment) {
      return font;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
      return true;
    }
  }
}
