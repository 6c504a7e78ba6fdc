package org.inexp.core.internal.plan;

import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.Solve;

/**
 * The bundle method's time on a nominal machine. It needs a few cuts for each kink at the optimum.
 * The constants were fitted to fresh processes on fits, games, portfolios and flows of many sizes.
 */
final class BundleCost {
  private static final int FIRST_STEPS = 10;

  /** A kink takes one cut, and up to so many more. */
  private static final double FURTHER_CUTS = 1.5;

  /** With so many pieces for each variable, a loss is half as hard, since it looks smooth. */
  private static final double TALL = 2000;

  /** An ℓ₁ ball is there to hold most variables at 0, and leaves about this share of the kinks. */
  private static final double SHARE_IN_A_BALL = 0.25;

  /** An f call on a maximum brings cuts that are worth so many calls. */
  private static final int WORTH_OF_EXTRA_CUTS = 4;

  /** The QP's operations to take in a row: these, and those for each entry that it holds. */
  private static final double WORK_FOR_A_ROW = 40_000;

  private static final double WORK_FOR_AN_ENTRY = 8;

  /** Until the JIT has caught up, the QP is so many times slower, which costs at most this long. */
  private static final double COLD = 4;

  private static final double WARM_UP_SECONDS = 0.2;

  private static final int MOST_CUTS = 1000;

  private final Solve solve;
  private final int n;
  private final double callSeconds;
  private final double cutsForACall;
  private final double rows;
  private final double cuts;

  BundleCost(Solve solve, SaddleForm form) {
    this.solve = solve;
    n = solve.model().dimension();
    callSeconds = 1.5 * form.passSeconds();
    rows = Math.min(n, solve.constraints().region().a().rows());
    double pieces = form.smooth().quadratic().isEmpty() ? 0 : Math.sqrt(n);
    for (Pieces group : form.groups()) {
      pieces += group.role() == Pieces.Role.LOSS ? group.size() : 0;
    }
    boolean isInABall = form.variables() >= 2 * n;
    double kinks = Math.min(n, pieces) * (isInABall ? SHARE_IN_A_BALL : 1);
    boolean isMaximum = solve.model().objective().kind() == ConvexFunction.Kind.PIECEWISE;
    cutsForACall = isMaximum ? Math.min(WORTH_OF_EXTRA_CUTS, 1 + kinks / FIRST_STEPS) : 1;
    cuts = kinks * (1 + FURTHER_CUTS / (1 + pieces / n / TALL));
  }

  /** Returns what a whole run takes, where things go well. */
  double expected() {
    return after(FIRST_STEPS + cuts / cutsForACall);
  }

  /** Returns what the solve has spent. */
  double spent() {
    return after(solve.trace().index());
  }

  private double after(double steps) {
    // The QP takes in far more extra cuts than they are worth.
    double taken = steps * cutsForACall * Math.sqrt(cutsForACall);
    double held = Math.min(MOST_CUTS, taken / 2) + rows;
    double forARow = WORK_FOR_A_ROW + WORK_FOR_AN_ENTRY * held * (n + Math.min(held, n));
    double warm = (taken + rows) * Nominal.sparse(forARow);
    return steps * callSeconds + Math.min(COLD * warm, warm + WARM_UP_SECONDS);
  }
}
