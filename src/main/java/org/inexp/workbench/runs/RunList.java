package org.inexp.workbench.runs;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.inexp.run.RunSummary;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Signal;

/** The runs in the store, wherever they were started, and which of them are selected. */
public final class RunList {
  public final Signal changed = new Signal();

  /** Other runs are selected, or a selected one has changed. */
  public final Signal selectionChanged = new Signal();

  /** The user has chosen runs in the table. */
  final Signal picked = new Signal();

  private final StoreAccess store;
  private final Latest reading;
  private final Messages messages;
  private List<RunSummary> runs = List.of();
  private Set<Long> wanted = Set.of();
  private List<RunSummary> selected = List.of();
  private Optional<Path> awaitedProblem = Optional.empty();
  private boolean loaded;
  private String fault = "";

  public RunList(StoreAccess store, Background thread, Messages messages) {
    this.store = store;
    this.reading = new Latest(thread);
    this.messages = messages;
  }

  /** Returns all runs, oldest first. */
  public List<RunSummary> all() {
    return runs;
  }

  public boolean isLoaded() {
    return loaded;
  }

  /** Returns the selected runs, oldest first. */
  public List<RunSummary> selected() {
    return selected;
  }

  public List<Long> selectedIds() {
    return selected.stream().map(RunSummary::id).toList();
  }

  /** Selects runs, which need not have reached this list yet. */
  public void select(List<Long> ids) {
    awaitedProblem = Optional.empty();
    wanted = new HashSet<>(ids);
    updateSelection();
  }

  /** Selects the newest run of a problem, or nothing if it has none. */
  public void selectNewestOf(Path problem) {
    select(
        runs.stream()
            .filter(run -> run.file().equals(problem.toString()))
            .reduce((older, newer) -> newer)
            .map(run -> List.of(run.id()))
            .orElse(List.of()));
    awaitedProblem = loaded ? Optional.empty() : Optional.of(problem);
  }

  /** Reads what has changed in the store. Call it several times a second. */
  public void poll() {
    reading.call(() -> store.get().list(), this::accept, this::complain);
  }

  private void accept(List<RunSummary> listed) {
    fault = "";
    if (!loaded || !listed.equals(runs)) {
      runs = listed;
      loaded = true;
      changed.fire();
      awaitedProblem.ifPresent(this::selectNewestOf);
      updateSelection();
    }
  }

  private void complain(String message) {
    if (!message.equals(fault)) {
      fault = message;
      loaded = true;
      messages.fail(message);
      changed.fire();
    }
  }

  private void updateSelection() {
    List<RunSummary> now = runs.stream().filter(run -> wanted.contains(run.id())).toList();
    if (!now.equals(selected)) {
      selected = now;
      selectionChanged.fire();
    }
  }
}
