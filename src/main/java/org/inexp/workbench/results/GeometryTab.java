package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.util.List;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.inexp.report.figure.Figures;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;
import org.inexp.run.history.Geometry;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** A run in the plane, with a slider through its steps. At the far left it shows the whole run. */
final class GeometryTab extends ResultView {
  private static final int WHOLE_RUN = -1;

  private final ChartView chart;
  private final JPanel controls = Widgets.paper("insets 0, gap 0, fillx", "", "");
  private final JSlider slider = Widgets.named("Step", new JSlider(WHOLE_RUN, 0, WHOLE_RUN));
  private final JLabel position = Widgets.named("Step shown", new JLabel());
  private final JCheckBox closeUp = Widgets.checkBox("Close up", false);
  private final Placeholder placeholder;
  private @Nullable Run run;

  GeometryTab(Tools tools) {
    chart = new ChartView("Geometry chart", tools);
    slider.setToolTipText("Step through each trial point, its Frank-Wolfe path and its projection");
    slider.addChangeListener(event -> draw());
    controls.add(position, "w 96!");
    controls.add(stepper("Previous step", Glyph.previous(), -1));
    controls.add(slider, "growx, pushx, wmin 40");
    controls.add(stepper("Next step", Glyph.next(), 1));
    closeUp.setToolTipText("Magnify the step that is shown");
    closeUp.addActionListener(event -> draw());
    controls.add(closeUp, "gapleft 8");
    ChartFrame frame = new ChartFrame(chart);
    frame.addControl(controls, "growx, pushx");
    setLayout(new BorderLayout());
    placeholder = new Placeholder(frame);
    add(placeholder);
  }

  /** The keyboard has the slider's arrow keys instead. */
  private JButton stepper(String name, Glyph arrow, int steps) {
    JButton button =
        Widgets.iconTool(
            new Command(name, () -> slider.setValue(slider.getValue() + steps)).icon(arrow));
    button.setFocusable(false);
    return button;
  }

  @Override
  void display(List<Run> runs, Run focus) {
    boolean another = run == null || run.summary().id() != focus.summary().id();
    run = focus;
    int last = stepsOf(focus).size() - 1;
    int step = another ? WHOLE_RUN : Math.min(slider.getValue(), last);
    slider.getModel().setRangeProperties(step, 0, WHOLE_RUN, last, false);
    controls.setVisible(focus.geometry().isPresent());
    int dimension = focus.problem().dimension();
    if (dimension == 0 || dimension == 2) {
      placeholder.showContent();
    } else {
      placeholder.showAdvice(
          "Geometry needs a problem in two variables",
          "This one has "
              + Numbers.count(dimension)
              + ". Try the first sample, with the method paper preset.");
    }
    draw();
  }

  private static List<Geometry.Step> stepsOf(Run run) {
    return run.geometry().map(Geometry::steps).orElse(List.of());
  }

  private void draw() {
    Run shown = run;
    int step = slider.getValue();
    if (shown != null) {
      boolean whole = step == WHOLE_RUN;
      position.setText(whole ? "Whole run" : "Step k = " + stepsOf(shown).get(step).iteration());
      closeUp.setEnabled(!whole);
      if (!whole && closeUp.isSelected()) {
        chart.draw(() -> Figures.closeUp(shown, step));
      } else {
        chart.draw(
            () -> Figures.geometry(shown, whole ? OptionalInt.empty() : OptionalInt.of(step)));
      }
    }
  }

  @Override
  List<ChartView> charts() {
    return List.of(chart);
  }
}
