package org.inexp.workbench.results;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.chart.Figure;
import org.inexp.report.table.Table;
import org.inexp.workbench.ui.TableView;
import org.inexp.workbench.ui.Widgets;

/** A vector of a run, as a table beside a chart. */
final class VectorPane extends JPanel {
  final ChartView chart;
  private final TableView table;
  private final JCheckBox hideZeros;
  private double[] vector = {};
  private Function<int[], Table> rows = shown -> new Table(List.of(), List.of());

  VectorPane(String tableTitle, String chartName, boolean hidesZeros, Tools tools) {
    super(new MigLayout("insets 0, gap 1, fill, hidemode 3"));
    table = TableView.titled(tableTitle);
    chart = new ChartView(chartName, tools);
    hideZeros = Widgets.checkBox("Hide zeros", hidesZeros);
    hideZeros.setToolTipText("List only the values that are not 0");
    hideZeros.addActionListener(event -> tabulate());
    ChartFrame frame = new ChartFrame(chart);
    frame.addControl(hideZeros, "wmin 0");
    add(table, "growy, w 290:pref:50%, h 0:0");
    add(frame, "grow, push, w 0:0, h 0:0");
  }

  /** Shows a vector. The function makes the table of the places that it is given. */
  void display(double[] values, Function<int[], Table> tableOf, Callable<Figure> figure) {
    vector = values;
    rows = tableOf;
    table.setVisible(values.length > 0);
    hideZeros.setVisible(DoubleStream.of(values).anyMatch(value -> value == 0));
    tabulate();
    chart.draw(figure);
  }

  private void tabulate() {
    boolean all = !hideZeros.isSelected();
    table.display(
        rows.apply(IntStream.range(0, vector.length).filter(i -> all || vector[i] != 0).toArray()));
  }
}
