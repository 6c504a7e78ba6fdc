package org.inexp.core.internal.plan;

import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.saddle.Pieces;

/** The bundle method's time on a nominal machine. It needs about two cuts for each kink at the optimum. */
final class BundleCost {
  private static final int FIRST_STEPS = 10;

  /** An f call on a maximum brings cuts that are worth so many calls. */
  private static final int WORTH_OF_EXTRA_CUTS = 8;

  private static final int MOST_CUTS = 1000;

  private final Solve solve;
  private final double callSeconds;
  private final double cutsForACall;
  private final double rows;
  private final double kinks;

  BundleCost(Solve solve, SaddleForm form) {
    this.solve = solve;
    int n = solve.model().dimension();
    callSeconds = 1.5 * form.passSeconds();
    cutsForACall = solve.model().objective().kind() == ConvexFunction.Kind.PIECEWISE ? WORTH_OF_EXTRA_CUTS : 1;
    rows = Math.min(n, solve.constraints().region().a().rows());
    double pieces = form.smooth().quadratic().isEmpty() ? 0 : Math.sqrt(n);
    for (Pieces group : form.groups()) {
      pieces += group.role() == Pieces.Role.LOSS ? group.size() : 0;
    }
    kinks = Math.min(n, pieces);
  }

  /** Returns what a whole run takes, where things go well. */
  double expected() {
    return after(FIRST_STEPS + 2 * kinks / cutsForACall);
  }

  /** Returns what the solve has spent. */
  double spent() {
    return after(solve.trace().index()) + solve.set().calls() * forARow(solve.trace().index());
  }

  private double after(double steps) {
    return steps * callSeconds + (steps * cutsForACall + rows) * forARow(steps / 2);
  }

  /** Returns the time in which the QP takes in a cut, a row or a vertex, after so many steps. */
  private double forARow(double steps) {
    int n = solve.model().dimension();
    double held = Math.min(MOST_CUTS, steps * cutsForACall) + rows;
    return Nominal.sparse(20_000 + 4 * held * (n + Math.min(held, n)));
  }
}
