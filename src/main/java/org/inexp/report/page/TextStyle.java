package org.inexp.report.page;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.inexp.report.image.PdfDrawing;
import org.inexp.report.image.Typeface;
import org.inexp.report.layer.Ink;
import org.inexp.report.text.SafeText;

/** A font, size and colour of a PDF, and the measuring and wrapping of text in them. */
record TextStyle(Typeface typeface, PDType0Font font, float size, Color color) {
  static TextStyle embed(PDDocument pdf, Typeface typeface, float size) throws IOException {
    return new TextStyle(typeface, PdfDrawing.embed(pdf, typeface), size, Ink.TEXT.light());
  }

  float leading() {
    return 1.42f * size;
  }

  TextStyle sized(float value) {
    return new TextStyle(typeface, font, value, color);
  }

  TextStyle colored(Color value) {
    return new TextStyle(typeface, font, size, value);
  }

  /** Returns the text with its accents composed, and no control characters but line feeds. */
  static String settable(String text) {
    return Normalizer.normalize(SafeText.printable(text), Normalizer.Form.NFC)
        .replace("\t", "    ");
  }

  /** Tells whether the embedded font can set a line; otherwise it takes {@link Lettering}. */
  boolean canSet(String line) {
    return line.codePoints().allMatch(point -> font.getCmapLookup().getGlyphId(point) > 0)
        && !Typeface.isRightToLeft(line);
  }

  /** Returns the width of one settable line. */
  float width(String line) {
    try {
      return canSet(line)
          ? font.getStringWidth(line) * size / 1000
          : new Lettering(line, this).width();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns settable lines no wider than the limit, broken at spaces where there are any. */
  List<String> wrap(String text, float limit) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : settable(text).split("\n", -1)) {
      if (width(paragraph) <= limit) {
        lines.add(paragraph.stripTrailing());
        continue;
      }
      int start = 0;
      do {
        int end = lineEnd(paragraph, start, limit);
        lines.add(paragraph.substring(start, end).stripTrailing());
        start = end;
      } while (start < paragraph.length());
    }
    return lines;
  }

  private int lineEnd(String text, int start, float limit) {
    float used = 0;
    int afterSpace = -1;
    for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      used += width(Character.toString(text.codePointAt(at)));
      if (text.charAt(at) == ' ') {
        afterSpace = at + 1;
      } else if (used > limit && at > start) {
        return afterSpace > 0 ? afterSpace : at;
      }
    }
    return text.length();
  }
}
