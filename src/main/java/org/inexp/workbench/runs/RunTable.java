package org.inexp.workbench.runs;

import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.table.TableRowSorter;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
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
    RunColumns columns = new RunColumns();
    setAutoCreateColumnsFromModel(false);
    setModel(rows);
    setColumnModel(columns);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            columns.fit(getWidth(), rows.getRowCount() == 0 ? 0 : rows.run(0).id());
          }
        });
    setRowSorter(sorter);
    sorter.setSortsOnUpdates(true);
    setFillsViewportHeight(true);
    setAutoResizeMode(AUTO_RESIZE_SUBSEQUENT_COLUMNS);
    getTableHeader().setReorderingAllowed(false);
    Widgets.passKeys(this);
    for (int index = 0; index < RunColumn.ALL.size(); index++) {
      sorter.setComparator(index, RunColumn.ALL.get(index).order());
    }
    getSelectionModel().addListSelectionListener(event -> picked());
    list.changed.follow(() -> keepingSelection(() -> rows.update(list.all())));
    list.selectionChanged.follow(this::showSelection);
  }

  void filter(String text) {
    Predicate<RunSummary> matches = RunLabels.matching(text);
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

  /** Returns the runs in view that have something to show of the same file as a selected one. */
  List<Long> siblings() {
    Set<String> files = list.selected().stream().map(RunSummary::file).collect(Collectors.toSet());
    return IntStream.range(0, getRowCount())
        .mapToObj(this::runAt)
        .filter(run -> files.contains(run.file()) && run.outcome().status() != RunStatus.FAILED)
        .map(RunSummary::id)
        .toList();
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
    return row < 0 ? null : RunLabels.details(runAt(row));
  }

  /** The menu must act on the run under the pointer, and not on one that was selected before. */
  @Override
  public @Nullable Point getPopupLocation(@Nullable MouseEvent event) {
    int row = event == null ? -1 : rowAtPoint(event.getPoint());
    if (row >= 0 && !isRowSelected(row)) {
      setRowSelectionInterval(row, row);
    }
    return null;
  }
}
