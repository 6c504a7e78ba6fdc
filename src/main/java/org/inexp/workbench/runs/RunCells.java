package org.inexp.workbench.runs;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.inexp.run.RunSummary;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Theme;
import org.inexp.workbench.ui.Tone;
import org.jspecify.annotations.Nullable;

/** Draws one column of the run table. */
final class RunCells extends DefaultTableCellRenderer {
  private static final int NARROWEST_DETAIL = 24;

  private final RunColumn column;
  private final JLabel detail = new JLabel();

  RunCells(RunColumn column) {
    this.column = column;
    setHorizontalAlignment(column.numeric() ? RIGHT : LEFT);
    add(detail);
  }

  @Override
  public Component getTableCellRendererComponent(
      JTable table, @Nullable Object value, boolean selected, boolean focused, int row, int index) {
    super.getTableCellRendererComponent(table, "", selected, false, row, index);
    if (value instanceof RunSummary run) {
      setText(column.text().apply(run));
      detail.setText(column.detail().apply(run));
      if (column.equals(RunColumn.ID)) {
        setIcon(Glyph.ofRun(run.id()));
      } else if (column.equals(RunColumn.STATUS)) {
        setForeground(Tone.of(run.outcome().status()).textColor());
      }
    }
    return this;
  }

  /** A renderer is never laid out, so the detail finds its place here. */
  @Override
  protected void paintChildren(Graphics graphics) {
    int left = getPreferredSize().width;
    if (getWidth() - left >= UIScale.scale(NARROWEST_DETAIL)) {
      detail.setFont(getFont());
      detail.setForeground(Theme.color("muted"));
      detail.setBounds(left, 0, getWidth() - left, getHeight());
      super.paintChildren(graphics);
    }
  }
}
