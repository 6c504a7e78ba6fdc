package org.inexp.input.data;

import java.io.IOException;
import java.io.Reader;

/**
 * How much a text holds. Counting is cheap beside parsing, and lets a table's numbers go straight
 * into one array.
 *
 * @param lines those that are not blank
 */
record TextSize(long lines, long characters) {
  static TextSize of(Reader text) throws IOException {
    char[] buffer = new char[1 << 14];
    long lines = 0;
    long characters = 0;
    boolean filled = false;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      characters += count;
      for (int at = 0; at < count; at++) {
        char c = buffer[at];
        if (c > ' ') {
          filled = true;
        } else if (filled && (c == '\n' || c == '\r')) {
          lines++;
          filled = false;
        }
      }
    }
    return new TextSize(filled ? lines + 1 : lines, characters);
  }

  /** Returns the most rows that there can be below some rows, if each has that many cells. */
  long mostRows(int above, int cells) {
    return Math.max(0, Math.min(lines - above, (characters + 1) / Math.max(1, cells)));
  }
}
