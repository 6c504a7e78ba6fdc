package org.inexp.workbench.results;

import java.util.List;
import javax.swing.JPanel;
import org.inexp.run.Run;

/** The content of a tab about runs. It is kept current only while it is in view. */
abstract class ResultView extends JPanel {
  /** Shows at least one run; {@code focus} is the one for a view that has room for only one. */
  abstract void display(List<Run> runs, Run focus);

  /** Returns its charts, the main one first. */
  List<ChartView> charts() {
    return List.of();
  }
}
