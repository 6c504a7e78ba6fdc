package org.inexp.report.text;

import java.util.regex.Pattern;

/** Makes users' text safe to lay out, without letting it turn into markup or a formula. */
public final class SafeText {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");

  private SafeText() {}

  /** Keeps tabs and line feeds, and replaces what XML and fonts cannot hold by U+FFFD. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.replaceAll("\\R", "\n")
        .codePoints()
        .forEach(point -> result.appendCodePoint(isPrintable(point) ? point : 0xFFFD));
    return result.toString();
  }

  /** Returns the printable text with each run of tabs and line breaks as one space. */
  public static String oneLine(String text) {
    return printable(text).replaceAll("[\\t\\n]+", " ");
  }

  /**
   * Returns one line of at most the given length. The cut is in the middle: ends tell names apart.
   */
  public static String shortened(String text, int length) {
    int[] points = oneLine(text).codePoints().toArray();
    if (points.length <= length) {
      return new String(points, 0, points.length);
    }
    int tail = (length - 1) / 2;
    return new String(points, 0, length - 1 - tail)
        + "…"
        + new String(points, points.length - tail, tail);
  }

  /** Puts an apostrophe before text that a spreadsheet would evaluate. Numbers stay numbers. */
  public static String spreadsheetCell(String text) {
    return FORMULA.matcher(text).lookingAt() && !isNumber(text) ? "'" + text : text;
  }

  /** Tells whether the text is a plain decimal number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static boolean isPrintable(int point) {
    return point == '\n'
        || point == '\t'
        || !(Character.isISOControl(point)
            || Character.getType(point) == Character.SURROGATE
            || point == 0xFFFE
            || point == 0xFFFF);
  }
}
