package org.inexp.workbench.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.run.Run;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.runs.StoreAccess;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Signal;

/** The selected runs in full. A live run is kept current by reading only what it has added. */
public final class Snapshots {
  /** More lines than this cannot be told apart, and would take long to draw. */
  static final int MOST_RUNS = 100;

  public final Signal changed = new Signal();
  private final RunList list;
  private final StoreAccess store;
  private final Latest reading;
  private final Messages messages;
  private List<Run> runs = List.of();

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
    Map<Long, Run> known = new HashMap<>();
    runs.forEach(run -> known.put(run.summary().id(), run));
    reading.call(
        () -> ids.stream().flatMap(id -> current(id, known).stream()).toList(),
        this::accept,
        fault -> {
          accept(List.of());
          messages.fail(fault);
        });
  }

  private Optional<Run> current(long id, Map<Long, Run> known) {
    Run earlier = known.get(id);
    return earlier == null ? store.get().load(id) : store.get().refresh(earlier);
  }

  private void accept(List<Run> read) {
    runs = read;
    changed.fire();
  }
}
