package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.figure.XAxis;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Banner.Tone;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Widgets;

/** The objective and the gap of the selected runs, overlaid and live. */
final class ConvergenceTab extends ResultView {
  private static final String AXIS = "X axis";
  private static final String LOG_X = "Log x";
  private static final String LOG_Y = "Log y";
  private static final String BOUND = "Paper's bound";
  private static final String BAND = "Median";

  private final Preferences preferences;
  private final ChartView chart;
  private final Banner verdict = new Banner("Verdict");
  private final JComboBox<XAxis> axis = Widgets.named(AXIS, new JComboBox<>(XAxis.values()));

  private final JCheckBox band;
  private List<Run> runs = List.of();

  ConvergenceTab(Tools tools) {
    preferences = tools.preferences();
    chart = new ChartView("Convergence chart", tools);
    JCheckBox logX = option(LOG_X, "A logarithmic x-axis");
    JCheckBox logY = option(LOG_Y, "A logarithmic axis for the objective; the gap's always is");
    JCheckBox bound = option(BOUND, "Overlay the complexity bound of the subgradient method");
    band = option(BAND, "Show runs that differ in one parameter as a median with a band");
    axis.setToolTipText("What the x-axis counts");
    axis.setRenderer(new AxisLabels());
    axis.setSelectedItem(viewOf(preferences, 1).x());
    axis.addActionListener(
        event -> {
          preferences.put(key(AXIS), axis.getItemAt(axis.getSelectedIndex()));
          draw();
        });
    JPanel controls = Widgets.paper("insets 2 10 4 4, gap 6, hidemode 3, fillx", "", "");
    List.of(axis, logX, logY, bound, band).forEach(controls::add);
    controls.add(Widgets.tool(chart.resetZoom), "pushx, right, wmin 0");
    controls.add(Widgets.tool(chart.save), "wmin 0");
    setLayout(new BorderLayout());
    add(verdict, BorderLayout.NORTH);
    add(chart);
    add(controls, BorderLayout.SOUTH);
  }

  private JCheckBox option(String name, String help) {
    String key = key(name);
    JCheckBox box = Widgets.checkBox(name, preferences.flag(key, false));
    box.setToolTipText(help);
    box.addActionListener(
        event -> {
          preferences.put(key, box.isSelected());
          draw();
        });
    return box;
  }

  @Override
  void display(List<Run> shown, Run focus) {
    runs = shown;
    band.setVisible(runs.size() > 1);
    Outcome outcome = focus.summary().outcome();
    if (runs.size() > 1) {
      verdict.setVisible(false);
    } else {
      verdict.display(toneOf(outcome.status()), Verdict.of(outcome));
    }
    draw();
  }

  /** Only a proof is green. */
  private static Tone toneOf(RunStatus status) {
    return switch (status) {
      case OPTIMAL -> Tone.PASSED;
      case FAILED -> Tone.FAULT;
      case RUNNING -> Tone.PLAIN;
      default -> Tone.NOTICE;
    };
  }

  /** Returns the user's choices for a chart of some number of runs. */
  static ConvergenceView viewOf(Preferences preferences, int runs) {
    return new ConvergenceView(
        preferences.choice(key(AXIS), XAxis.ITERATIONS),
        preferences.flag(key(LOG_X), false),
        preferences.flag(key(LOG_Y), false),
        preferences.flag(key(BOUND), false),
        preferences.flag(key(BAND), false) && runs > 1);
  }

  private static String key(String control) {
    return "chart." + control;
  }

  private void draw() {
    List<Run> shown = runs;
    ConvergenceView view = viewOf(preferences, runs.size());
    chart.draw(() -> Figures.convergence(shown, view));
  }

  @Override
  List<ChartView> charts() {
    return List.of(chart);
  }

  private static final class AxisLabels extends DefaultListCellRenderer {
    @Override
    public Component getListCellRendererComponent(
        JList<?> list, Object value, int index, boolean selected, boolean focused) {
      Object label = value instanceof XAxis known ? known.label() : value;
      return super.getListCellRendererComponent(list, label, index, selected, focused);
    }
  }
}
