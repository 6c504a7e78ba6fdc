package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JList;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.figure.XAxis;
import org.inexp.report.table.Tables;
import org.inexp.run.Run;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Tone;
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

  private final JCheckBox logX;
  private final JCheckBox band;
  private final Latest comparing;
  private final Command showTables;
  private final Command resume;
  private List<Run> runs = List.of();

  ConvergenceTab(Tools tools, Command resume, Runnable toTables) {
    this.resume = resume;
    comparing = new Latest(tools.drawing());
    showTables = new Command("Show tables", toTables);
    preferences = tools.preferences();
    chart = new ChartView("Convergence chart", tools);
    logX = option(LOG_X, "A logarithmic x-axis");
    JCheckBox logY = option(LOG_Y, "A logarithmic axis for the objective; the gap's always is");
    JCheckBox bound = option(BOUND, "Overlay the complexity bound of the subgradient method");
    band = option(BAND, "Show runs that differ in one parameter as a median with a band");
    axis.setToolTipText("What the x-axis counts");
    axis.setRenderer(new AxisLabels());
    axis.setSelectedItem(viewOf(preferences, runs).x());
    axis.addActionListener(
        event -> {
          preferences.put(key(AXIS), axis.getItemAt(axis.getSelectedIndex()));
          draw(true);
        });
    ChartFrame frame = new ChartFrame(chart);
    List.of(axis, logX, logY, bound, band).forEach(control -> frame.addControl(control, "wmin 40"));
    setLayout(new BorderLayout());
    add(Hairline.below(verdict), BorderLayout.NORTH);
    add(frame);
  }

  private JCheckBox option(String name, String help) {
    String key = key(name);
    JCheckBox box = Widgets.checkBox(name, preferences.flag(key, false));
    box.setToolTipText(help);
    box.addActionListener(
        event -> {
          preferences.put(key, box.isSelected());
          draw(true);
        });
    return box;
  }

  @Override
  void display(List<Run> shown, Run focus) {
    boolean sameRuns = Snapshots.idsOf(shown).equals(Snapshots.idsOf(runs));
    runs = shown;
    if (runs.size() == 1) {
      Verdict one = Verdict.of(focus);
      Command[] offers = focus.invitesContinuing() ? new Command[] {resume} : new Command[0];
      verdict.display(one.tone(), one.status(), one.detail(), offers);
      band.setVisible(false);
    } else {
      comparing.call(() -> Contrast.of(shown), this::show, fault -> verdict.setVisible(false));
    }
    draw(sameRuns);
  }

  private void show(Contrast contrast) {
    if (runs.size() > 1) {
      verdict.display(Tone.PLAIN, runs.size() + " runs", contrast.words(), showTables);
      band.setVisible(contrast.hasMedian());
    }
  }

  /** What sets several runs apart. */
  private record Contrast(List<String> settings, boolean hasMedian) {
    static Contrast of(List<Run> runs) {
      List<String> titles = Tables.differences(runs).titles();
      return new Contrast(titles.subList(1, titles.size()), Figures.hasMedian(runs));
    }

    String words() {
      return settings.isEmpty()
          ? "They have the same settings."
          : "They differ in " + String.join(", ", settings) + ".";
    }
  }

  /** Returns the user's choices. Until they make one, the runs get the x-axis that suits them. */
  static ConvergenceView viewOf(Preferences preferences, List<Run> runs) {
    return new ConvergenceView(
        preferences.choice(key(AXIS), XAxis.ITERATIONS),
        preferences.flag(key(LOG_X), Figures.suitLogX(runs)),
        preferences.flag(key(LOG_Y), false),
        preferences.flag(key(BOUND), false),
        preferences.flag(key(BAND), false) && runs.size() > 1);
  }

  private static String key(String control) {
    return "chart." + control;
  }

  private void draw(boolean sameRuns) {
    List<Run> shown = runs;
    ConvergenceView suited = viewOf(preferences, runs);
    // A growing run must not turn the axis, and so lose the zoom, under the user's hands.
    ConvergenceView view =
        chart.isZoomed() && sameRuns ? suited.withLogX(logX.isSelected()) : suited;
    logX.setSelected(view.logX());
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
