package org.inexp.workbench.runs;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import net.miginfocom.swing.MigLayout;
import org.inexp.run.RunSummary;
import org.inexp.run.request.RunRequest;
import org.inexp.run.worker.Job;
import org.inexp.run.worker.RunService;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.SystemOpener;
import org.inexp.workbench.ui.Widgets;

/** The foot of the window: the progress of the queue, or else what was last done. */
public final class StatusBar extends JPanel {
  private static final int JOBS_LISTED = 15;

  private final RunQueue queue;
  private final RunList list;
  private final Messages messages;
  private final JLabel text = Widgets.named("Status", new JLabel());
  private final JLabel javaScript =
      Widgets.styled("muted", Widgets.named("JavaScript", new JLabel()));
  private final JProgressBar progress = Widgets.named("Queue progress", new JProgressBar());
  private final JButton waiting = Widgets.link(new Command("Queue", this::showQueue));
  private final JButton open;

  public StatusBar(RunQueue queue, RunList list, Messages messages, Background chores) {
    super(new MigLayout("insets 0 10 0 10, gap 10, hidemode 3, fillx", "", "[28!]"));
    this.queue = queue;
    this.list = list;
    this.messages = messages;
    Runnable show =
        () -> messages.written().ifPresent(file -> chores.run(() -> SystemOpener.open(file)));
    open = Widgets.link(new Command("Open", show));
    add(progress, "w 110!");
    add(waiting);
    add(text, "wmin 0");
    add(open);
    add(javaScript, "pushx, right");
    queue.changed.follow(this::update);
    list.changed.listen(this::update);
    messages.changed.listen(this::update);
  }

  /** Says how the worker runs plugins. */
  public void showJavaScript(boolean compiled) {
    javaScript.setText(compiled ? "JavaScript: compiled" : "JavaScript: interpreted (slow)");
    javaScript.setToolTipText(compiled ? null : RunService.interpretedNotice());
  }

  private void update() {
    progress.setVisible(queue.isBusy());
    progress.setIndeterminate(queue.total() == 1 && !queue.isPaused());
    progress.setMaximum(queue.total());
    progress.setValue(queue.finished());
    waiting.setVisible(!queue.waiting().isEmpty());
    waiting.setText(queue.waiting().size() + " waiting…");
    open.setVisible(!queue.isBusy() && messages.written().isPresent());
    text.setText(queue.current().map(this::describe).orElse(messages.news()));
  }

  private String describe(Job job) {
    String place = queue.total() > 1 ? " " + (queue.finished() + 1) + " of " + queue.total() : "";
    Optional<RunSummary> run =
        list.all().stream().filter(each -> each.id() == job.runId().orElse(0)).findAny();
    return (queue.isPaused() ? "Paused" : "Running")
        + place
        + ": "
        + run.map(known -> known.title() + " · " + RunLabels.progress(known.outcome()))
            .orElse("loading " + Folders.nameOf(job.request().file()) + "…");
  }

  private void showQueue() {
    JPopupMenu menu = new JPopupMenu();
    for (Job job : queue.waiting().stream().limit(JOBS_LISTED).toList()) {
      RunRequest request = job.request();
      String settings = RunLabels.settings(request.options(), request.parameters());
      String name = "Remove " + Folders.nameOf(request.file()) + "  " + settings;
      menu.add(new Command(name, () -> queue.cancel(job)));
    }
    menu.addSeparator();
    menu.add(new Command("Cancel all runs", queue::cancelAll));
    menu.show(waiting, 0, -menu.getPreferredSize().height);
  }
}
