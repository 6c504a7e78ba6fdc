package org.inexp.workbench.runs;

import java.util.ArrayList;
import java.util.List;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableColumnModel;
import javax.swing.table.TableColumn;
import org.inexp.workbench.ui.TableView;

/** Lays out the run table's columns, and leaves out the last ones where it is too narrow. */
final class RunColumns extends DefaultTableColumnModel {
  private static final int ALWAYS_SHOWN = 5;

  private static final int DIGIT_WIDTH = 9;

  private final List<TableColumn> all = new ArrayList<>();
  private int fittedWidth;
  private int idDigits;

  RunColumns() {
    setColumnMargin(0);
    for (RunColumn column : RunColumn.ALL) {
      int width = forFont(column.width());
      TableColumn view = new TableColumn(all.size(), width, new RunCells(column), null);
      view.setHeaderValue(column.title());
      TableView.alignTitle(view, column.numeric());
      all.add(view);
      addColumn(view);
    }
  }

  /**
   * Shares a width out among the columns that fit into it, with room for the largest run number.
   */
  void fit(int width, long largestId) {
    int digits = Math.max(2, Long.toString(largestId).length());
    // A new row must not undo the widths that the user chose.
    if (width == fittedWidth && digits == idDigits) {
      return;
    }
    fittedWidth = width;
    idDigits = digits;
    int count = 0;
    int spare = width;
    while (count < all.size() && (count < ALWAYS_SHOWN || spare >= widthOf(count))) {
      spare -= widthOf(count++);
    }
    while (getColumnCount() > count) {
      removeColumn(getColumn(getColumnCount() - 1));
    }
    all.subList(getColumnCount(), count).forEach(this::addColumn);
    for (int index = 0; index < count; index++) {
      int share = spare * RunColumn.ALL.get(index).percentOfSpare() / 100;
      getColumn(index).setPreferredWidth(widthOf(index) + share);
    }
  }

  private int widthOf(int index) {
    RunColumn column = RunColumn.ALL.get(index);
    int moreDigits = column.equals(RunColumn.ID) ? idDigits - 2 : 0;
    return forFont(column.width() + DIGIT_WIDTH * moreDigits);
  }

  private static int forFont(int width) {
    return width * UIManager.getFont("Table.font").getSize() / RunColumn.FONT_SIZE;
  }
}
