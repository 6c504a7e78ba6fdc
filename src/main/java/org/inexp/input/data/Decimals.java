package org.inexp.input.data;

import com.fasterxml.jackson.core.io.NumberInput;

/** Parses plain decimal numbers, and none of Java's other spellings such as 1f or 0x1p3. */
final class Decimals {
  private Decimals() {}

  /** Returns the number in text[from, to), or NaN if it is none. "inf" is a number. */
  static double parse(char[] text, int from, int to) {
    int start = afterSign(text, from, to);
    int at = afterDigits(text, start, to);
    int digits = at - start;
    if (at < to && text[at] == '.') {
      int end = afterDigits(text, at + 1, to);
      digits += end - at - 1;
      at = end;
    }
    if (digits == 0) {
      return infinity(text, from, start, to);
    }
    if (at < to && (text[at] == 'e' || text[at] == 'E')) {
      int exponent = afterSign(text, at + 1, to);
      at = afterDigits(text, exponent, to);
      if (at == exponent) {
        return Double.NaN;
      }
    }
    return at == to ? NumberInput.parseDouble(text, from, to - from, true) : Double.NaN;
  }

  /**
   * Returns text[from, to) if it is a few plain digits, as most cells of some tables are; or −1.
   */
  static int parseShort(char[] text, int from, int to) {
    int value = to > from && to - from <= 9 ? 0 : -1;
    for (int at = from; at < to && value >= 0; at++) {
      value = text[at] >= '0' && text[at] <= '9' ? 10 * value + (text[at] - '0') : -1;
    }
    return value;
  }

  static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** Also accepts Fortran's exponent, as in 1.5D+02. */
  static double parseFortran(String text) {
    return parse(text.replace('D', 'e').replace('d', 'e'));
  }

  static int afterSign(char[] text, int from, int to) {
    return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
  }

  static int afterDigits(char[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
  }

  private static double infinity(char[] text, int from, int start, int to) {
    String word = new String(text, start, to - start);
    if (!word.equalsIgnoreCase("inf") && !word.equalsIgnoreCase("infinity")) {
      return Double.NaN;
    }
    return text[from] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }
}
