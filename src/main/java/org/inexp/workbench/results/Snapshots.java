package org.inexp.workbench.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.runs.StoreAccess;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The selected runs with their traces. A live run is kept current by reading only what it has
 * added.
 */
public final class Snapshots {
  /** More lines than this cannot be told apart, and would take long to draw. */
  static final int MOST_RUNS = 100;

  public final Signal changed = new Signal();
  private final RunList list;
  private final StoreAccess store;
  private final Latest reading;
  private final Messages messages;
  private List<Snapshot> snapshots = List.of();
  private List<Run> runs = List.of();

  private record Snapshot(Run stored, ThinnedTrace sketch) {
    Run drawn() {
      return isLive(stored)
          ? stored.withHistory(sketch.trace(), stored.inner(), stored.log())
          : stored;
    }
  }

  public Snapshots(RunList list, StoreAccess store, Background thread, Messages messages) {
    this.list = list;
    this.store = store;
    this.reading = new Latest(thread);
    this.messages = messages;
    list.selectionChanged.follow(this::read);
  }

  /** Returns the newest of the selected runs, oldest first. */
  public List<Run> runs() {
    return runs;
  }

  static List<Long> idsOf(List<Run> runs) {
    return runs.stream().map(run -> run.summary().id()).toList();
  }

  private void read() {
    List<Long> all = list.selectedIds();
    List<Long> ids = all.subList(Math.max(0, all.size() - MOST_RUNS), all.size());
    Map<Long, Snapshot> known = new HashMap<>();
    snapshots.forEach(each -> known.put(each.stored().summary().id(), each));
    reading.call(
        () -> ids.stream().flatMap(id -> current(id, known.get(id)).stream()).toList(),
        this::accept,
        fault -> {
          accept(List.of());
          messages.fail(fault);
        });
  }

  private Optional<Snapshot> current(long id, @Nullable Snapshot earlier) {
    ThinnedTrace before = earlier == null ? ThinnedTrace.EMPTY : earlier.sketch();
    return (earlier == null ? store.get().load(id) : store.get().refresh(earlier.stored()))
        .map(
            run ->
                new Snapshot(
                    run, isLive(run) ? before.following(run.trace()) : ThinnedTrace.EMPTY));
  }

  private static boolean isLive(Run run) {
    return run.summary().outcome().status() == RunStatus.RUNNING;
  }

  private void accept(List<Snapshot> read) {
    snapshots = read;
    runs = read.stream().map(Snapshot::drawn).toList();
    changed.fire();
  }
}
