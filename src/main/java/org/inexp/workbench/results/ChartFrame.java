package org.inexp.workbench.results;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.inexp.workbench.ui.Widgets;

/** A chart above a row of its controls, which ends with the buttons that every chart has. */
final class ChartFrame extends JPanel {
  private final JPanel controls = Widgets.paper("insets 0, gap 8, hidemode 3", "", "");

  ChartFrame(ChartView chart) {
    super(new BorderLayout());
    JPanel row = Widgets.paper("insets 0 10 0 4, gap 0", "[grow,fill]8[][]", "[34!]");
    row.add(controls, "w 0:0");
    row.add(Widgets.iconTool(chart.resetZoom));
    row.add(Widgets.tool(chart.save));
    add(chart);
    add(row, BorderLayout.SOUTH);
  }

  void addControl(JComponent control, String constraints) {
    controls.add(control, constraints);
  }
}
