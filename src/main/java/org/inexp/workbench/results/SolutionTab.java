package org.inexp.workbench.results;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.figure.Figures;
import org.inexp.report.table.Tables;
import org.inexp.run.Run;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.TableView;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** A run's best point, as a labelled table beside a plot or a heat map, above its constraints. */
final class SolutionTab extends ResultView {
  private final TableView table = TableView.titled("Values");
  private final ChartView chart;
  private final ConditionsPane constraints;
  private final JCheckBox hideZeros = Widgets.checkBox("Hide zeros", false);
  private @Nullable Run run;

  SolutionTab(Tools tools) {
    chart = new ChartView("Solution chart", tools);
    setLayout(new MigLayout("insets 0, gap 1, fill, hidemode 3"));
    add(table, "growy, w 290:pref:50%, h 0:0");
    hideZeros.setToolTipText("List only the variables that are not 0");
    hideZeros.addActionListener(event -> tabulate());
    ChartFrame frame = new ChartFrame(chart);
    frame.addControl(hideZeros, "wmin 0");
    add(frame, "grow, push, w 0:0, h 0:0");
    constraints = Hairline.above(new ConditionsPane(tools));
    add(constraints, "newline, spanx, growx, w 0:0, h 0:pref:50%");
  }

  @Override
  void display(List<Run> runs, Run focus) {
    table.setVisible(focus.x().length > 0);
    run = focus;
    hideZeros.setVisible(DoubleStream.of(focus.x()).anyMatch(value -> value == 0));
    tabulate();
    constraints.display(focus.conditions());
    chart.draw(() -> Figures.solution(focus));
  }

  private void tabulate() {
    if (run != null) {
      double[] x = run.x();
      boolean all = !hideZeros.isSelected();
      table.display(
          Tables.solution(
              run, IntStream.range(0, x.length).filter(i -> all || x[i] != 0).toArray()));
    }
  }

  @Override
  List<ChartView> charts() {
    return List.of(chart);
  }
}
