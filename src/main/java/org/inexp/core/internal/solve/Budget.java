package org.inexp.core.internal.solve;

import org.inexp.core.Control;
import org.inexp.core.Options;
import org.inexp.core.Status;

/** The clock of a solve, its limits, and the user's pause and cancel. */
public final class Budget {
  static final Ending CANCELLED =
      new Ending(Status.CANCELLED, "Cancelled; this is the best point so far.");

  /** Unwinds a method, from however deep, when the budget ends. It never leaves the solver. */
  static final class Spent extends RuntimeException {
    final transient Ending ending;

    Spent(Ending ending) {
      super(ending.message(), null, false, false);
      this.ending = ending;
    }
  }

  private final Options options;
  private final Control control;
  private long startNanos = System.nanoTime();

  Budget(Options options, Control control) {
    this.options = options;
    this.control = control;
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Waits out a pause, and ends the solve if it is cancelled or out of time. */
  public void check() {
    if (control.isPaused()) {
      long before = System.nanoTime();
      control.awaitResume();
      startNanos += System.nanoTime() - before;
    }
    if (control.isCancelled()) {
      throw new Spent(CANCELLED);
    }
    if (seconds() > options.timeLimit()) {
      throw new Spent(
          new Ending(
              Status.TIME_LIMIT,
              "The time ran out; this is the best point so far. Raise time-limit to go on."));
    }
  }

  /** Ends the solve unless the budget allows a step from iteration k. */
  public void checkStep(int k) {
    if (k >= options.maxIterations()) {
      throw new Spent(
          new Ending(
              Status.ITERATION_LIMIT,
              "The iterations ran out; this is the best point so far. Raise max-iterations to go on."));
    }
  }
}
