package org.inexp.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import javax.swing.Timer;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.run.worker.RunService;
import org.inexp.workbench.editor.Diagnosis;
import org.inexp.workbench.editor.SourceModel;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.problems.LibraryModel;
import org.inexp.workbench.results.Snapshots;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.runs.RunQueue;
import org.inexp.workbench.runs.StoreAccess;
import org.inexp.workbench.settings.SettingsModel;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Preferences;

/** The models behind one window, their threads, and how a change in one reaches the others. */
final class Session implements AutoCloseable {
  static final String LAST_FILE = "file";

  private static final int RUN_POLL_MILLIS = 120;
  private static final int FILE_POLL_MILLIS = 1000;
  private static final int TYPING_PAUSE_MILLIS = 800;

  final Messages messages = new Messages();
  private final List<Background> threads = new ArrayList<>();
  private final List<Timer> timers = new ArrayList<>();

  /** Small files: drafts, sources and preferences. Nothing slow may get in their way. */
  final Background disk = thread("disk");

  /** Whatever may take long: exports, deleting runs, reading a table. */
  final Background chores = thread("chores");

  final Background drawing = thread("drawing");
  private final Background inspecting = thread("inspecting");

  final Folders folders;
  final Preferences preferences;
  final StoreAccess store;
  final RunService workers;
  final LibraryModel library;
  final SourceModel source;
  final Diagnosis diagnosis;
  final SettingsModel settings;
  final RunList runs;
  final RunQueue queue;
  final Snapshots snapshots;

  /** Makes the models on the event thread, from what was read before. */
  Session(Folders folders, Properties remembered) {
    this.folders = folders;
    store = new StoreAccess(folders.workspace());
    workers = new RunService(folders.workspace(), 1);
    preferences = new Preferences(folders.workspace(), remembered, disk);
    library = new LibraryModel(folders, preferences, disk, messages);
    source = new SourceModel(folders, disk, messages);
    diagnosis = new Diagnosis(workers, inspecting);
    settings = new SettingsModel(preferences);
    runs = new RunList(store, thread("runs"), messages);
    queue = new RunQueue(workers, runs);
    snapshots = new Snapshots(runs, store, thread("traces"), messages);

    source.opened.listen(() -> source.file().ifPresentOrElse(this::opened, this::closed));
    source.moved.listen(() -> source.file().ifPresent(this::moved));
    source.stored.listen(this::inspect);
    diagnosis.inspected.listen(() -> diagnosis.inspection().ifPresent(this::describe));
    Timer afterTyping = timer(TYPING_PAUSE_MILLIS, this::inspect);
    afterTyping.setRepeats(false);
    settings.parameterEdited.listen(afterTyping::restart);
    diagnosis.changed.listen(
        () -> {
          if (diagnosis.isChecking()) {
            afterTyping.stop();
          }
        });
    poll(RUN_POLL_MILLIS, runs::poll);
    poll(RUN_POLL_MILLIS / 2, queue::poll);
    poll(FILE_POLL_MILLIS, source::poll);
    poll(3 * FILE_POLL_MILLIS, library::rescan);
  }

  private void opened(Path file) {
    remember(file);
    settings.open(file.toString());
    diagnosis.reset();
    inspect();
  }

  private void closed() {
    settings.open("");
    diagnosis.reset();
  }

  private void moved(Path file) {
    remember(file);
    settings.moveTo(file.toString());
  }

  private void remember(Path file) {
    preferences.put(LAST_FILE, file);
    library.remember(file);
  }

  private void inspect() {
    source.file().ifPresent(file -> diagnosis.inspect(file, settings.parameters()));
  }

  private void describe(Inspection inspection) {
    boolean broken = !inspection.fault().isEmpty();
    // A syntax error hides all parameters, yet their fields should stay while it is fixed.
    if (broken && inspection.parameters().isEmpty()) {
      return;
    }
    Map<String, String> passed = settings.parameters();
    settings.describe(inspection.solverOptions(), inspection.parameters());
    // The fault may be just that a parameter was passed which the plugin no longer has.
    if (broken && !passed.equals(settings.parameters())) {
      inspect();
    }
  }

  private Background thread(String name) {
    Background thread = new Background(name, messages::fail);
    threads.add(thread);
    return thread;
  }

  private Timer timer(int millis, Runnable action) {
    Timer timer = new Timer(millis, event -> action.run());
    timers.add(timer);
    return timer;
  }

  private void poll(int millis, Runnable action) {
    timer(millis, action).start();
    action.run();
  }

  /** Completes once each thread has done, and handed over, all that it has been given so far. */
  CompletableFuture<Void> caughtUp() {
    return CompletableFuture.allOf(
        threads.stream().map(Background::caughtUp).toArray(CompletableFuture<?>[]::new));
  }

  /** Hands the last writes to the background and stops all else. Call it on the event thread. */
  void stop() {
    timers.forEach(Timer::stop);
    source.flush();
    preferences.save();
    threads.forEach(Background::stop);
    inspecting.interrupt();
  }

  /** Waits for those writes, and for cancelled runs to be stored. It blocks. */
  @Override
  public void close() {
    workers.close();
    threads.forEach(Background::close);
    store.close();
  }
}
