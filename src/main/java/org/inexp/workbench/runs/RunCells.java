package org.inexp.workbench.runs;

import java.awt.Color;
import java.awt.Component;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Theme;
import org.jspecify.annotations.Nullable;

/** Draws one column of the run table. A run's dot has the colour of its lines in the charts. */
final class RunCells extends DefaultTableCellRenderer {
  private final RunColumn column;

  RunCells(RunColumn column) {
    this.column = column;
    setHorizontalAlignment(column.numeric() ? RIGHT : LEFT);
    setHorizontalTextPosition(LEADING);
  }

  @Override
  public Component getTableCellRendererComponent(
      JTable table, @Nullable Object value, boolean selected, boolean focused, int row, int index) {
    super.getTableCellRendererComponent(table, "", selected, false, row, index);
    if (value instanceof RunSummary run) {
      setText(column.text().apply(run));
      if (column.equals(RunColumn.ID)) {
        setIcon(Glyph.dot(Theme.current().palette().runColor(run.id())));
      } else if (column.equals(RunColumn.STATUS)) {
        setForeground(colorOf(run.outcome().status()));
      }
    }
    return this;
  }

  /** Only a proof is green. */
  private static Color colorOf(RunStatus status) {
    return Theme.color(
        switch (status) {
          case OPTIMAL -> "success";
          case RUNNING -> "active";
          case FAILED -> "error";
          case CONVERGED, CANCELLED, INTERRUPTED -> "muted";
          case STALLED, ITERATION_LIMIT, TIME_LIMIT -> "warning";
        });
  }
}
