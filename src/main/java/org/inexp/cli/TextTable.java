package org.inexp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Lays out rows in columns. */
final class TextTable {
  private static final int WIDEST_CELL = 40;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with one letter for each column: l for left and r for right. */
  TextTable(String alignment) {
    this.alignment = alignment;
  }

  TextTable row(String... cells) {
    return row(List.of(cells));
  }

  TextTable row(List<String> cells) {
    rows.add(cells.stream().map(TextTable::fitted).toList());
    return this;
  }

  /** Adds a row whose last cell is shown whole, however long. */
  TextTable longRow(String title, String text) {
    rows.add(List.of(title, text));
    return this;
  }

  private static String fitted(String cell) {
    String line = cell.replace('\n', ' ').replace('\t', ' ');
    return Columns.of(line) <= WIDEST_CELL ? line : Columns.cut(line, WIDEST_CELL - 3) + "...";
  }

  /** Lays out a table with a row of titles, leaving out as few of the named columns as it must. */
  String textWithin(int width, List<String> dispensable) {
    TextTable table = this;
    List<String> dropped = new ArrayList<>();
    for (String title : dispensable) {
      if (table.text("").lines().anyMatch(line -> Columns.of(line) > width)) {
        table = table.without(table.rows.get(0).lastIndexOf(title));
        dropped.add(title);
      }
    }
    return table.text("")
        + (dropped.isEmpty()
            ? ""
            : "\n\nA wider terminal also shows: " + String.join(", ", dropped) + ".");
  }

  private TextTable without(int column) {
    TextTable table = new TextTable(new StringBuilder(alignment).deleteCharAt(column).toString());
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      cells.remove(column);
      table.rows.add(cells);
    }
    return table;
  }

  String text(String indent) {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Columns.of(row.get(i)));
      }
    }
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ", indent, "");
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - Columns.of(row.get(i)));
        line.add(alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }
}
