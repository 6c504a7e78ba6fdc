package org.inexp.input.data;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, which has either decimal points or decimal commas throughout. A
 * cell such as 1,234 is doubtful, since its mark may set thousands apart; other cells settle it.
 */
final class NumberCells {
  private static final char NONE = 0;
  private static final int LONGEST_GROUPED = 40;
  private static final String LEAD = "[+-]?[1-9]\\d{0,2}";
  private static final Pattern SPACES_GROUP =
      Pattern.compile(LEAD + "([ \u00a0\u2009\u202f'’]\\d{3})+([.,]\\d+)?");
  private static final Pattern COMMAS_GROUP = Pattern.compile(LEAD + "(,\\d{3})+(\\.\\d+)?");
  private static final Pattern POINTS_GROUP = Pattern.compile(LEAD + "(\\.\\d{3})+(,\\d+)?");
  private static final Pattern FORTRAN = Pattern.compile("[+-]?\\d*\\.\\d+[dD][+-]\\d+");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "nan", "null", "?", "#n/a", "<na>");

  private final char declared;
  private char cellMark;
  private boolean cellDoubtful;

  private char mark;
  private boolean certain;
  private String example = "";
  private @Nullable Place examplePlace;

  NumberCells(Optional<Character> declaredMark) {
    declared = declaredMark.orElse(NONE);
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(
        new NumberCells(Optional.empty()).parse(text.toCharArray(), 0, text.length()));
  }

  /**
   * Tells whether a cell is empty, or holds a word for a missing value or a spreadsheet's error.
   */
  static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT))
        || (text.startsWith("#") && (text.endsWith("!") || text.endsWith("?")));
  }

  /** Returns a cell's number, or NaN if it has none. */
  double read(CellCursor cells, int cell) {
    int whole = Decimals.parseShort(cells.characters(), cells.start(cell), cells.end(cell));
    return whole >= 0 ? whole : readMarked(cells, cell);
  }

  private double readMarked(CellCursor cells, int cell) {
    double value = parse(cells.characters(), cells.start(cell), cells.end(cell));
    if (cellMark == NONE
        || Double.isNaN(value)
        || (cellMark == mark && (certain || cellDoubtful))) {
      return value;
    }
    if (declared != NONE && cellMark != declared) {
      throw cells
          .place(cell)
          .fault(
              "%s does not fit \"decimal\": \"%s\"."
                  .formatted(Words.quote(cells.text(cell)), declared));
    }
    if (examplePlace != null && cellMark != mark) {
      throw cells
          .place(cell)
          .fault(
              ("%s and %s on line %s disagree on the decimal mark. Write all numbers one way,"
                      + " without thousands separators, or set \"decimal\" in the data block.")
                  .formatted(
                      Words.quote(cells.text(cell)), Words.quote(example), examplePlace.line()));
    }
    mark = cellMark;
    certain = !cellDoubtful || declared != NONE;
    example = cells.text(cell);
    examplePlace = cells.place(cell);
    return value;
  }

  /** Deals with a table in which every mark was doubtful. */
  void finish(DataFile file, char separator) {
    if (certain || examplePlace == null) {
      return;
    }
    if (separator == ';') {
      file.notice(
          ("The mark in %s (line %s, column %s) is read as a decimal mark. If it sets thousands"
                  + " apart, save the numbers without it.")
              .formatted(Words.quote(example), examplePlace.line(), examplePlace.column()));
    } else if (mark == ',') {
      throw examplePlace.fault(
          ("The comma in %s may be a decimal mark or a thousands separator. Save the numbers"
                  + " without it, or set \"decimal\" to \",\" or \".\" in the data block.")
              .formatted(Words.quote(example)));
    }
  }

  private double parse(char[] text, int from, int to) {
    int first = Decimals.afterSign(text, from, to);
    int at = Decimals.afterDigits(text, first, to);
    cellMark = at < to && (text[at] == '.' || text[at] == ',') ? text[at] : NONE;
    if (cellMark == NONE) {
      double value = Decimals.parse(text, from, to);
      return Double.isNaN(value) ? parseFormatted(text, from, to) : value;
    }
    // "4," is the remnant of a list, not a number.
    if (cellMark == ',' && Decimals.afterDigits(text, at + 1, to) == at + 1) {
      return Double.NaN;
    }
    cellDoubtful =
        to - at == 4
            && at > first
            && at - first <= 3
            && text[first] != '0'
            && Decimals.afterDigits(text, at + 1, to) == to;
    if (cellDoubtful && declared != NONE && cellMark != declared) {
      return parseFormatted(text, from, to);
    }
    text[at] = '.';
    double value = Decimals.parse(text, from, to);
    text[at] = cellMark;
    return Double.isNaN(value) ? parseFormatted(text, from, to) : value;
  }

  /**
   * Reads the typographic minus, Fortran's exponent, and thousands separators that can be nothing
   * else.
   */
  private double parseFormatted(char[] characters, int from, int to) {
    if (to == from || to - from > LONGEST_GROUPED || !Character.isDigit(characters[to - 1])) {
      return Double.NaN;
    }
    String text = new String(characters, from, to - from);
    if (text.contains("−")) {
      return parse(text.replace('−', '-').toCharArray(), 0, text.length());
    }
    cellDoubtful = false;
    if (FORTRAN.matcher(text).matches()) {
      return Decimals.parseFortran(text);
    }
    if (SPACES_GROUP.matcher(text).matches()) {
      cellMark = text.contains(",") ? ',' : text.contains(".") ? '.' : NONE;
    } else if (COMMAS_GROUP.matcher(text).matches()) {
      cellMark = '.';
    } else if (POINTS_GROUP.matcher(text).matches()) {
      cellMark = ',';
    } else {
      return Double.NaN;
    }
    String others = cellMark == ',' ? "[^-\\d,]" : "[^-\\d.]";
    return Decimals.parse(text.replaceAll(others, "").replace(',', '.'));
  }
}
