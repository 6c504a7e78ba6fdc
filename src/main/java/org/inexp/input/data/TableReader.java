package org.inexp.input.data;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixRMaj;
import org.inexp.input.text.Words;

/** Reads the rows of a CSV or TSV file into A and b. */
final class TableReader {
  private static final Pattern SUMMARY_ROW =
      Pattern.compile(
          "(?iu)((grand |sub)?totals?|totale|sum|summe|somme|suma|gesamt|mean|average):?");
  private static final int LONGEST_SUMMARY_WORD = 13;

  private final DataFile file;
  private final TableLayout layout;
  private final Selection selection;
  private final boolean infiniteAllowed;
  private final TableColumns columns;
  private final NumberCells numbers;
  private final TableFaults faults;
  private final DoubleList entries = new DoubleList();
  private final DoubleList targets = new DoubleList();
  private final ClassLabels classes = new ClassLabels();
  private int rows;
  private int lastLine;
  private int blankLine;
  private String summaryWord = "";

  TableReader(DataFile file, TableLayout layout, Selection selection, boolean infiniteAllowed) {
    this.file = file;
    this.layout = layout;
    this.selection = selection;
    this.infiniteAllowed = infiniteAllowed;
    this.columns = TableColumns.of(file, layout, selection);
    this.numbers = new NumberCells(selection.decimalMark());
    this.faults = new TableFaults(layout, columns);
  }

  DataSet read() {
    layout.announce();
    return file.readText(text -> readRows(new Cells(file, text, layout.dialect())));
  }

  private DataSet readRows(Cells cells) throws IOException {
    int above = layout.lastLineAbove();
    while (cells.next()) {
      if (cells.line() > above) {
        readRow(cells);
      }
    }
    int width = columns.features().length + (selection.intercept() ? 1 : 0);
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
    DMatrixRMaj a = DMatrixRMaj.wrap(rows, width, entries.toArray());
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

  private void readRow(Cells cells) {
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
    for (int column : columns.features()) {
      entries.add(number(cells, column));
    }
    if (selection.intercept()) {
      entries.add(1);
    }
    if (columns.target() >= 0) {
      readTarget(cells, columns.target());
    }
    summaryWord = "";
    for (int j = columns.ignored().nextSetBit(0); j >= 0; j = columns.ignored().nextSetBit(j + 1)) {
      if (cells.end(j) - cells.start(j) <= LONGEST_SUMMARY_WORD
          && SUMMARY_ROW.matcher(cells.text(j)).matches()) {
        summaryWord = cells.text(j);
      }
    }
    lastLine = cells.line();
    rows++;
  }

  private void readTarget(Cells cells, int column) {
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

  private double number(Cells cells, int column) {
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
      if (!(Math.abs(sum - a.get(rows - 1, j)) <= 1e-9 * Math.abs(sum))) {
        return false;
      }
      nonzero |= sum != 0;
    }
    return nonzero;
  }
}
