package org.inexp.workbench.results;

import java.util.List;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.figure.Figures;
import org.inexp.report.table.Tables;
import org.inexp.run.Run;
import org.inexp.workbench.ui.TableView;

/** A run's best point, as a labelled table beside a plot or a heat map. */
final class SolutionTab extends ResultView {
  private final TableView table = TableView.titled("Values");
  private final ChartView chart;

  SolutionTab(Tools tools) {
    chart = new ChartView("Solution chart", tools);
    setLayout(new MigLayout("insets 0, gap 1, fill, hidemode 3"));
    add(table, "growy, w 290:pref:50%, h 0:0");
    add(new ChartFrame(chart), "grow, push, w 0:0, h 0:0");
  }

  @Override
  void display(List<Run> runs, Run focus) {
    table.setVisible(focus.x().length > 0);
    table.display(Tables.solution(focus));
    chart.draw(() -> Figures.solution(focus));
  }

  @Override
  List<ChartView> charts() {
    return List.of(chart);
  }
}
