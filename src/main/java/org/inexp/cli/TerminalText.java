package org.inexp.cli;

import java.util.stream.Collectors;

/** Makes text fit for a terminal. */
final class TerminalText {
  private TerminalText() {}

  /** Keeps users' text from steering the terminal with control characters. */
  static String printable(String text) {
    char[] characters = text.replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }

  /** Breaks long lines between words. An indented line goes on a little further in. */
  static String wrapped(String text, int width) {
    return Columns.of(text) <= width
        ? text
        : text.lines().map(line -> wrappedLine(line, width)).collect(Collectors.joining("\n"));
  }

  private static String wrappedLine(String line, int width) {
    int depth = line.length() - line.stripLeading().length();
    String indent = " ".repeat(depth == 0 ? 0 : Math.min(depth + 2, width / 2));
    StringBuilder broken = new StringBuilder();
    int start = 0;
    int end = Columns.end(line, start, width);
    while (end < line.length()) {
      int space = line.lastIndexOf(' ', end);
      // A word that is too long, such as a path, stays whole.
      space = space > Math.max(start, depth) ? space : line.indexOf(' ', end);
      if (space < 0) {
        break;
      }
      broken.append(line, start, space).append('\n').append(indent);
      start = space + 1;
      end = Columns.end(line, start, width - indent.length());
    }
    return broken.append(line, start, line.length()).toString();
  }
}
