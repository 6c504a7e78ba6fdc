package org.inexp.input.data;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How a table's cells are set apart.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param paddedQuotes whether spaces stand between a separator and a quote
 */
record Dialect(char separator, boolean paddedQuotes) {
  static final Dialect COMMAS = new Dialect(',', false);
  private static final Dialect BLANKS = new Dialect(' ', false);

  /** In order of preference where they do equally well. */
  private static final String SEPARATORS = ",;\t|";

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");

  /** Finds the separator under which most of a sample's characters belong to numbers. */
  static Dialect of(DataFile file, Sample sample) {
    String text = sample.text();
    Dialect best = COMMAS;
    Fit bestFit = Fit.NONE;
    boolean first = true;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      if (text.indexOf(separator) >= 0) {
        boolean padded = text.contains(separator + " \"") || text.contains("\" ");
        Dialect dialect = new Dialect(separator, separator != '\t' && padded);
        Fit fit = Fit.of(SampleRow.split(file, text, dialect));
        if (fit.digits > bestFit.digits || first) {
          best = dialect;
          bestFit = fit;
        }
        first = false;
      }
    }
    boolean hasBlanks = text.indexOf(' ') >= 0 || text.indexOf('\t') >= 0;
    if (!hasBlanks || !Fit.of(SampleRow.split(file, text, BLANKS)).displaces(bestFit)) {
      return best;
    }
    if (text.contains("\t\t")) {
      file.notice("Several tabs in a row are read as one, since the rows are uneven otherwise.");
    }
    return BLANKS;
  }

  /** Where a vector is expected, lines such as 1,5 are one column with decimal commas. */
  static Dialect ofVector(DataFile file, Sample sample) {
    List<String> lines = sample.lines().stream().map(String::strip).toList();
    List<String> withComma = lines.stream().filter(line -> line.contains(",")).toList();
    if (!withComma.isEmpty()
        && withComma.stream().allMatch(line -> DECIMAL_COMMA.matcher(line).matches())
        && lines.stream().filter(NumberCells::isNumber).count() > 1) {
      file.notice("It is read as one column of numbers with decimal commas.");
      return new Dialect(';', false);
    }
    return of(file, sample);
  }

  boolean isBlanks() {
    return separator == ' ';
  }

  /**
   * How well a separator splits a sample.
   *
   * @param digits the characters in cells that are numbers
   * @param even whether all rows from the first row of data on have equally many cells
   * @param headed whether a row of as many names stands just above them
   * @param pure whether they hold nothing but numbers
   */
  private record Fit(long digits, boolean even, boolean headed, boolean pure) {
    static final Fit NONE = new Fit(0, false, false, false);

    static Fit of(List<SampleRow> rows) {
      List<SampleRow> numeric =
          rows.stream().filter(row -> row.count() > 1 && !row.numbers().isEmpty()).toList();
      long digits = 0;
      for (SampleRow row : numeric) {
        for (int j = 0; j < row.cells().size(); j++) {
          digits += row.numbers().get(j) ? row.cell(j).length() : 0;
        }
      }
      if (digits == 0) {
        return NONE;
      }
      int width = SampleRow.usualWidth(numeric);
      int first = 0;
      while (rows.get(first).cells().size() != width || rows.get(first).numbers().isEmpty()) {
        first++;
      }
      int count = rows.get(first).count();
      boolean even = true;
      boolean pure = true;
      for (SampleRow row : rows.subList(first, rows.size())) {
        even &= row.count() == count;
        pure &= row.numbers().cardinality() == row.cells().size();
      }
      boolean headed =
          first > 0 && rows.get(first - 1).isText() && rows.get(first - 1).count() == count;
      return new Fit(digits, even, headed, pure);
    }

    /**
     * Blanks also stand in dates, names and titles, so more digits alone do not decide for them.
     */
    boolean displaces(Fit other) {
      if (other.even) {
        return even && digits > other.digits && !other.headed && (headed || pure);
      }
      return digits > other.digits || (digits == other.digits && even && pure);
    }
  }
}
