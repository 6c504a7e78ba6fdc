package org.inexp.core.internal.bundle;

import org.inexp.core.Iteration.Event;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Sense;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Proximal;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.Standing;

/**
 * Douglas-Rachford steps, for an objective that offers its own proximal step on a set with an exact
 * projection. A model would need a cut for each of its kinks. The proof is the usual one, from the
 * proximal step's cut.
 */
final class Splitting {
  /** Below this dimension the kinks are few, and the cuts end the solve sooner. */
  private static final int SMALLEST = 100;

  private static final double RELAXATION = 1.6;
  private static final int STEPS_PER_PROOF = 5;
  private static final int STEPS_PER_BALANCE = 10;
  private static final int PATIENCE = 500;

  /** How far t may stray from its first value. */
  private static final double RANGE = 1e8;

  private final Solve solve;
  private final Standing standing;
  private final Proximal objective;
  private final double firstT;
  private double t;
  private double[] w;
  private double[] pointAtBalance;
  private double[] slopeAtBalance;

  Splitting(Solve solve, double[] start, double[] slope, double t) {
    this.solve = solve;
    standing = solve.standing();
    objective = (Proximal) solve.problem().objective();
    firstT = t;
    this.t = t;
    w = start;
    pointAtBalance = start;
    slopeAtBalance = slope;
  }

  static boolean suits(Solve solve) {
    ProjectionKind kind = solve.options().projection();
    return solve.problem().objective() instanceof Proximal
        && solve.problem().sense() == Sense.MIN
        && solve.problem().dimension() >= SMALLEST
        && solve.set().hasProjection()
        && (kind == ProjectionKind.AUTO || kind == ProjectionKind.EXACT);
  }

  /** Steps on from iteration k until the gap closes or stops halving, and returns the last k. */
  int run(int first) {
    solve.notice("The objective has an exact proximal step, which is used in place of cuts.");
    double gapAtProgress = standing.gap();
    int lastProgress = first;
    int k = first;
    while (!standing.isProven() && k - lastProgress < Math.max(PATIENCE, lastProgress)) {
      solve.budget().checkStep(k);
      step(++k);
      if (standing.gap() <= gapAtProgress / 2) {
        gapAtProgress = standing.gap();
        lastProgress = k;
      }
    }
    return k;
  }

  private void step(int k) {
    Minorant cut = objective.proximalCut(w, t);
    double[] y = Vectors.plus(w, -t, cut.slope());
    double[] trial = Vectors.plus(y, -t, cut.slope());
    double[] x = solve.set().project(trial);
    solve.trace().close(t, trial, Projected.exact(x));
    double value = solve.objective().value(x);
    solve.trace().open(x, value, Event.NONE);
    solve.trace().subgradient(new Subgradient(cut.slope(), Math.max(0, value - cut.at(x))));
    if (k % STEPS_PER_PROOF == 0) {
      solve.proof().tighten(cut);
    }
    w = Vectors.plus(w, RELAXATION, Vectors.difference(x, y));
    if (k % STEPS_PER_BALANCE == 0) {
      balance(x, cut.slope());
    }
  }

  /** Moves t towards the value at which the points and t times the slopes travel equally far. */
  private void balance(double[] x, double[] slope) {
    double ratio =
        Vectors.distance(x, pointAtBalance) / Vectors.distance(slope, slopeAtBalance) / t;
    double balanced = t * Math.max(0.1, Math.min(10, Math.sqrt(ratio)));
    if (balanced > firstT / RANGE && balanced < firstT * RANGE) {
      w = Vectors.plus(w, balanced - t, slope);
      t = balanced;
    }
    pointAtBalance = x;
    slopeAtBalance = slope;
  }
}
