package org.inexp.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.diagnosis.CheckOutcome.Finding;
import org.inexp.run.diagnosis.Location;
import org.inexp.run.request.Origin;
import org.inexp.run.request.RunRequest;
import org.inexp.workbench.results.Tab;
import org.inexp.workbench.runs.RunLabels;
import org.inexp.workbench.settings.SweepForm;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;

/** The commands that put the open problem to work: run, sweep, check, pause and cancel. */
final class SolveCommands {
  final Command run;
  final Command sweep;
  final Command check;
  final Command pause;
  final Command cancel;
  final Command cancelAll;
  private final Session session;
  private final Panes panes;

  SolveCommands(Session session, Panes panes) {
    this.session = session;
    this.panes = panes;
    run = onProblem("Run", this::run).key("menu ENTER").tip("Save and solve the open problem");
    run.icon(Glyph.play());
    sweep = onProblem("Sweep…", this::sweep).key("menu shift ENTER");
    sweep.tip("Solve once for each combination of settings").icon(Glyph.layers());
    check = onProblem("Check", this::check).key("menu K").tip("Test the problem's functions");
    check.icon(Glyph.tick());
    pause = onQueue("Pause", session.queue::pauseOrResume).key("menu P");
    cancel = onQueue("Cancel", () -> session.queue.current().ifPresent(session.queue::cancel));
    cancel.key("menu PERIOD").tip("Stop the run, and keep its best point").icon(Glyph.stop());
    cancelAll = onQueue("Cancel all", session.queue::cancelAll).key("menu shift PERIOD");
    session.queue.changed.follow(
        () -> {
          boolean paused = session.queue.isPaused();
          pause.putValue(Command.NAME, paused ? "Resume" : "Pause");
          pause.tip(pause.name() + " the run").icon(paused ? Glyph.play() : Glyph.pause());
        });
  }

  private Command onProblem(String name, Runnable effect) {
    return new Command(name, effect)
        .when(() -> session.source.file().isPresent(), session.source.changed);
  }

  private Command onQueue(String name, Runnable effect) {
    return new Command(name, effect).when(session.queue::isBusy, session.queue.changed);
  }

  private void run() {
    prepare(request -> submit(List.of(request)));
  }

  /** Solves the open problem with the form's settings, from where an earlier run has ended. */
  void runFrom(Origin origin) {
    if (run.isEnabled()) {
      prepare(request -> submit(List.of(request.startingFrom(origin))));
    } else {
      session.messages.fail(
          "No problem is open. Open one, or choose Continue to go on with this run's own.");
    }
  }

  private void sweep() {
    prepare(
        base ->
            session.diagnosis.whenInspected(
                // The form is modal, and must not hold up whoever is waiting next.
                () ->
                    SwingUtilities.invokeLater(
                        () ->
                            SweepForm.open(
                                panes,
                                session.settings,
                                session.preferences,
                                base,
                                this::submit))));
  }

  /** Saves the problem, and passes on a request with the form's settings if they are sound. */
  private void prepare(Consumer<RunRequest> then) {
    session.source.save(
        file -> {
          Runnable request = () -> requestFor(file).ifPresent(then);
          // Only the worker can tell which parameters the text as just saved still declares.
          if (session.settings.parameters().isEmpty() && session.settings.fault().isEmpty()) {
            request.run();
          } else {
            session.diagnosis.whenInspected(request);
          }
        },
        panes::showSource);
  }

  private Optional<RunRequest> requestFor(Path file) {
    Optional<String> fault = session.settings.fault();
    session.messages.fail(fault.map(text -> "Nothing was run. Under Settings, " + text).orElse(""));
    return fault.isPresent()
        ? Optional.empty()
        : Optional.of(
            RunRequest.of(file, session.settings.options(), session.settings.parameters()));
  }

  void submit(List<RunRequest> requests) {
    boolean single = requests.size() == 1 && requests.get(0).sources().isEmpty();
    String text = session.source.text();
    List<RunStatus> endings = new ArrayList<>();
    session.diagnosis.forgetFaults();
    panes.showNewRun();
    session.queue.submit(
        requests,
        result -> {
          report(result);
          endings.add(result.summary().outcome().status());
          if (requests.size() > 1) {
            session.messages.tell(RunLabels.tally(endings));
          }
          if (single && result.summary().outcome().status() == RunStatus.FAILED) {
            explain(result.summary(), text);
          }
        });
  }

  private void report(RunResult result) {
    RunSummary summary = result.summary();
    Outcome outcome = summary.outcome();
    String ending =
        outcome.status() == RunStatus.FAILED ? outcome.message() : RunLabels.progress(outcome);
    String line = summary.title() + ": " + outcome.status().label() + " · " + ending;
    session.messages.tell(line.replace('\n', ' '));
    if (!result.storeFault().isEmpty()) {
      session.messages.fail(result.storeFault() + "\n" + line);
    }
  }

  /** Goes to the line at fault, unless the user has turned to something else meanwhile. */
  private void explain(RunSummary failed, String textAsRun) {
    session.chores.call(
        () -> session.store.get().load(failed.id()).flatMap(Run::faultLocation),
        location -> {
          if (location.isPresent()
              && session.source.file().equals(Optional.of(Path.of(failed.file())))
              && session.source.text().equals(textAsRun)) {
            point(new Finding(failed.outcome().message(), location.get()), location.get());
          }
        });
  }

  private void point(Finding fault, Location place) {
    session.source.open(
        place.file(),
        () -> {
          session.diagnosis.blame(fault);
          panes.showSource();
          panes.editor().jumpTo(place);
        });
  }

  private void check() {
    session.messages.tell("");
    panes.tabs.select(Tab.SOURCE);
    session.source.save(
        file -> {
          String text = session.source.text();
          session.diagnosis.check(
              file, session.settings::parameters, () -> jumpToFirstFault(file, text));
        },
        panes::showSource);
  }

  private void jumpToFirstFault(Path file, String textAsChecked) {
    session.diagnosis.faults().stream()
        .flatMap(fault -> Optional.ofNullable(fault.location()).stream())
        .filter(place -> place.file().equals(file) && session.source.text().equals(textAsChecked))
        .findFirst()
        .ifPresent(panes.editor()::jumpTo);
  }

  /** Opens a run's problem, and fills the form with the run's settings. */
  void loadSettings(RunSummary earlier) {
    session.source.open(
        Path.of(earlier.file()),
        () ->
            session.diagnosis.whenInspected(
                () -> {
                  session.settings.load(earlier.options(), earlier.parameters());
                  session.messages.tell("The form has the settings of run " + earlier.id() + ".");
                }));
  }
}
