package org.inexp.workbench.problems;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inexp.input.starter.TablePreview;
import org.inexp.input.starter.TableProblem.Loss;

/** What a table's first rows suggest that the user wants. The form shows it, to be changed. */
record TableGuess(TablePreview preview) {
  private static final Pattern ROW_NUMBER =
      Pattern.compile("(?i)id|index|no\\.?|nr\\.?|#|obs|row.*|unnamed.*|column 1");

  /** The target is most often the last column, unless that holds names or remarks. */
  String target() {
    List<String> columns = preview.columns();
    int index = preview.hasOwnTarget() ? 0 : columns.size() - 1;
    while (index > 0 && isText(columns.get(index)) && distinctValues(columns.get(index)) > 2) {
      index--;
    }
    return columns.get(index);
  }

  /** A target with two values holds classes. */
  Loss loss() {
    boolean twoValues = distinctValues(target()) == 2 && preview.rows().size() > 4;
    return twoValues || isText(target()) ? Loss.HINGE : Loss.ABSOLUTE;
  }

  boolean isFeature(String column) {
    return !isText(column) && !numbersTheRows(column);
  }

  /** R and pandas write such a column, and a fit would take it for a measurement. */
  private boolean numbersTheRows(String column) {
    List<String> cells = cells(column);
    int first = cells.contains("0") ? 0 : 1;
    return ROW_NUMBER.matcher(column).matches()
        && cells.equals(
            IntStream.range(first, first + cells.size()).mapToObj(Integer::toString).toList());
  }

  private long distinctValues(String column) {
    return cells(column).stream().distinct().count();
  }

  private List<String> cells(String column) {
    int index = preview.columns().indexOf(column);
    return preview.rows().stream().map(row -> row.get(index).strip()).toList();
  }

  private boolean isText(String column) {
    return preview.textColumns().contains(column);
  }
}
