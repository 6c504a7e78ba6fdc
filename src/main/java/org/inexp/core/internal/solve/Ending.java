package org.inexp.core.internal.solve;

import org.inexp.core.Status;
import org.inexp.core.internal.Show;

/**
 * Why a phase stopped.
 *
 * @param handsOver whether the plan's next phase should go on, if there is one
 */
public record Ending(Status status, String message, boolean handsOver) {
  public static final Ending PROVEN =
      new Ending(Status.OPTIMAL, "Proven optimal: the gap to the bound is within tolerance.");

  public static final Ending ZERO_SUBGRADIENT =
      converged("The subgradient is zero, so no point is better.");

  public static final Ending ROUNDED_VALUE =
      stalled(
          "Large terms cancel in the objective, so its rounding exceeds the tolerance. Loosen tol or abs-tol, or rescale the problem.");

  public static final Ending RAN_FAR =
      stalled(
          "No more progress, but the objective may be unbounded: it kept improving until x was lost in rounding. Check its sign and sense, and look for a missing constraint.");

  static final Ending ROUNDED_POINT =
      stalled(
          "x meets its conditions only to the last digits, and those change the objective by more than the tolerance. Loosen tol or abs-tol.");

  /** Returns the stall of a subproblem that is solved no better than this. */
  public static Ending rough(double error) {
    return stalled(
        Show.format(
            "The objective's own error, %s at the best point, keeps the gap open. Solve it to the tolerance that it is given, or loosen tol.",
            Show.rounded(error)));
  }

  Ending(Status status, String message) {
    this(status, message, false);
  }

  /** Returns a stall that another phase may overcome. */
  public static Ending handOver(String message) {
    return new Ending(Status.STALLED, message, true);
  }

  public static Ending converged(String message) {
    return new Ending(Status.CONVERGED, message);
  }

  public static Ending stalled(String message) {
    return new Ending(Status.STALLED, message);
  }
}
