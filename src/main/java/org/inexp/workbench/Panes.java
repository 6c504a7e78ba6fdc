package org.inexp.workbench;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.inexp.workbench.editor.EditorPane;
import org.inexp.workbench.results.ReportExport;
import org.inexp.workbench.results.ResultTabs;
import org.inexp.workbench.results.Tab;
import org.inexp.workbench.results.Tools;
import org.inexp.workbench.runs.RunCommands;
import org.inexp.workbench.runs.RunsPane;
import org.inexp.workbench.runs.StatusBar;
import org.inexp.workbench.settings.SettingsForm;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Dialogs;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Split;
import org.inexp.workbench.ui.Tone;
import org.jspecify.annotations.Nullable;

/** The window's content: problems on the left, runs and tabs between, settings on the right. */
final class Panes extends JPanel {
  final Dialogs dialogs;
  final ResultTabs tabs;
  final RunsPane runs;
  final StatusBar status;
  final SolveCommands solving;
  final FileCommands filing;
  final RunCommands runCommands;
  final Command export;
  final Command enlarge = new Command("", () -> enlarge(!this.enlarged)).key("menu M");
  private final Session session;
  private final List<Split> splits;
  private @Nullable EditorPane editor;
  private boolean enlarged;

  Panes(Session session) {
    super(new BorderLayout());
    this.session = session;
    dialogs = new Dialogs(this, session.preferences, session.disk);
    Tools tools =
        new Tools(session.drawing, session.chores, dialogs, session.messages, session.preferences);
    filing = new FileCommands(session, this);
    describeEnlarge();
    solving = new SolveCommands(session, this);
    runCommands =
        new RunCommands(
            session.runs,
            session.store,
            session.chores,
            dialogs,
            session.messages,
            solving::submit,
            solving::loadSettings,
            solving::runFrom);
    tabs =
        new ResultTabs(
            session.runs,
            session.queue,
            session.snapshots,
            tools,
            this::editor,
            filing.firstSteps(),
            runCommands.resume,
            enlarge);
    export = new ReportExport(session.runs, session.snapshots, session.store, tools).command();
    runs = new RunsPane(session.runs, runCommands, export, this::showRuns);
    status = new StatusBar(session.queue, session.runs, session.messages, session.chores);

    Preferences layout = session.preferences;
    JComponent problems = new ProblemsPane(session, filing);
    JComponent settings = new SettingsForm(session.settings, dialogs);
    Split middle = new Split("runs", Split.Side.TOP, 184, Hairline.below(runs), tabs, layout);
    JPanel framed = Hairline.beside(new JPanel(new BorderLayout()));
    framed.add(middle);
    Split right = new Split("settings", Split.Side.RIGHT, 240, framed, settings, layout);
    Split all = new Split("problems", Split.Side.LEFT, 236, problems, right, layout);
    splits = List.of(all, right, middle);
    add(faultBanner(), BorderLayout.NORTH);
    add(all);
    add(Hairline.above(status), BorderLayout.SOUTH);

    tabs.select(session.preferences.choice("tab", Tab.CONVERGENCE));
    tabs.turned.listen(() -> session.preferences.put("tab", tabs.current()));
    session.diagnosis.changed.follow(() -> tabs.flagSource(!session.diagnosis.faults().isEmpty()));
  }

  private Banner faultBanner() {
    Banner banner = new Banner("Fault");
    Command dismiss = new Command("Dismiss", () -> session.messages.fail(""));
    session.messages.changed.follow(
        () -> {
          banner.display(Tone.FAULT, "", session.messages.fault(), dismiss);
          banner.setVisible(!session.messages.fault().isEmpty());
        });
    return banner;
  }

  /** Returns the editor, which is built on first use since its classes are slow to load. */
  EditorPane editor() {
    if (editor == null) {
      editor = new EditorPane(session.source, session.diagnosis);
      editor.acceptFiles(filing.drops());
    }
    return editor;
  }

  /** Opens a problem, and shows its newest run. */
  void openProblem(Path file, Runnable then) {
    session.source.open(
        file,
        () -> {
          session.queue.stopFollowing();
          session.runs.selectNewestOf(file);
          then.run();
        });
  }

  void showSource() {
    tabs.select(Tab.SOURCE);
    editor().focus();
  }

  /** Makes sure that a run about to start can be seen. */
  void showNewRun() {
    runs.clearFilter();
    showRuns();
  }

  private void showRuns() {
    if (tabs.current() == Tab.SOURCE) {
      tabs.select(Tab.CONVERGENCE);
    }
  }

  private void enlarge(boolean tabsAlone) {
    enlarged = tabsAlone;
    splits.forEach(split -> split.collapse(tabsAlone));
    describeEnlarge();
  }

  private void describeEnlarge() {
    enlarge.putValue(Command.NAME, enlarged ? "Show all panes" : "Enlarge the tab");
    enlarge.tip(enlarge.name()).icon(enlarged ? Glyph.inward() : Glyph.outward());
  }

  void resetLayout() {
    enlarge(false);
    splits.forEach(Split::reset);
  }
}
