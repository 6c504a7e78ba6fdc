package org.inexp.core;

import org.inexp.core.internal.plan.Planner;

/** Solves problems. The same problem and options always give the same result. */
public final class Solver {
  private Solver() {}

  /** Solves with the default options. */
  public static Result solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /** Solves with the given options. */
  public static Result solve(Problem problem, Options options) {
    return solve(problem, options, new Listener() {}, new Control());
  }

  /**
   * Solves while a listener watches and a control may pause or cancel. A {@link ProblemException},
   * from an oracle or on finding one at fault, ends in a result with status {@link Status#FAILED}.
   */
  public static Result solve(Problem problem, Options options, Listener listener, Control control) {
    return Planner.solve(problem, options, listener, control);
  }
}
