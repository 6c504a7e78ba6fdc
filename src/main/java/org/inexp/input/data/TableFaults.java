package org.inexp.input.data;

import java.util.regex.Pattern;
import org.inexp.core.ProblemException;
import org.inexp.input.text.Words;

/** Words what is wrong with a row of a table, and the likely cure. */
record TableFaults(TableLayout layout, TableColumns columns) {
  private static final String PUT_A_NUMBER = "Put a number there, or remove the row.";
  private static final Pattern DECORATED =
      Pattern.compile("[-+(]?\\p{Sc}? ?-?\\d[\\d.,]*\\h?[-)%\\p{Sc}\\p{L}°/]*");

  ProblemException noNumber(CellCursor cells, int column, boolean firstRow) {
    String text = cells.text(column);
    String where = columns.describe(column);
    String what =
        text.isEmpty()
            ? "The cell in " + where + " is empty."
            : "%s in %s is not a %snumber."
                .formatted(Words.quote(text), where, NumberCells.isNumber(text) ? "finite " : "");
    return cells.place(column).fault(what + " " + advice(cells, column, firstRow));
  }

  private String advice(CellCursor cells, int column, boolean firstRow) {
    String text = cells.text(column);
    if (!NumberCells.isNumber(text) && DECORATED.matcher(text).matches()) {
      return "Save it as a plain number such as -1.5, without a unit, a % or a currency.";
    }
    if (!layout.isNumeric(column)) {
      return forWords(text, column);
    }
    if (NumberCells.isMissing(text) || NumberCells.isNumber(text)) {
      return PUT_A_NUMBER;
    }
    if (firstRow && layout.names().isEmpty()) {
      return "Put a number there. If this row holds the column names, remove it, or set"
          + " \"header\": true in a data block.";
    }
    return hasNumber(cells) ? PUT_A_NUMBER : "If this row holds units, names or a note, remove it.";
  }

  private String forWords(String text, int column) {
    if (column == columns.target()) {
      return "The target must hold numbers. For two classes, use the hinge objective.";
    }
    String cure =
        text.matches("(?i)true|false|yes|no") ? "Write the column as 1 and 0" : "Remove the column";
    boolean mayBeRowNames = column == 0 && !layout.names().isEmpty();
    return cure
        + ", or list it under \"ignore\" in a data block."
        + (mayBeRowNames ? " Row names are also left out if their column has no name." : "");
  }

  ProblemException unevenRow(CellCursor cells, boolean firstRow) {
    boolean longer = cells.width() > layout.width();
    String advice = "Every row needs one cell for each column.";
    if (!hasNumber(cells)) {
      advice = "If it is a note or begins a second table, remove it.";
    } else if (firstRow && layout.names().isEmpty()) {
      advice += " If this one is a title or gives the table's size, remove it.";
    } else if (longer && layout.dialect().separator() == ',') {
      advice = "Numbers with a comma in them need quotes, or semicolons between the cells.";
    }
    return cells
        .place(Math.min(cells.count(), layout.width()))
        .fault(
            "This row has %s, but the table has %s. %s"
                .formatted(
                    Words.count(longer ? cells.width() : cells.count(), "cell"),
                    Words.count(layout.width(), "column"),
                    advice));
  }

  private static boolean hasNumber(CellCursor cells) {
    return cells.texts().stream().anyMatch(NumberCells::isNumber);
  }
}
