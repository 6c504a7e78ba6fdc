package org.inexp.core.internal.solve;

import java.util.function.LongSupplier;
import org.inexp.core.Control;
import org.inexp.core.Options;
import org.inexp.core.Status;
import org.inexp.core.internal.Checkpoint;

/** The clock of a solve, its limits, and the user's pause and cancel. */
final class Budget implements Checkpoint.Limit {
  /** How long past the limit the search for a first point may go on. */
  private static final double FIRST_POINT_SECONDS = 0.5;

  static final Ending OUT_OF_TIME =
      new Ending(
          Status.TIME_LIMIT,
          "The time ran out; this is the best point so far. Raise time-limit to go on.");
  static final Ending CANCELLED =
      new Ending(Status.CANCELLED, "Cancelled; this is the best point so far.");

  /** Unwinds a phase, from however deep, when the budget ends. It never leaves the solver. */
  static final class Spent extends RuntimeException {
    final transient Ending ending;

    Spent(Ending ending) {
      super(ending.message(), null, false, false);
      this.ending = ending;
    }
  }

  private final Options options;
  private final Control control;
  private boolean hasStart;

  /** The clock's reading in nanoseconds. Another thread may look, so it is replaced as a whole. */
  private volatile LongSupplier clock = runningFrom(0);

  Budget(Options options, Control control) {
    this.options = options;
    this.control = control;
  }

  /** Returns the message of a solve that ended with nothing to return. */
  static String beforeAnyPoint(Status status) {
    return switch (status) {
      case CANCELLED -> "Cancelled before a point of the set had been evaluated.";
      case ITERATION_LIMIT ->
          "The iterations ran out before a point that meets the constraints was found. Raise max-iterations, or give such a start.";
      default ->
          "The time ran out before a point of the set had been evaluated. Raise time-limit, or give a start in the set.";
    };
  }

  double seconds() {
    return clock.getAsLong() / 1e9;
  }

  private static LongSupplier runningFrom(long reading) {
    long origin = System.nanoTime() - reading;
    return () -> System.nanoTime() - origin;
  }

  /** Notes that a point of the set is known, so that the solve has something to return. */
  void noteStart() {
    hasStart = true;
  }

  @Override
  public double secondsLeft() {
    return options.timeLimit() + (hasStart ? 0 : FIRST_POINT_SECONDS) - seconds();
  }

  @Override
  public void enforce() {
    if (control.isPaused()) {
      long reading = clock.getAsLong();
      clock = () -> reading;
      control.awaitResume();
      clock = runningFrom(reading);
    }
    if (control.isCancelled()) {
      throw new Spent(CANCELLED);
    }
    if (secondsLeft() < 0) {
      throw new Spent(OUT_OF_TIME);
    }
  }

  /** Ends the solve unless the budget allows a step from iteration k. */
  void checkStep(int k, int limit) {
    if (k >= limit) {
      throw new Spent(
          new Ending(
              Status.ITERATION_LIMIT,
              "The iterations ran out; this is the best point so far. Raise max-iterations to go on."));
    }
  }
}
