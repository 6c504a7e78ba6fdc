package org.inexp.workbench.results;

import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.table.RecoveryTables;
import org.inexp.run.Run;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.TableView;
import org.jspecify.annotations.Nullable;

/** The vertices that make up a run's best point, beside all the variables of the selected one. */
final class MixturePane extends JPanel {
  /** Enough to copy a long path whole, and little enough to lay out at once. */
  private static final int VERTEX_CHARACTERS = 2000;

  private final TableView vertices = TableView.titled("Vertices");
  private final TableView selected = TableView.titled("Selected vertex");
  private @Nullable Run run;

  MixturePane() {
    super(new MigLayout("insets 0, gap 0, fill"));
    add(vertices, "grow, push, w 0:0, h 0:0");
    add(Hairline.beside(selected), "growy, w 330:pref:50%, h 0:0");
    vertices.onSelection(this::showSelected);
  }

  void display(Run shown) {
    run = shown;
    vertices.display(RecoveryTables.mixture(shown, Integer.MAX_VALUE, VERTEX_CHARACTERS));
    vertices.selectARow();
    showSelected();
  }

  private void showSelected() {
    int row = vertices.selectedRow();
    if (run != null && row >= 0 && row < run.answer().mixture().size()) {
      selected.display(RecoveryTables.vertex(run, run.answer().mixture().get(row)));
    }
  }
}
