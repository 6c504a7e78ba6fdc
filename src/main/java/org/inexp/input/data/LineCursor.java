package org.inexp.input.data;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;

/** Steps through the lines of a text and splits each at its blanks. Any line end will do. */
final class LineCursor {
  private final DataFile file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int filled;
  private boolean afterReturn;

  private char[] line = new char[128];
  private int length;
  private int number;
  private int[] edges = new int[32];
  private int edgeCount;

  LineCursor(DataFile file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Moves to the next line, blank or not, without splitting it. */
  boolean advance() throws IOException {
    length = 0;
    number++;
    while (position < filled || fill()) {
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return true;
      }
      if (length == line.length) {
        grow();
      }
      line[length++] = c;
    }
    number -= length > 0 ? 0 : 1;
    return length > 0;
  }

  /** Moves to the next line that has a token and does not begin with the comment mark. */
  boolean next(char commentMark) throws IOException {
    while (advance()) {
      split();
      if (count() > 0 && line[start(0)] != commentMark) {
        return true;
      }
    }
    return false;
  }

  private boolean fill() throws IOException {
    position = 0;
    filled = reader.read(buffer);
    return filled > 0;
  }

  private void grow() {
    if (length >= Limits.LINE_LENGTH) {
      throw place()
          .fault(
              "The line is longer than the limit of %s characters. Is this a text file?"
                  .formatted(Limits.grouped(Limits.LINE_LENGTH)));
    }
    line = Arrays.copyOf(line, 2 * length);
  }

  void split() {
    edgeCount = 0;
    for (int at = 0; at <= length; at++) {
      boolean blank = at == length || isBlank(line[at]);
      if (blank == (edgeCount % 2 == 1)) {
        if (edgeCount == edges.length) {
          edges = Arrays.copyOf(edges, 2 * edgeCount);
        }
        edges[edgeCount++] = at;
      }
    }
  }

  /** Counts control characters too, such as the end-of-file mark of DOS. */
  static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\uFEFF';
  }

  /** Returns the number of tokens. */
  int count() {
    return edgeCount / 2;
  }

  int start(int token) {
    return edges[2 * token];
  }

  int end(int token) {
    return edges[2 * token + 1];
  }

  char charAt(int at) {
    return line[at];
  }

  String token(int token) {
    return new String(line, start(token), end(token) - start(token));
  }

  String text() {
    return new String(line, 0, length);
  }

  /** Reads the characters [from, to) of the line as a finite number. */
  double finite(int from, int to) {
    double value = Decimals.parse(line, from, to);
    if (Double.isFinite(value)) {
      return value;
    }
    String text = new String(line, from, to - from);
    value = Decimals.parseFortran(text);
    if (!Double.isFinite(value)) {
      throw placeAt(from).fault(Words.quote(text) + " is not a finite number.");
    }
    return value;
  }

  double finite(int token) {
    return finite(start(token), end(token));
  }

  /** Reads the characters [from, to) as a whole number in a range. */
  int whole(int from, int to, String what, int least, int most) {
    double value = Decimals.parse(line, from, to);
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw placeAt(from)
          .fault(
              "The %s is %s, but it must be a whole number from %s to %s."
                  .formatted(what, Words.quote(new String(line, from, to - from)), least, most));
    }
    return (int) value;
  }

  int whole(int token, String what, int least, int most) {
    return whole(start(token), end(token), what, least, most);
  }

  /** Returns the line's number, from 1. */
  int number() {
    return number;
  }

  Place place() {
    return file.place(number, 0);
  }

  Place placeAt(int character) {
    return file.place(number, character + 1);
  }
}
