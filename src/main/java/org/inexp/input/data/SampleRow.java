package org.inexp.input.data;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inexp.core.ProblemException;

/**
 * One of a table's first rows that is not blank.
 *
 * @param cells without the empty ones at the end, and without the mark of a comment
 * @param numbers which cells hold a number
 * @param count the number of cells, the empty ones included
 * @param comment whether it began with "# "
 */
record SampleRow(int line, List<String> cells, BitSet numbers, int count, boolean comment) {
  /** Splits a sample into rows, up to the first fault. Reading the file itself will report that. */
  static List<SampleRow> split(DataFile file, String text, Dialect dialect) {
    List<SampleRow> rows = new ArrayList<>();
    try {
      for (CellCursor cells = new CellCursor(file, new StringReader(text), dialect);
          cells.next(); ) {
        if (!rows.isEmpty() || !cells.text(0).startsWith("sep=")) {
          rows.add(of(cells, dialect));
        }
      }
    } catch (ProblemException malformed) {
      // Under a wrong separator, or where the sample ends inside quotes, this is to be expected.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  private static SampleRow of(CellCursor cells, Dialect dialect) {
    List<String> texts = cells.texts();
    BitSet numbers = new BitSet();
    if (texts.get(0).startsWith("# ")) {
      texts.set(0, texts.get(0).substring(2));
      return new SampleRow(cells.line(), texts, numbers, cells.count(), true);
    }
    if (dialect.isBlanks() && texts.get(0).equals("#")) {
      texts.remove(0);
      return new SampleRow(cells.line(), texts, numbers, texts.size(), true);
    }
    for (int j = 0; j < texts.size(); j++) {
      numbers.set(j, NumberCells.isNumber(texts.get(j)));
    }
    return new SampleRow(cells.line(), texts, numbers, cells.count(), false);
  }

  /** Returns the most frequent number of cells; of two that tie, the larger. */
  static int usualWidth(List<SampleRow> rows) {
    Map<Integer, Integer> uses = new HashMap<>();
    int usual = 0;
    for (SampleRow row : rows) {
      int width = row.cells.size();
      int count = uses.getOrDefault(width, 0) + 1;
      int most = uses.getOrDefault(usual, 0);
      uses.put(width, count);
      if (count > most || (count == most && width > usual)) {
        usual = width;
      }
    }
    return usual;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Tells whether the row holds words and no number. */
  boolean isText() {
    return numbers.isEmpty() && !cells.stream().allMatch(NumberCells::isMissing);
  }

  /** Tells whether the cells from some column on are whole numbers that rise by 1 from a first. */
  boolean countsUp(int column, int first) {
    for (int j = column; j < cells.size(); j++) {
      if (!cells.get(j).equals(Integer.toString(first + j - column))) {
        return false;
      }
    }
    return true;
  }

  boolean hasFraction(int column) {
    return numbers.get(column) && (cell(column).contains(".") || cell(column).contains(","));
  }
}
