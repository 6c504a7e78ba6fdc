package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.inexp.report.figure.Figures;
import org.inexp.run.Run;
import org.inexp.run.history.OuterTrace;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The inner iterations of each projection, and for the one clicked, its gap against φ. */
final class FrankWolfeTab extends ResultView {
  private final ChartView counts;
  private final ChartView gap;
  private final Placeholder placeholder = new Placeholder(new JPanel(new GridLayout(1, 2)));
  private final Latest searching;
  private final SpinnerNumberModel outer = new SpinnerNumberModel(0, 0, 0, 1);
  private List<Run> runs = List.of();
  private @Nullable Run focus;
  private long chosenFor;

  FrankWolfeTab(Tools tools) {
    counts = new ChartView("Inner iterations chart", tools);
    gap = new ChartView("Inner gap chart", tools);
    searching = new Latest(tools.drawing());
    counts.onClick(x -> choose(Math.round(x)));
    outer.addChangeListener(event -> draw());
    JSpinner spinner = Widgets.named("Outer iteration", new JSpinner(outer));
    spinner.setEditor(new JSpinner.NumberEditor(spinner, "0"));
    ChartFrame left = new ChartFrame(counts);
    left.addControl(Widgets.muted("Click a bar to see that projection."), "wmin 0");
    ChartFrame right = new ChartFrame(gap);
    right.addControl(new JLabel("Outer iteration"), "wmin 0");
    right.addControl(spinner, "w 60:84");
    placeholder.content().add(left);
    placeholder.content().add(right);
    placeholder.showContent();
    setLayout(new BorderLayout());
    add(placeholder);
  }

  @Override
  void display(List<Run> shown, Run run) {
    runs = shown;
    focus = run;
    outer.setMaximum(Math.max(0, run.summary().outcome().iterations()));
    if (chosenFor != run.summary().id()) {
      searching.call(() -> Opening.of(shown, run), this::begin, fault -> choose(0));
    }
    draw();
  }

  /** Where to begin with a run, and whether any of the runs has something to show. */
  private record Opening(long run, OptionalLong iteration, boolean hasBars) {
    static Opening of(List<Run> runs, Run focus) {
      return new Opening(
          focus.summary().id(),
          busiest(focus.trace()),
          runs.stream().anyMatch(run -> busiest(run.trace()).isPresent()));
    }
  }

  /** Returns the outer iteration with the most inner ones, which has the most to show. */
  private static OptionalLong busiest(OuterTrace trace) {
    double[] inner = trace.column(OuterTrace.Column.INNER_ITERATIONS);
    int busiest = -1;
    for (int row = 0; row < inner.length; row++) {
      busiest = inner[row] > (busiest < 0 ? 0 : inner[busiest]) ? row : busiest;
    }
    return busiest < 0
        ? OptionalLong.empty()
        : OptionalLong.of((long) trace.column(OuterTrace.Column.ITERATION)[busiest]);
  }

  private void begin(Opening opening) {
    chosenFor = opening.iteration().isPresent() ? opening.run() : 0;
    opening.iteration().ifPresent(this::choose);
    if (opening.hasBars()) {
      placeholder.showContent();
    } else {
      placeholder.showAdvice(
          "No Frank-Wolfe iterations",
          "Each projection was exact, or none was needed.\n"
              + "To see some, run again with the method paper preset.");
    }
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
