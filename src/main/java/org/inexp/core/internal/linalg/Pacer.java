package org.inexp.core.internal.linalg;

import org.inexp.core.internal.Checkpoint;

/** Passes the checkpoint by the work done, for loops whose steps differ widely in cost. */
final class Pacer {
  private static final long OPERATIONS_PER_PASS = 1 << 21;

  private long operations;

  void count(long done) {
    operations += done;
    if (operations >= OPERATIONS_PER_PASS) {
      operations = 0;
      Checkpoint.pass();
    }
  }
}
