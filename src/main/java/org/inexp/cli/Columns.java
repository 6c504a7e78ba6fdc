package org.inexp.cli;

import org.jline.utils.WCWidth;

/** Measures text in a terminal's columns: two for a wide character, none for a combining one. */
final class Columns {
  private Columns() {}

  static int of(String text) {
    int columns = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      columns += of(text.codePointAt(at));
    }
    return columns;
  }

  /** A control character counts as one, since {@link TerminalText#printable} shows it as "?". */
  private static int of(int point) {
    return point < 0x7F || Character.isISOControl(point) ? 1 : WCWidth.wcwidth(point);
  }

  /** Returns the index up to which the text fits into some columns, from a given index on. */
  static int end(String text, int start, int columns) {
    int end = start;
    for (int left = columns; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      left -= of(text.codePointAt(end));
      if (left < 0) {
        break;
      }
    }
    return end;
  }

  /** Returns as much of the text's beginning as fits. */
  static String cut(String text, int columns) {
    return text.substring(0, end(text, 0, columns));
  }
}
