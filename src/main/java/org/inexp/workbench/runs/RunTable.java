package org.inexp.workbench.runs;

import com.formdev.flatlaf.util.UIScale;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.inexp.run.RunSummary;
import org.inexp.workbench.ui.TableView;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The table of runs, which sorts and filters them and shares its selection with the list. */
final class RunTable extends JTable {
  private final RunList list;
  private final RunTableModel rows = new RunTableModel();
  private final TableRowSorter<RunTableModel> sorter = new TableRowSorter<>(rows);
  private List<Long> shownSelection = List.of();
  private boolean updating;

  RunTable(RunList list) {
    this.list = list;
    Widgets.named("Runs", this);
    setModel(rows);
    setRowSorter(sorter);
    sorter.setSortsOnUpdates(true);
    setFillsViewportHeight(true);
    setAutoResizeMode(AUTO_RESIZE_SUBSEQUENT_COLUMNS);
    getTableHeader().setReorderingAllowed(false);
    // Tab leaves the table, as its cells hold nothing to edit.
    setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    for (int index = 0; index < RunColumn.ALL.size(); index++) {
      RunColumn column = RunColumn.ALL.get(index);
      TableColumn view = getColumnModel().getColumn(index);
      view.setCellRenderer(new RunCells(column));
      int width = UIScale.scale(column.width());
      view.setPreferredWidth(width);
      // The problem's name takes up whatever width is spare or short.
      if (index != 1) {
        view.setMinWidth(width * 9 / 10);
        view.setMaxWidth(width * 5 / 4);
      }
      TableView.alignTitle(view, column.numeric());
      sorter.setComparator(index, column.order());
    }
    getSelectionModel().addListSelectionListener(event -> picked());
    list.changed.follow(() -> keepingSelection(() -> rows.update(list.all())));
    list.selectionChanged.follow(this::showSelection);
  }

  void filter(String text) {
    Predicate<RunSummary> matches = RunText.matching(text);
    RowFilter<RunTableModel, Integer> filter =
        new RowFilter<>() {
          @Override
          public boolean include(Entry<? extends RunTableModel, ? extends Integer> entry) {
            return matches.test(rows.run(entry.getIdentifier()));
          }
        };
    keepingSelection(() -> sorter.setRowFilter(text.isBlank() ? null : filter));
    // A hidden run must not be deleted or exported along with those in view.
    if (getSelectedRowCount() != list.selected().size()) {
      picked();
    }
  }

  private void picked() {
    if (!updating) {
      List<Long> ids = idsOf(getSelectedRows());
      shownSelection = ids;
      list.picked.fire();
      list.select(ids);
    }
  }

  private List<Long> idsOf(int[] viewRows) {
    return Arrays.stream(viewRows).mapToObj(row -> runAt(row).id()).sorted().toList();
  }

  private RunSummary runAt(int viewRow) {
    return rows.run(convertRowIndexToModel(viewRow));
  }

  private void showSelection() {
    if (!list.selectedIds().equals(shownSelection)) {
      shownSelection = list.selectedIds();
      keepingSelection(() -> {});
      if (getSelectedRow() >= 0) {
        scrollRectToVisible(getCellRect(getSelectedRow(), 0, true));
      }
    }
  }

  private void keepingSelection(Runnable change) {
    updating = true;
    change.run();
    Set<Long> ids = new HashSet<>(list.selectedIds());
    if (!new HashSet<>(idsOf(getSelectedRows())).equals(ids)) {
      clearSelection();
      for (int row = 0; row < getRowCount(); row++) {
        if (ids.contains(runAt(row).id())) {
          addRowSelectionInterval(row, row);
        }
      }
    }
    updating = false;
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int row = rowAtPoint(event.getPoint());
    return row < 0 ? null : RunText.details(runAt(row));
  }
}
