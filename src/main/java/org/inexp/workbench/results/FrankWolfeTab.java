package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.OptionalInt;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.inexp.report.figure.Figures;
import org.inexp.run.Run;
import org.inexp.run.Trace;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The inner iterations of each projection, and for the one clicked, its gap against φ. */
final class FrankWolfeTab extends ResultView {
  private final ChartView counts;
  private final ChartView gap;
  private final Latest searching;
  private final SpinnerNumberModel outer = new SpinnerNumberModel(0, 0, 0, 1);
  private List<Run> runs = List.of();
  private @Nullable Run focus;

  FrankWolfeTab(Tools tools) {
    counts = new ChartView("Inner iterations chart", tools);
    gap = new ChartView("Inner gap chart", tools);
    searching = new Latest(tools.drawing());
    counts.onClick(x -> choose(Math.round(x)));
    outer.addChangeListener(event -> draw());
    JPanel both = new JPanel(new GridLayout(1, 2));
    both.add(counts);
    both.add(gap);
    JPanel controls = Widgets.paper("insets 2 10 4 4, gap 6", "", "");
    JSpinner spinner = Widgets.named("Outer iteration", new JSpinner(outer));
    spinner.setEditor(new JSpinner.NumberEditor(spinner, "0"));
    controls.add(new JLabel("Outer iteration k"));
    controls.add(spinner, "w 90!");
    controls.add(
        Widgets.styled("muted", new JLabel("Click a bar to see that projection.")), "wmin 0");
    setLayout(new BorderLayout());
    add(both);
    add(controls, BorderLayout.SOUTH);
  }

  @Override
  void display(List<Run> shown, Run run) {
    boolean another = focus == null || focus.summary().id() != run.summary().id();
    runs = shown;
    focus = run;
    outer.setMaximum(Math.max(0, run.summary().outcome().iterations()));
    if (another) {
      searching.call(() -> busiest(run.trace()), this::choose, fault -> choose(0));
    }
    draw();
  }

  /** Returns the outer iteration with the most inner ones, which has the most to show. */
  private static long busiest(Trace trace) {
    double[] inner = trace.column(Trace.Column.INNER_ITERATIONS);
    int busiest = 0;
    for (int row = 1; row < inner.length; row++) {
      busiest = inner[row] > inner[busiest] ? row : busiest;
    }
    return inner.length == 0 ? 0 : (long) trace.column(Trace.Column.ITERATION)[busiest];
  }

  private void choose(long k) {
    outer.setValue((int) Math.max(0, Math.min(k, (Integer) outer.getMaximum())));
  }

  private void draw() {
    List<Run> shown = runs;
    Run run = focus;
    int k = outer.getNumber().intValue();
    if (run != null) {
      counts.draw(() -> Figures.innerIterations(shown, OptionalInt.of(k)));
      gap.draw(() -> Figures.innerGap(run, k));
    }
  }

  @Override
  List<ChartView> charts() {
    return List.of(counts, gap);
  }
}
