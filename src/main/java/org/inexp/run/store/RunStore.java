package org.inexp.run.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.inexp.core.Condition;
import org.inexp.core.ProblemException;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.concurrent.Deadline;
import org.inexp.run.request.Handover;
import org.inexp.run.request.Parent;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a workspace folder. Any number of threads and processes may use them at once. Every
 * method blocks, and throws a {@link StoreException} when the store is at fault.
 */
public final class RunStore implements AutoCloseable {
  private static final String INTERRUPTED =
      "The process ended before the run did. The trace and the best point are kept as far as they were written.";

  private static final double HANDOVER_SECONDS = 10;

  private final Database database;
  private final RunReader reader;
  private List<RunSummary> listed = List.of();
  private long listedVersion = -1;

  private RunStore(Database database) {
    this.database = database;
    this.reader = new RunReader(database);
  }

  /** Opens a workspace's store, and creates it if need be. */
  public static RunStore open(Path workspace) {
    return new RunStore(Database.open(fileIn(workspace)));
  }

  /** Opens a store for a short read. It creates nothing, and works on a full or read-only disk. */
  public static RunStore openToRead(Path workspace) {
    return new RunStore(Database.openToRead(fileIn(workspace)));
  }

  static Path fileIn(Path workspace) {
    return workspace.toAbsolutePath().resolve(StoreFormat.FILE_NAME);
  }

  /** Returns INEXP_WORKSPACE, or else the product's place in the user's data folder. */
  public static Path defaultWorkspace() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path data;
    if (system.startsWith("windows")) {
      data = variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
    } else if (system.startsWith("mac")) {
      data = home.resolve("Library/Application Support");
    } else {
      data = variable("XDG_DATA_HOME").orElse(home.resolve(".local/share"));
    }
    return variable("INEXP_WORKSPACE").orElse(data.resolve("inexp"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }

  /** Lists the runs, oldest first. What has not changed, the list too, is the same object again. */
  public synchronized List<RunSummary> list() {
    long version = database.version();
    List<RunSummary> runs = new ArrayList<>();
    for (RunSummary stored : version == listedVersion ? listed : database.read(reader::summaries)) {
      settled(stored).ifPresent(runs::add);
    }
    listedVersion = version;
    listed = runs.equals(listed) ? listed : List.copyOf(runs);
    return listed;
  }

  /** Marks a run that claims to be running as interrupted if its process is gone. */
  private Optional<RunSummary> settled(RunSummary stored) {
    if (stored.outcome().status() != RunStatus.RUNNING
        || Lease.isHeld(database.file(), uuid(stored.id()))) {
      return Optional.of(stored);
    }
    // It may have finished just now, so only a second look can tell.
    return database
        .read(() -> reader.summary(stored.id()))
        .map(
            last ->
                last.outcome().status() == RunStatus.RUNNING
                    ? reader.remember(
                        last.with(last.outcome().endedAs(RunStatus.INTERRUPTED, INTERRUPTED)))
                    : last);
  }

  String uuid(long id) {
    return database.read(() -> reader.uuid(id));
  }

  private Optional<RunSummary> summary(long id) {
    return database.read(() -> reader.summary(id)).flatMap(this::settled);
  }

  /** Reads a whole run. */
  public synchronized Optional<Run> load(long id) {
    return summary(id).flatMap(summary -> read(id, null));
  }

  /** Reads the conditions of a run, without the rest of it. */
  public synchronized List<Condition> conditions(long id) {
    return database.read(() -> reader.conditions(id));
  }

  /** What a run has learnt follows its result, so this waits a while for its process to let go. */
  Handover handover(long id) {
    String uuid = uuid(id);
    Deadline patience = Deadline.after(HANDOVER_SECONDS);
    while (Lease.isHeld(database.file(), uuid) && !patience.hasPassed()) {
      LockSupport.parkNanos(10_000_000);
    }
    return database.read(() -> reader.handover(id));
  }

  synchronized Parent parentKnownAs(String uuid) {
    return database.read(() -> reader.parentKnownAs(uuid));
  }

  /** Reads what is new in a run. Returns the same object if nothing is, and none if it is gone. */
  public synchronized Optional<Run> refresh(Run earlier) {
    long id = earlier.summary().id();
    return summary(id)
        .flatMap(now -> now.equals(earlier.summary()) ? Optional.of(earlier) : read(id, earlier));
  }

  private Optional<Run> read(long id, @Nullable Run earlier) {
    return database.read(
        () -> {
          Optional<RunSummary> summary = reader.summary(id);
          return summary.isEmpty()
              ? Optional.<Run>empty()
              : Optional.of(reader.run(summary.get(), earlier));
        });
  }

  public synchronized void rename(long id, String name) {
    change("UPDATE run SET revision = revision + 1, name = ? WHERE id = ?", name, id);
  }

  public synchronized void annotate(long id, String note) {
    change("UPDATE run SET revision = revision + 1, note = ? WHERE id = ?", note, id);
  }

  private void change(String sql, String text, long id) {
    database.write(true, () -> database.update(sql, text, id));
  }

  /** Deletes all of the runs, or none if one is still running. Their numbers are never reused. */
  public synchronized void delete(Collection<Long> ids) {
    for (long id : ids) {
      if (summary(id).filter(run -> run.outcome().status() == RunStatus.RUNNING).isPresent()) {
        throw new ProblemException("Run " + id + " is still running. Cancel it, then delete it.");
      }
    }
    database.write(
        true,
        () -> {
          for (long id : ids) {
            database.update("DELETE FROM run WHERE id = ?", id);
          }
          database.update("DELETE FROM source WHERE sha256 NOT IN (SELECT sha256 FROM run_source)");
          database.execute("PRAGMA incremental_vacuum");
          return true;
        });
  }

  /**
   * Copies the runs of another store, given as its folder or its file, and returns how many. It
   * leaves out those that are here already or still running, so it can be repeated at any time. A
   * copy made in mid-run, which counts as interrupted, gives way to the finished run.
   */
  public synchronized int importFrom(Path other) {
    Path file = Files.isDirectory(other) ? fileIn(other) : other.toAbsolutePath();
    if (!Files.isRegularFile(file)) {
      throw new ProblemException(
          "There is no run store at " + other + ". Name a workspace folder or its runs.sqlite.");
    }
    int imported = 0;
    try (RunStore source = new RunStore(Database.openToRead(file))) {
      for (RunSummary summary : source.list()) {
        String uuid = source.uuid(summary.id());
        if (wants(uuid, summary.outcome().status())) {
          Optional<Run> run = source.load(summary.id());
          imported +=
              run.isPresent()
                      && new RunWriter(database, uuid)
                          .adopt(run.get(), source.handover(summary.id()))
                  ? 1
                  : 0;
        }
      }
    }
    return imported;
  }

  private boolean wants(String uuid, RunStatus status) {
    return status != RunStatus.RUNNING
        && database.read(() -> RunWriter.wants(database, uuid, status));
  }

  @Override
  public synchronized void close() {
    database.close();
  }
}
