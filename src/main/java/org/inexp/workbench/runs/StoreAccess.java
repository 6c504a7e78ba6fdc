package org.inexp.workbench.runs;

import java.nio.file.Path;
import java.util.List;
import org.inexp.run.Run;
import org.inexp.run.store.RunStore;
import org.jspecify.annotations.Nullable;

/** Opens the run store on first use, so that the window works on even if the store cannot. */
public final class StoreAccess implements AutoCloseable {
  private final Path workspace;
  private @Nullable RunStore store;

  public StoreAccess(Path workspace) {
    this.workspace = workspace;
  }

  /** Returns the store. It blocks, so never call it on the event thread. */
  public synchronized RunStore get() {
    if (store == null) {
      store = RunStore.open(workspace);
    }
    return store;
  }

  /** Reads those of the runs that still exist. */
  public List<Run> load(List<Long> ids) {
    return ids.stream().flatMap(id -> get().load(id).stream()).toList();
  }

  @Override
  public synchronized void close() {
    if (store != null) {
      store.close();
    }
  }
}
