package org.inexp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.inexp.run.concurrent.Deadline;
import org.inexp.run.store.RunStore;

/** Waits for other threads and processes, long enough for a machine under heavy load. */
public final class Waiting {
  public static final int SECONDS = 240;

  private Waiting() {}

  public static void until(String what, BooleanSupplier condition) {
    Deadline deadline = Deadline.after(SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(deadline.hasPassed()).as("gave up waiting until " + what).isFalse();
      LockSupport.parkNanos(50_000_000);
    }
  }

  /** Waits until a run's trace has begun to arrive in the store. */
  public static void untilUnderWay(long id, Path workspace) {
    try (RunStore store = RunStore.open(workspace)) {
      until(
          "run " + id + " is under way",
          () ->
              store.list().stream()
                  .anyMatch(run -> run.id() == id && run.outcome().iterations() > 1));
    }
  }
}
