package org.inexp.core.internal.repeat;

import org.inexp.core.Control;
import org.inexp.core.Status;
import org.inexp.core.internal.Checkpoint;

/** The limit of a linear program that is solved without a solve around it. */
final class SubsolveClock implements Checkpoint.Limit {
  /** Unwinds the linear program. */
  static final class Stopped extends RuntimeException {
    final Status status;

    Stopped(Status status, String message) {
      super(message, null, false, false);
      this.status = status;
    }
  }

  private final long origin = System.nanoTime();
  private final double limit;
  private final Control control;

  SubsolveClock(double limit, Control control) {
    this.limit = limit;
    this.control = control;
  }

  double seconds() {
    return (System.nanoTime() - origin) / 1e9;
  }

  @Override
  public double secondsLeft() {
    return limit - seconds();
  }

  @Override
  public void enforce() {
    if (control.isCancelled()) {
      throw new Stopped(Status.CANCELLED, "Cancelled before the linear program was solved.");
    }
    if (secondsLeft() < 0) {
      throw new Stopped(
          Status.TIME_LIMIT,
          "The time ran out before the linear program was solved. Raise timeLimit.");
    }
  }
}
