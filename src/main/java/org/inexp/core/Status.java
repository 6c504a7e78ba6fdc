package org.inexp.core;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
  /** Proven: the gap between the objective and the bound is within tolerance. */
  OPTIMAL,
  /** The method's own test was met, with no proof. */
  CONVERGED,
  /** The method could do no more. */
  STALLED,
  /** The budget of iterations ran out. */
  ITERATION_LIMIT,
  /** The budget of time ran out. */
  TIME_LIMIT,
  /** The user cancelled the solve. */
  CANCELLED,
  /** The problem, its oracles or the options are at fault; the message says how. */
  FAILED;

  /** Returns the word that users see, such as {@code iteration-limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
