package org.inexp.input.data;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Words;

/** Reads the rows of a CSV or TSV file into A and b. */
final class TableReader {
  /**
   * A row of totals differs from our sums by at most this share, having been added in another
   * order.
   */
  private static final double TOTAL_ROUNDING = 1e-9;

  private static final Pattern SUMMARY_ROW =
      Pattern.compile(
          "(?iu)((grand |sub)?totals?|totale|sum|summe|somme|suma|gesamt|mean|average):?");

  private final DataFile file;
  private final TableLayout layout;
  private final ColumnSelection selection;
  private final boolean infiniteAllowed;
  private final TableColumns columns;
  private final NumberCells numbers;
  private final TableFaults faults;
  private final int width;
  private final double[] entries;
  private final DoubleList targets = new DoubleList();
  private final ClassLabels classes = new ClassLabels();
  private final StringBuilder word = new StringBuilder();
  private final Matcher summary = SUMMARY_ROW.matcher(word);
  private int rows;
  private int lastLine;
  private int blankLine;
  private String summaryWord = "";

  TableReader(
      DataFile file, TableLayout layout, ColumnSelection selection, boolean infiniteAllowed) {
    this.file = file;
    this.layout = layout;
    this.selection = selection;
    this.infiniteAllowed = infiniteAllowed;
    this.columns = TableColumns.of(file, layout, selection);
    this.numbers = new NumberCells(selection.decimalMark());
    this.faults = new TableFaults(layout, columns);
    this.width = columns.features().length + (selection.intercept() ? 1 : 0);
    this.entries = file.readText(this::allocate);
  }

  private double[] allocate(Reader text) throws IOException {
    long size = TextSize.of(text).mostRows(layout.rowsAbove(), layout.width()) * width;
    Limits.requireRoomFor(size);
    return new double[(int) size];
  }

  DataSet read() {
    layout.announce();
    return file.readText(text -> readRows(new CellCursor(file, text, layout.dialect())));
  }

  private DataSet readRows(CellCursor cells) throws IOException {
    int above = layout.lastLineAbove();
    while (cells.next()) {
      if (cells.line() > above) {
        readRow(cells);
      }
    }
    if (rows == 0) {
      throw file.place().fault("The file has no rows of numbers.");
    }
    if (width == 0) {
      throw file.place().fault("No column is left for A. Ignore fewer, or add an intercept.");
    }
    if (!summaryWord.isEmpty()) {
      throw file.place(lastLine, 0)
          .fault(
              "The last row, %s, looks like a summary of the others. Remove it, or rename it."
                  .formatted(Words.quote(summaryWord)));
    }
    if (blankLine > 0) {
      file.notice("Blank lines among the numbers are skipped, first on line " + blankLine + ".");
    }
    numbers.finish(file, layout.dialect().separator());
    KernelChoice.expect(rows, width);
    int size = rows * width;
    DMatrixRMaj a =
        DMatrixRMaj.wrap(
            rows, width, size < entries.length ? Arrays.copyOf(entries, size) : entries);
    if (lastRowSumsTheRest(a)) {
      file.notice("Line " + lastLine + " is the sum of the rows above it. It is read as data.");
    }
    return new DataSet(new Matrix(a, columns.labels(selection.intercept())), b());
  }

  private Optional<double[]> b() {
    if (columns.target() < 0) {
      return Optional.empty();
    }
    return Optional.of(
        selection.classes() ? classes.signs(file.place(), file::notice) : targets.toArray());
  }

  private void readRow(CellCursor cells) {
    if (cells.width() > layout.width() || cells.count() < layout.width()) {
      throw faults.unevenRow(cells, rows == 0);
    }
    for (int gap : columns.gaps()) {
      if (cells.end(gap) > cells.start(gap)) {
        throw cells
            .place(gap)
            .fault("This cell stands in a column that has no name and began empty. Remove it.");
      }
    }
    // In one column, an empty cell is a blank line.
    if (layout.width() == 1 && rows > 0 && cells.line() > lastLine + 1 && blankLine == 0) {
      blankLine = lastLine + 1;
    }
    readFeatures(cells);
    if (columns.target() >= 0) {
      readTarget(cells, columns.target());
    }
    summaryWord = summaryWord(cells);
    lastLine = cells.line();
    rows++;
  }

  private void readFeatures(CellCursor cells) {
    int at = rows * width;
    if (at + width > entries.length) {
      throw file.place().fault("The file grew while it was read. Try again once it is complete.");
    }
    for (int column : columns.features()) {
      entries[at++] = number(cells, column);
    }
    if (selection.intercept()) {
      entries[at] = 1;
    }
  }

  /** Returns a word such as "Total" from the ignored cells, or an empty text. */
  private String summaryWord(CellCursor cells) {
    for (int j = columns.ignored().nextSetBit(0); j >= 0; j = columns.ignored().nextSetBit(j + 1)) {
      word.setLength(0);
      word.append(cells.characters(), cells.start(j), cells.end(j) - cells.start(j));
      if (summary.reset().matches()) {
        return cells.text(j);
      }
    }
    return "";
  }

  private void readTarget(CellCursor cells, int column) {
    if (!selection.classes()) {
      targets.add(number(cells, column));
      return;
    }
    double value = numbers.read(cells, column);
    if (Double.isFinite(value)) {
      classes.add(value, () -> cells.place(column));
    } else {
      classes.add(cells.text(column), () -> cells.place(column));
    }
  }

  private double number(CellCursor cells, int column) {
    double value = numbers.read(cells, column);
    if (Double.isFinite(value) || (infiniteAllowed && !Double.isNaN(value))) {
      return value;
    }
    throw faults.noNumber(cells, column, rows == 0);
  }

  private boolean lastRowSumsTheRest(DMatrixRMaj a) {
    int features = columns.features().length;
    boolean nonzero = false;
    for (int j = 0; rows > 3 && j < features; j++) {
      double sum = 0;
      for (int i = 0; i < rows - 1; i++) {
        sum += a.get(i, j);
      }
      if (!(Math.abs(sum - a.get(rows - 1, j)) <= TOTAL_ROUNDING * Math.abs(sum))) {
        return false;
      }
      nonzero |= sum != 0;
    }
    return nonzero;
  }
}
