package org.inexp.run.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.inexp.input.source.Fingerprint;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.concurrent.Threads;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.store.StoreException.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the store up to date with a live run, on a thread of its own. No fault here stops a run.
 */
public final class Archiver {
  private static final long FIRST_MILLIS = 40;
  private static final long BRISK_MILLIS = 200;
  private static final long STEADY_MILLIS = 1000;
  private static final int BRISK_WRITES = 300;

  /**
   * A second more between two writes for each this many variables, since each has the best point.
   */
  private static final int VARIABLES_A_SECOND = 1_000_000;

  private static final String PARTLY_SAVED = "The result was saved, but not all of its trace. ";

  private final Path file;
  private final Supplier<Run> live;
  private final Supplier<Fingerprint> fingerprint;
  private final Supplier<byte[]> learnt;
  private final Semaphore nudges = new Semaphore(0);
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile boolean finishing;
  private volatile long id;
  private volatile String fault = "";
  private boolean resultIsStored;

  private Archiver(
      Path file, Supplier<Run> live, Supplier<Fingerprint> fingerprint, Supplier<byte[]> learnt) {
    this.file = file;
    this.live = live;
    this.fingerprint = fingerprint;
    this.learnt = learnt;
  }

  /**
   * Starts to store a run.
   *
   * @param live gives its latest state
   * @param fingerprint gives its problem's, once it has a point
   * @param learnt gives what its solver has learnt, once it has ended
   */
  public static Archiver start(
      Path workspace,
      Supplier<Run> live,
      Supplier<Fingerprint> fingerprint,
      Supplier<byte[]> learnt) {
    Archiver archiver = new Archiver(RunStore.fileIn(workspace), live, fingerprint, learnt);
    Threads.start("store", archiver::archive);
    return archiver;
  }

  /**
   * Returns the run's number, or 0 while it is not in the store and if its result never gets there.
   */
  public long id() {
    return id;
  }

  /** Asks for a write now. */
  public void nudge() {
    nudges.release();
  }

  /** Waits for the last write. Returns what could not be stored and why, or an empty text. */
  public String finish() {
    finishing = true;
    nudge();
    Threads.await(done, Double.POSITIVE_INFINITY);
    return fault;
  }

  private void archive() {
    String uuid = UUID.randomUUID().toString();
    try (Database database = Database.open(file)) {
      Lease lease = Lease.take(file, uuid);
      try (lease) {
        follow(new RunWriter(database, uuid));
      }
    } catch (RuntimeException | Error | InterruptedException e) {
      fault = (resultIsStored ? PARTLY_SAVED : "The run was not saved. ") + Faults.describe(e);
      id = resultIsStored ? id : 0;
    } finally {
      done.countDown();
    }
  }

  private void follow(RunWriter writer) throws InterruptedException {
    for (int writes = 0; !finishing; writes++) {
      long pause =
          writes == 0 ? FIRST_MILLIS : writes < BRISK_WRITES ? BRISK_MILLIS : STEADY_MILLIS;
      try {
        Run run = live.get();
        write(writer, run);
        pause += 1000L * run.x().length / VARIABLES_A_SECOND;
      } catch (StoreException e) {
        if (e.kind() == Kind.LASTING || (e.kind() == Kind.LOCKED && finishing)) {
          throw e;
        }
        // The rows stay in memory, and room may be made before the run ends.
        pause = 2 * STEADY_MILLIS;
      } catch (OutOfMemoryError e) {
        // A plugin has filled the heap; that ends its run, and then there is room again.
      }
      if (nudges.tryAcquire(pause, TimeUnit.MILLISECONDS)) {
        nudges.drainPermits();
      }
    }
    Run run = live.get();
    try {
      write(writer, run);
    } catch (StoreException e) {
      if (e.kind() != Kind.PASSING) {
        throw e;
      }
      writeResult(writer, withoutNewHistory(run, writer.written()));
      fault = PARTLY_SAVED + e.getMessage();
      return;
    }
    if (run.x().length > 0) {
      writeLearnt(writer);
    }
  }

  /** It comes last, since it takes time and room that the result must not wait for. */
  private void writeLearnt(RunWriter writer) {
    try {
      writer.attach(HandoverPart.ofLearnt(learnt.get()));
    } catch (StoreException | OutOfMemoryError e) {
      // The run is whole without it. One that starts from it will say that it has only the point.
    }
  }

  /** The trace may have filled the write-ahead log to the last page that it can have. */
  private void writeResult(RunWriter writer, Run run) {
    try {
      write(writer, run);
    } catch (StoreException e) {
      writer.checkpoint();
      write(writer, run);
    }
  }

  /** The fingerprint is asked for after the point, so that it names every file that it rests on. */
  private void write(RunWriter writer, Run run) {
    if (!run.equals(writer.written())) {
      boolean hasNewPoint = run.x().length > 0 && !resultIsStored;
      writer.write(run, hasNewPoint ? HandoverPart.ofFingerprint(fingerprint.get()) : Map.of());
      id = writer.id();
      resultIsStored = run.summary().outcome().status() != RunStatus.RUNNING;
    }
  }

  private static Run withoutNewHistory(Run run, @Nullable Run written) {
    return written == null
        ? run.withHistory(OuterTrace.EMPTY, InnerTrace.EMPTY, List.of())
        : run.withHistory(written.trace(), written.inner(), written.log());
  }
}
