package org.inexp.workbench.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.table.Tables;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.request.Origin;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.Restarts;
import org.inexp.workbench.editor.CodeArea;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Dialogs;
import org.inexp.workbench.ui.FormDialog;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.TableView;
import org.inexp.workbench.ui.Widgets;

/** What can be done with the selected runs. */
public final class RunCommands {
  /** Goes on with the selected run, from its stored source. */
  public final Command resume;

  final Command describe;
  final Command delete;
  final Command copy;
  private final List<Command> forSelection;
  private final RunList list;
  private final StoreAccess store;
  private final Background thread;
  private final Dialogs dialogs;
  private final Messages messages;

  public RunCommands(
      RunList list,
      StoreAccess store,
      Background thread,
      Dialogs dialogs,
      Messages messages,
      Consumer<List<RunRequest>> submit,
      Consumer<RunSummary> loadSettings,
      Consumer<Origin> runFrom) {
    this.list = list;
    this.store = store;
    this.thread = thread;
    this.dialogs = dialogs;
    this.messages = messages;
    describe = onOne("Rename and annotate…", this::describe).key("F2");
    delete = onAny("Delete…", this::delete);
    copy = onAny("Copy", () -> TableView.toClipboard(Tables.summary(list.selected()).tsv()));
    Runnable again = () -> restarting(Restarts::repetition, submit);
    resume =
        onPoint("Continue", () -> restarting(Restarts::continuation, submit))
            .key("menu shift R")
            .tip("Go on from this run's best point, with what it has learnt");
    Command startHere =
        onPoint(
            "Run the open problem from this run",
            () -> restarting(Restarts::origin, origins -> origins.forEach(runFrom)));
    forSelection =
        List.of(
            resume,
            startHere,
            onAny("Run again from stored source", again).key("menu R"),
            onOne("Load settings into the form", loadSettings).key("menu L"),
            onOne("Show stored source", run -> withRuns(runs -> runs, this::showSources)),
            describe,
            delete);
  }

  /** Returns the commands for a menu. */
  public List<Command> forSelection() {
    return forSelection;
  }

  private Command onAny(String name, Runnable effect) {
    return whenSelected(count -> count > 0, new Command(name, effect));
  }

  private Command onOne(String name, Consumer<RunSummary> effect) {
    return whenSelected(
        count -> count == 1, new Command(name, () -> effect.accept(list.selected().get(0))));
  }

  private Command onPoint(String name, Runnable effect) {
    return new Command(name, effect)
        .when(
            () ->
                list.selected().size() == 1 && hasEndedWithAPoint(list.selected().get(0).outcome()),
            list.selectionChanged,
            list.changed);
  }

  private static boolean hasEndedWithAPoint(Outcome outcome) {
    return outcome.status() != RunStatus.RUNNING && !Double.isNaN(outcome.objective());
  }

  private <T> void restarting(BiFunction<Restarts, Run, T> make, Consumer<List<T>> done) {
    withRuns(
        runs -> runs.stream().map(run -> make.apply(new Restarts(store.get()), run)).toList(),
        done);
  }

  private Command whenSelected(IntPredicate count, Command command) {
    return command.when(() -> count.test(list.selected().size()), list.selectionChanged);
  }

  private <T> void withRuns(Function<List<Run>, T> work, Consumer<T> done) {
    List<Long> ids = list.selectedIds();
    thread.call(() -> work.apply(store.load(ids)), done);
  }

  private void delete() {
    List<Long> ids = list.selectedIds();
    RunSummary first = list.selected().get(0);
    String what =
        ids.size() > 1 ? ids.size() + " runs" : "run " + first.id() + " (" + first.title() + ")";
    if (dialogs.confirm("Delete " + what + "? This cannot be undone.", "Delete")) {
      thread.run(() -> store.get().delete(ids), () -> messages.tell("Deleted " + what + "."));
    }
  }

  private void describe(RunSummary run) {
    JTextField name = Widgets.field("Name", run.problem());
    name.setText(run.name());
    JTextArea note = Widgets.named("Note", new JTextArea(run.note(), 5, 34));
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    JPanel form = new JPanel(new MigLayout("insets 0, fill", "[][grow]", "[][top,grow]"));
    Widgets.addRow(form, "Name", name);
    Widgets.addRow(form, "Note", new JScrollPane(note));
    Consumer<FormDialog> save =
        dialog -> {
          String newName = name.getText().strip();
          String newNote = note.getText().strip();
          dialog.attempt(
              thread,
              () -> {
                store.get().rename(run.id(), newName);
                store.get().annotate(run.id(), newNote);
                return run;
              },
              saved -> list.poll());
        };
    new FormDialog(dialogs.owner(), "Run " + run.id(), form, "Save", save).open();
  }

  private void showSources(List<Run> runs) {
    for (Run run : runs) {
      JTabbedPane files = new JTabbedPane();
      for (Map.Entry<String, String> source : run.problem().sources().entrySet()) {
        Path file = Path.of(source.getKey());
        CodeArea code = new CodeArea("Stored source");
        code.load(file, source.getValue());
        code.area().setEditable(false);
        code.area().setRows(24);
        code.area().setColumns(90);
        // The space keeps a file name from being read as HTML.
        files.addTab(" " + Folders.nameOf(file), code);
      }
      dialogs.display("The source of run " + run.summary().id() + ", as it was run", files);
    }
  }
}
