package org.inexp.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.report.text.SafeText;

/** Rows of plain text under column titles. In every format, a cell reads as the text it holds. */
public record Table(List<Column> columns, List<List<String>> rows) {
  /** A column. Numbers are aligned to the right. */
  public record Column(String title, boolean numeric) {
    public static Column text(String title) {
      return new Column(title, false);
    }

    public static Column number(String title) {
      return new Column(title, true);
    }
  }

  /** Returns a table in GitHub's Markdown. */
  public String markdown() {
    String rule =
        columns.stream()
            .map(column -> column.numeric() ? "---:" : "---")
            .collect(Collectors.joining(" | ", "| ", " |\n"));
    return markdownRow(titles())
        + rule
        + rows.stream().map(Table::markdownRow).collect(Collectors.joining());
  }

  /** Returns a LaTeX {@code tabular} that needs no package. */
  public String latex() {
    return columns.stream()
            .map(column -> column.numeric() ? "r" : "l")
            .collect(Collectors.joining("", "\\begin{tabular}{", "}\n\\hline\n"))
        + latexRow(titles())
        + "\\hline\n"
        + rows.stream().map(Table::latexRow).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n";
  }

  /** Returns tab-separated lines to paste into a spreadsheet. */
  public String tsv() {
    return Stream.concat(Stream.of(titles()), rows.stream())
        .map(row -> row(row, Table::tsvCell, "", "\t", "\n"))
        .collect(Collectors.joining());
  }

  /** Returns the table with one more column, which takes the given place. */
  public Table plus(int place, Column column, List<String> cells) {
    return new Table(
        inserted(columns, place, column),
        IntStream.range(0, rows.size())
            .mapToObj(i -> inserted(rows.get(i), place, cells.get(i)))
            .toList());
  }

  /** Returns the rows in several blocks beside each other, which are read down and then across. */
  public Table sideBySide(int blocks) {
    int height = (rows.size() + blocks - 1) / blocks;
    List<String> blank = Collections.nCopies(columns.size(), "");
    List<List<String>> wide = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      wide.add(
          IntStream.iterate(row, i -> i + height)
              .limit(blocks)
              .mapToObj(i -> i < rows.size() ? rows.get(i) : blank)
              .flatMap(List::stream)
              .toList());
    }
    return new Table(
        Collections.nCopies(blocks, columns).stream().flatMap(List::stream).toList(), wide);
  }

  private static <T> List<T> inserted(List<T> list, int place, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(place, item);
    return List.copyOf(longer);
  }

  public List<String> titles() {
    return columns.stream().map(Column::title).toList();
  }

  private static String markdownRow(List<String> cells) {
    return row(
        cells, cell -> cell.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0"), "| ", " | ", " |\n");
  }

  private static String latexRow(List<String> cells) {
    return row(cells, Latex::escape, "", " & ", " \\\\\n");
  }

  /** A spreadsheet strips the quotes from a pasted cell, and would then evaluate what they held. */
  private static String tsvCell(String text) {
    String cell = SafeText.spreadsheetCell(text);
    return cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private static String row(
      List<String> cells, UnaryOperator<String> escape, String start, String between, String end) {
    return cells.stream()
        .map(SafeText::oneLine)
        .map(escape)
        .collect(Collectors.joining(between, start, end));
  }
}
