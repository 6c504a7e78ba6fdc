package org.inexp.run;

import java.util.Locale;
import org.inexp.core.Status;

/** The state of a run: how its solve ended, or that it has not. */
public enum RunStatus {
  RUNNING,
  /** Its process died. */
  INTERRUPTED,
  OPTIMAL,
  CONVERGED,
  STALLED,
  ITERATION_LIMIT,
  TIME_LIMIT,
  CANCELLED,
  FAILED;

  static RunStatus of(Status status) {
    return valueOf(status.name());
  }

  public static RunStatus labelled(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Returns the word that users see and the store keeps, such as {@code iteration-limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
