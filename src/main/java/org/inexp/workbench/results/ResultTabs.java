package org.inexp.workbench.results;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;
import org.inexp.run.Run;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.runs.RunQueue;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.Signal;
import org.inexp.workbench.ui.Theme;
import org.inexp.workbench.ui.Widgets;

/** The tabs. Each is built when first shown, which keeps the start quick. */
public final class ResultTabs extends JTabbedPane {
  /** Another tab is in view. */
  public final Signal turned = new Signal();

  public final Command saveChart = new Command("Save chart…", this::saveChart).key("menu shift E");
  public final Command resetZoom = new Command("Reset zoom", this::resetZoom).key("menu 0");

  private final Map<Tab, ResultView> views = new EnumMap<>(Tab.class);
  private final RunList list;
  private final RunQueue queue;
  private final Snapshots snapshots;
  private final Tools tools;
  private final Supplier<JComponent> editor;
  private final List<Command> starts;
  private final Command resume;
  private final JComboBox<String> focus = Widgets.named("Run in detail", new JComboBox<>());
  private List<String> choices = List.of();
  private boolean updating;

  /**
   * Makes the tabs.
   *
   * @param starts the ways to start a problem of one's own, which a first visit offers
   * @param resume the command that a run which was stopped early offers
   * @param enlarge the command for the corner beside the tabs
   */
  public ResultTabs(
      RunList list,
      RunQueue queue,
      Snapshots snapshots,
      Tools tools,
      Supplier<JComponent> editor,
      List<Command> starts,
      Command resume,
      Command enlarge) {
    super(TOP, SCROLL_TAB_LAYOUT);
    this.starts = starts;
    this.resume = resume;
    this.list = list;
    this.queue = queue;
    this.snapshots = snapshots;
    this.tools = tools;
    this.editor = editor;
    Widgets.named("Tabs", this);
    for (Tab tab : Tab.values()) {
      addTab(tab.title(), new Placeholder(new JPanel(new BorderLayout())));
    }
    focus.setToolTipText("Which of the selected runs this tab shows");
    focus.addActionListener(event -> update());
    JPanel corner =
        new JPanel(new MigLayout("insets 0 0 0 4, gap 2, hidemode 3, align right center"));
    corner.add(focus);
    corner.add(Widgets.iconTool(enlarge));
    putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, corner);
    addChangeListener(event -> turned.fire());
    turned.listen(this::update);
    snapshots.changed.follow(this::update);
    Runnable whileEmpty =
        () -> {
          if (snapshots.runs().isEmpty()) {
            update();
          }
        };
    list.changed.listen(whileEmpty);
    queue.changed.listen(whileEmpty);
    list.selectionChanged.listen(whileEmpty);
  }

  /** Loads the code of charts in the background, so that the first one holds nothing up. */
  public void prepare() {
    ChartStyle style = Theme.chartStyle();
    tools.drawing().run(() -> ChartView.rehearse(Figure.empty("…"), style));
  }

  public Tab current() {
    return Tab.ALL.get(getSelectedIndex());
  }

  public void select(Tab tab) {
    setSelectedIndex(tab.index());
  }

  /** Marks the Source tab while the problem has faults. */
  public void flagSource(boolean faulty) {
    setIconAt(Tab.SOURCE.index(), faulty ? Glyph.dot(Theme.color("error")) : null);
  }

  private void update() {
    if (updating) {
      return;
    }
    List<Run> runs = snapshots.runs();
    Tab tab = current();
    offer(runs);
    focus.setVisible(runs.size() > 1 && tab.showsOneRun());
    Placeholder page = (Placeholder) getSelectedComponent();
    if (tab == Tab.SOURCE) {
      fill(page, editor.get());
    } else if (runs.isEmpty()) {
      advise(page);
    } else {
      ResultView view = views.computeIfAbsent(tab, this::create);
      fill(page, view);
      view.display(runs, runs.get(focus.getSelectedIndex()));
    }
    saveChart.setEnabled(!charts().isEmpty());
    resetZoom.setEnabled(!charts().isEmpty());
  }

  private void advise(Placeholder page) {
    if (queue.isFollowing()) {
      page.showAdvice("", "Waiting for the run to begin…");
    } else if (!list.isLoaded() || !list.selected().isEmpty()) {
      page.showAdvice("", "");
    } else if (list.all().isEmpty()) {
      page.showAdvice(
          "Press Run to solve the selected sample",
          "Or start with a problem of your own.",
          starts.toArray(Command[]::new));
    } else {
      page.showAdvice("No run is selected", "Press Run, or pick a run from the list.");
    }
  }

  private static void fill(Placeholder page, JComponent content) {
    if (content.getParent() == null) {
      page.content().add(content);
      page.revalidate();
    }
    page.showContent();
  }

  private void offer(List<Run> runs) {
    List<String> names = runs.stream().map(run -> "Run " + run.summary().id()).toList();
    if (!names.equals(choices)) {
      choices = names;
      updating = true;
      focus.removeAllItems();
      names.forEach(focus::addItem);
      focus.setSelectedIndex(names.size() - 1);
      updating = false;
      if (list.selected().size() > Snapshots.MOST_RUNS) {
        tools.messages().tell("Charts show the newest " + Snapshots.MOST_RUNS + " selected runs.");
      }
    }
  }

  private ResultView create(Tab tab) {
    return switch (tab) {
      case CONVERGENCE -> new ConvergenceTab(tools, resume, () -> select(Tab.COMPARE));
      case FRANK_WOLFE -> new FrankWolfeTab(tools);
      case SOLUTION -> new SolutionTab(tools);
      case GEOMETRY -> new GeometryTab(tools);
      case COMPARE -> new CompareTab(list, tools);
      case LOG -> new LogTab();
      case SOURCE -> throw new IllegalArgumentException("The source is not a view of runs.");
    };
  }

  private List<ChartView> charts() {
    ResultView view = views.get(current());
    return view == null || snapshots.runs().isEmpty() ? List.of() : view.charts();
  }

  private void saveChart() {
    charts().get(0).save.perform();
  }

  private void resetZoom() {
    charts().forEach(chart -> chart.resetZoom.perform());
  }
}
