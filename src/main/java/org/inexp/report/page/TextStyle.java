package org.inexp.report.page;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.inexp.report.text.Words;

/** A font, size and colour of a PDF, and the measuring and wrapping of text in them. */
record TextStyle(PDType0Font font, float size, Color color) {
  float leading() {
    return 1.42f * size;
  }

  TextStyle sized(float value) {
    return new TextStyle(font, value, color);
  }

  /** Returns the text with U+FFFD for each character that the font lacks. */
  String settable(String text) {
    StringBuilder result = new StringBuilder();
    Normalizer.normalize(Words.printable(text), Normalizer.Form.NFC)
        .replace("\t", "    ")
        .codePoints()
        .forEach(
            c ->
                result.appendCodePoint(
                    c == '\n' || font.getCmapLookup().getGlyphId(c) > 0 ? c : 0xFFFD));
    return result.toString();
  }

  /** Returns the width of one settable line. */
  float width(String line) {
    try {
      return font.getStringWidth(line) * size / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns settable lines no wider than the limit, broken at spaces where there are any. */
  List<String> wrap(String text, float limit) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : settable(text).split("\n", -1)) {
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
