package org.inexp.workbench.runs;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.inexp.run.RunSummary;

/** The runs as rows, newest first. Each cell's value is its whole run. */
final class RunTableModel extends AbstractTableModel {
  private List<RunSummary> runs = List.of();

  /** Takes a newer list, oldest first. While only values change, the rows stay in place. */
  void update(List<RunSummary> next) {
    List<RunSummary> before = runs;
    runs = next;
    int added = next.size() - before.size();
    boolean kept =
        added >= 0
            && IntStream.range(0, before.size())
                .allMatch(index -> before.get(index).id() == next.get(index).id());
    if (!kept || before.isEmpty()) {
      fireTableDataChanged();
      return;
    }
    if (added > 0) {
      fireTableRowsInserted(0, added - 1);
    }
    for (int index = 0; index < before.size(); index++) {
      if (before.get(index).revision() != next.get(index).revision()
          || before.get(index).outcome().status() != next.get(index).outcome().status()) {
        int row = next.size() - 1 - index;
        fireTableRowsUpdated(row, row);
      }
    }
  }

  RunSummary run(int row) {
    return runs.get(runs.size() - 1 - row);
  }

  @Override
  public int getRowCount() {
    return runs.size();
  }

  @Override
  public int getColumnCount() {
    return RunColumn.ALL.size();
  }

  @Override
  public String getColumnName(int column) {
    return RunColumn.ALL.get(column).title();
  }

  @Override
  public RunSummary getValueAt(int row, int column) {
    return run(row);
  }
}
