package org.inexp.input.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.input.text.Words;

/** Finds, from a table's first rows, where its title, its header and its data are. */
final class TableLayout {
  private final DataFile file;
  private final Dialect dialect;
  private final List<SampleRow> rows;
  private final BitSet numericColumns = new BitSet();
  private final List<String> wantedNames;
  private final boolean headerStated;
  private final int usualWidth;
  private final int header;
  private final int firstData;

  TableLayout(DataFile file, Sample sample, Dialect dialect, ColumnSelection selection) {
    this.file = file;
    this.dialect = dialect;
    this.wantedNames = selection.names().stream().map(TableColumns::key).toList();
    this.headerStated = selection.header().isPresent();
    this.rows = SampleRow.split(file, sample.text(), dialect);
    List<SampleRow> withNumbers = rows.stream().filter(row -> !row.numbers().isEmpty()).toList();
    usualWidth = SampleRow.usualWidth(withNumbers.isEmpty() ? rows : withNumbers);
    findNumericColumns(
        withNumbers.stream().filter(row -> row.cells().size() >= usualWidth).toList());
    padShortHeader();
    header = selection.header().orElse(true) ? findHeader() : -1;
    int first = header + 1;
    while (header < 0 && first < rows.size() && isTitle(rows.get(first))) {
      first++;
    }
    firstData = first;
  }

  private void findNumericColumns(List<SampleRow> fullRows) {
    for (int j = 0; j < usualWidth; j++) {
      int numbers = 0;
      for (SampleRow row : fullRows) {
        numbers += row.numbers().get(j) ? 1 : 0;
      }
      numericColumns.set(j, numbers > 0 && 2 * numbers >= fullRows.size());
    }
  }

  private boolean isData(SampleRow row) {
    return !numericColumns.isEmpty() && numericColumns.stream().allMatch(row.numbers()::get);
  }

  /** R's write.table gives its column of row names no cell in the header. */
  private void padShortHeader() {
    if (usualWidth < 3 || rows.size() < 2 || !isData(rows.get(1))) {
      return;
    }
    SampleRow first = rows.get(0);
    if (first.isText()
        && !first.comment()
        && first.count() == usualWidth - 1
        && (!numericColumns.get(0) || countsRows(rows.subList(1, rows.size()), 0, 1))) {
      List<String> padded = new ArrayList<>(first.cells());
      padded.add(0, "");
      rows.set(0, new SampleRow(first.line(), padded, first.numbers(), usualWidth, false));
    }
  }

  private static boolean countsRows(List<SampleRow> rows, int column, int from) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(from + i)));
  }

  /** Returns the best of the rows up to the first row of data, or −1 if none can be the header. */
  private int findHeader() {
    int best = -1;
    int bestMerit = -1;
    for (int i = 0; i < rows.size(); i++) {
      SampleRow row = rows.get(i);
      if (row.cells().size() >= usualWidth
          && (headerStated || holdsWantedNames(row) || looksLikeNames(i))) {
        int merit = merit(i);
        // In one column a title looks just like a header, and stands above it.
        if (merit > bestMerit || (usualWidth == 1 && row.isText() && !numericColumns.isEmpty())) {
          best = i;
          bestMerit = merit;
        }
      }
      if (isData(row) || (best >= 0 && numericColumns.isEmpty())) {
        break;
      }
    }
    return best;
  }

  private boolean holdsWantedNames(SampleRow row) {
    return !wantedNames.isEmpty()
        && row.cells().stream().map(TableColumns::key).toList().containsAll(wantedNames);
  }

  private boolean looksLikeNames(int index) {
    SampleRow row = rows.get(index);
    // NumPy writes its header as the last comment, where Octave writes "columns: 3".
    boolean last = index + 1 < rows.size() && !rows.get(index + 1).comment();
    if (row.comment() && (!last || row.cell(0).contains(":"))) {
      return false;
    }
    long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    boolean maybeProse = row.comment() || dialect.isBlanks();
    boolean fits = !maybeProse || row.cells().size() == usualWidth;
    return (row.isText() && fits && 2 * filled >= usualWidth)
        || (row.cell(0).isEmpty() && row.countsUp(1, 0));
  }

  /** Each sign of a header outweighs all the later ones together. */
  private int merit(int index) {
    SampleRow row = rows.get(index);
    if (isData(row)) {
      return 0;
    }
    boolean fits = row.cells().size() <= rows.get(rows.size() - 1).count();
    boolean complete = row.cells().stream().skip(1).noneMatch(String::isEmpty);
    boolean afterBlank = index > 0 && rows.get(index - 1).line() < row.line() - 1;
    return (holdsWantedNames(row) ? 16 : 0)
        + (row.isText() ? 8 : 0)
        + (fits ? 4 : 0)
        + (complete ? 2 : 0)
        + (afterBlank ? 1 : 0);
  }

  private boolean isTitle(SampleRow row) {
    boolean oneText = row.cells().size() == 1 || dialect.isBlanks();
    return row.comment() || (row.isText() && oneText && row.cells().size() != usualWidth);
  }

  /** Tells the user of each thing that was assumed. */
  void announce() {
    int skipped = header >= 0 ? header : firstData;
    if (skipped > 0) {

      file.notice(
          "Skipped %s above the table, from %s."
              .formatted(
                  Words.count(skipped, "line"),
                  Words.quote(String.join(" ", rows.get(0).cells()))));
    }
    if (header >= 0 && !headerStated && mayBeData(rows.get(header))) {
      SampleRow row = rows.get(header);
      file.notice(
          "Line %s (%s) is read as column names, not as data."
              .formatted(row.line(), Words.list(row.cells())));
    }
    if (header < 0 && firstData < rows.size()) {
      announceWithoutHeader(rows.get(firstData));
    }
  }

  /** The lone name of a column may be its first number, mistyped. */
  private boolean mayBeData(SampleRow row) {
    return isData(row) || (usualWidth == 1 && row.cell(0).chars().anyMatch(Character::isDigit));
  }

  private void announceWithoutHeader(SampleRow first) {
    if (!headerStated && mayBeNames(first)) {
      file.notice(
          "Line %s (%s) is read as data. If it holds column names, remove it."
              .formatted(first.line(), Words.list(first.cells())));
    }
    if (first.count() > first.cells().size()) {
      file.notice("The empty cells at the end of the rows are left out.");
    }
  }

  /** Years may name columns, and pandas numbers them from 0. */
  private boolean mayBeNames(SampleRow first) {
    if (!first.cell(0).matches("0|[12]\\d{3}")
        || !first.countsUp(0, Integer.parseInt(first.cell(0)))) {
      return false;
    }
    List<SampleRow> below = rows.subList(firstData + 1, rows.size());
    return switch (usualWidth) {
      case 1 -> below.size() > 2 && below.stream().allMatch(row -> row.hasFraction(0));
      case 2 -> below.stream().anyMatch(row -> row.hasFraction(0) || row.hasFraction(1));
      default -> true;
    };
  }

  Dialect dialect() {
    return dialect;
  }

  int width() {
    return header >= 0 ? rows.get(header).cells().size() : usualWidth;
  }

  /** Returns one name for each column, or none if there is no header. */
  List<String> names() {
    return header >= 0 ? rows.get(header).cells() : List.of();
  }

  /** Returns the last line above the data, or 0. */
  int lastLineAbove() {
    if (firstData > 0) {
      return rows.get(firstData - 1).line();
    }
    return rows.isEmpty() ? 0 : rows.get(0).line() - 1;
  }

  int rowsAbove() {
    return firstData;
  }

  List<SampleRow> dataRows() {
    return rows.subList(firstData, rows.size());
  }

  boolean isNumeric(int column) {
    return numericColumns.get(column);
  }

  /** Tells whether a column has neither a name nor, so far, a value: a gap in a spreadsheet. */
  boolean isGap(int column) {
    return isUnnamed(column) && dataRows().stream().allMatch(row -> row.cell(column).isEmpty());
  }

  /** Tells whether the first column holds row names, which R and pandas leave unnamed. */
  boolean hasRowNames() {
    return isUnnamed(0) && !isGap(0) && dataRows().stream().noneMatch(row -> row.hasFraction(0));
  }

  /** Tells whether a column begins by counting the rows, from 0 or 1. */
  boolean countsRows(int column) {
    List<SampleRow> data = dataRows();
    return data.size() > 2 && (countsRows(data, column, 0) || countsRows(data, column, 1));
  }

  private boolean isUnnamed(int column) {
    return header >= 0 && rows.get(header).cell(column).isEmpty();
  }
}
