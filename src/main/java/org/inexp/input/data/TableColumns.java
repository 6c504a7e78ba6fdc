package org.inexp.input.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inexp.input.text.Words;

/**
 * The part that each column of a table plays. Columns count from 0.
 *
 * @param names the header, or nothing
 * @param features the columns of A
 * @param target the column of b, or −1
 * @param gaps those that are left out as long as they stay empty
 */
record TableColumns(List<String> names, int[] features, int target, BitSet ignored, int[] gaps) {
  private static final Pattern DECORATION = Pattern.compile("^#|[\\s_']");
  private static final Set<String> ROW_NUMBERS =
      Set.of("id", "index", "rownames", "row", "unnamed:0");

  static TableColumns of(DataFile file, TableLayout layout, ColumnSelection selection) {
    int target = selection.target().map(column -> find(file, layout, column)).orElse(-1);
    BitSet ignored = new BitSet();
    for (ColumnSelection.Column column : selection.ignore()) {
      int index = find(file, layout, column);
      if (index == target) {
        throw column.place().fault("This column is the target, so it cannot be ignored too.");
      }
      ignored.set(index);
    }
    if (layout.hasRowNames() && target != 0 && !ignored.get(0)) {
      file.notice("The first column has no name; it is taken for row names and left out.");
      ignored.set(0);
    }
    int[] gaps =
        IntStream.range(0, layout.width())
            .filter(j -> j != target && !ignored.get(j) && layout.isGap(j))
            .toArray();
    for (int gap : gaps) {
      file.notice("Column " + (gap + 1) + " is empty and has no name, so it is left out.");
      ignored.set(gap);
    }
    int[] features =
        IntStream.range(0, layout.width()).filter(j -> j != target && !ignored.get(j)).toArray();
    List<String> names = layout.names();
    if (!names.isEmpty()
        && target != 0
        && !ignored.get(0)
        && ROW_NUMBERS.contains(key(names.get(0)))
        && layout.countsRows(0)) {
      file.notice(
          "Column %s only counts the rows, but is used as data. To leave it out, list it under \"ignore\" in a data block."
              .formatted(Words.quote(names.get(0))));
    }
    return new TableColumns(names, features, target, ignored, gaps);
  }

  /** Returns a form in which names that differ only in case, spacing or decoration are equal. */
  static String key(String name) {
    return DECORATION.matcher(Words.fold(name)).replaceAll("");
  }

  private static int find(DataFile file, TableLayout layout, ColumnSelection.Column column) {
    String fileName = String.valueOf(file.path().getFileName());
    if (column.number() > layout.width()) {
      throw column
          .place()
          .fault(fileName + " has only " + Words.count(layout.width(), "column") + ".");
    }
    if (column.number() > 0) {
      return column.number() - 1;
    }
    List<String> names = layout.names();
    String wanted = Words.quote(column.name());
    if (names.isEmpty()) {
      throw column
          .place()
          .fault(
              ("%s has no row of column names that holds %s. Give the column's number instead,"
                      + " from 1 and without quotes.")
                  .formatted(fileName, wanted));
    }
    List<Integer> found = matches(names, column.name());
    if (found.isEmpty()) {
      found = matches(names.stream().map(TableColumns::key).toList(), key(column.name()));
    }
    if (found.isEmpty()) {
      throw column
          .place()
          .fault(
              fileName
                  + " has no column "
                  + wanted
                  + "."
                  + (column.name().matches("\\d+")
                      ? " Write a column's number without quotes."
                      : Words.advice(column.name(), names)));
    }
    if (found.size() > 1) {
      throw column
          .place()
          .fault(
              "Columns %s and %s of %s are both called %s. Give the number of the one you mean."
                  .formatted(found.get(0) + 1, found.get(1) + 1, fileName, wanted));
    }
    return found.get(0);
  }

  private static List<Integer> matches(List<String> names, String name) {
    return IntStream.range(0, names.size()).filter(j -> names.get(j).equals(name)).boxed().toList();
  }

  /** Returns the names of the columns of A, or none. */
  List<String> labels(boolean intercept) {
    List<String> labels = new ArrayList<>();
    if (!names.isEmpty()) {
      for (int j : features) {
        labels.add(names.get(j).isEmpty() ? "column " + (j + 1) : Words.tidy(names.get(j)));
      }
      if (intercept) {
        labels.add("intercept");
      }
    }
    return labels;
  }

  /** Names a column in a message. */
  String describe(int column) {
    return names.isEmpty() || names.get(column).isEmpty()
        ? "column " + (column + 1)
        : "column " + Words.quote(names.get(column));
  }
}
