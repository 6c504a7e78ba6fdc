package org.inexp.input.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.inexp.input.text.Words;

/** Finds, from a table's first rows, where its title, its header and its data are. */
final class TableLayout {
  /**
   * A row of the sample that is not blank.
   *
   * @param cells without the empty ones at the end
   * @param numbers which cells hold a number
   * @param count the number of cells, the empty ones included
   * @param comment whether it began with "# "
   */
  record Row(int line, List<String> cells, BitSet numbers, int count, boolean comment) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    boolean isText() {
      return numbers.isEmpty() && !cells.stream().allMatch(NumberCells::isMissing);
    }
  }

  private final DataFile file;
  private final Dialect dialect;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet numericColumns = new BitSet();
  private final List<String> wantedNames;
  private final int usualWidth;
  private final int header;
  private final int firstData;

  TableLayout(DataFile file, Sample sample, Dialect dialect, Selection selection) {
    this.file = file;
    this.dialect = dialect;
    this.wantedNames = selection.names().stream().map(Words::fold).toList();
    dialect.forEachRow(file, String.join("\n", sample.lines()), this::addRow);
    List<Row> withNumbers = rows.stream().filter(row -> !row.numbers().isEmpty()).toList();
    usualWidth = usualWidth(withNumbers.isEmpty() ? rows : withNumbers);
    findNumericColumns(
        withNumbers.stream().filter(row -> row.cells().size() >= usualWidth).toList());
    padShortHeader();
    header = selection.header().orElse(true) ? findHeader(selection.header().isPresent()) : -1;
    int first = header + 1;
    while (header < 0 && first < rows.size() && isTitle(rows.get(first))) {
      first++;
    }
    firstData = first;
  }

  private void addRow(Cells cells) {
    List<String> texts = cells.texts();
    if (rows.isEmpty() && texts.get(0).startsWith("sep=")) {
      return;
    }
    // NumPy writes its header as a comment.
    boolean comment = texts.get(0).startsWith("# ");
    if (comment) {
      texts.set(0, texts.get(0).substring(2));
    } else if (dialect.separator() == ' ' && texts.size() > 1 && texts.get(0).equals("#")) {
      comment = true;
      texts.remove(0);
    }
    BitSet numbers = new BitSet();
    if (!comment) {
      IntStream.range(0, texts.size())
          .filter(j -> NumberCells.isNumber(texts.get(j)))
          .forEach(numbers::set);
    }
    rows.add(new Row(cells.line(), texts, numbers, cells.count(), comment));
  }

  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(
            Map.Entry.<Integer, Integer>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private void findNumericColumns(List<Row> fullRows) {
    int[] numbers = new int[usualWidth];
    fullRows.forEach(
        row -> row.numbers().stream().filter(j -> j < usualWidth).forEach(j -> numbers[j]++));
    for (int j = 0; j < usualWidth; j++) {
      numericColumns.set(j, numbers[j] > 0 && 2 * numbers[j] >= fullRows.size());
    }
  }

  private boolean isData(Row row) {
    return !numericColumns.isEmpty() && numericColumns.stream().allMatch(row.numbers()::get);
  }

  /** R's write.table gives its column of row names no cell in the header. */
  private void padShortHeader() {
    if (usualWidth < 3 || rows.size() < 2 || !isData(rows.get(1))) {
      return;
    }
    Row first = rows.get(0);
    boolean rowNames =
        !numericColumns.get(0)
            || IntStream.range(1, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i)));
    if (first.isText() && !first.comment() && first.count() == usualWidth - 1 && rowNames) {
      List<String> padded = new ArrayList<>(first.cells());
      padded.add(0, "");
      rows.set(0, new Row(first.line(), padded, first.numbers(), usualWidth, false));
    }
  }

  /** Returns the best of the rows up to the first row of data, or −1 if none can be the header. */
  private int findHeader(boolean promised) {
    int best = -1;
    int bestMerit = -1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean possible = promised || holdsWantedNames(row) || looksLikeNames(row);
      if (possible && row.cells().size() >= usualWidth) {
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

  private boolean holdsWantedNames(Row row) {
    return !wantedNames.isEmpty()
        && row.cells().stream().map(Words::fold).toList().containsAll(wantedNames);
  }

  private boolean looksLikeNames(Row row) {
    long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    boolean maybeProse = row.comment() || dialect.separator() == ' ';
    boolean fits = !maybeProse || row.cells().size() == usualWidth;
    return (row.isText() && fits && 2 * filled >= usualWidth)
        || (row.cell(0).isEmpty() && counts(row, 1));
  }

  /** Tells whether the cells from some column on are 0, 1, 2, …, as pandas names columns. */
  private static boolean counts(Row row, int from) {
    return IntStream.range(from, row.cells().size())
        .allMatch(j -> row.cell(j).equals(Integer.toString(j - from)));
  }

  private int merit(int index) {
    Row row = rows.get(index);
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

  private boolean isTitle(Row row) {
    boolean oneText = row.cells().size() == 1 || dialect.separator() == ' ';
    return row.comment() || (row.isText() && oneText && row.cells().size() != usualWidth);
  }

  /** Tells the user of each thing that was assumed. */
  void announce() {
    int skipped = header >= 0 ? header : firstData;
    if (skipped > 0) {
      file.notice(
          "Skipped %s above the table, from %s."
              .formatted(Words.count(skipped, "line"), Words.quote(rows.get(0).cell(0))));
    }
    if (header >= 0 && isData(rows.get(header))) {
      file.notice("Line " + rows.get(header).line() + " is read as the column names.");
    }
    List<Row> data = dataRows();
    if (header < 0
        && data.size() > 1
        && usualWidth > 1
        && counts(data.get(0), 0)
        && data.get(1).cells().stream().anyMatch(TableLayout::isFraction)) {
      file.notice(
          "Line %s (0, 1, ...) is read as data. If it holds column names, remove it."
              .formatted(data.get(0).line()));
    }
  }

  private static boolean isFraction(String cell) {
    return NumberCells.isNumber(cell) && (cell.contains(".") || cell.contains(","));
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

  List<Row> dataRows() {
    return rows.subList(firstData, rows.size());
  }

  boolean isNumeric(int column) {
    return numericColumns.get(column);
  }

  /** Tells whether the first column holds row names, which R and pandas leave unnamed. */
  boolean hasRowNames() {
    boolean unnamed = header >= 0 && rows.get(header).cell(0).isEmpty();
    return unnamed && dataRows().stream().noneMatch(row -> isFraction(row.cell(0)));
  }
}
