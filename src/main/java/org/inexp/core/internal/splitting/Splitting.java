package org.inexp.core.internal.splitting;

import org.inexp.core.Iteration.Event;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * Douglas-Rachford steps, for an objective that offers its own proximal step on a set with an exact
 * projection. A model would need a cut for each of its kinks. The proof is the usual one, from the
 * proximal step's cut.
 */
public final class Splitting {
  /** Over-relaxation. The steps converge for any factor below 2. */
  private static final double RELAXATION = 1.6;

  /** A proof costs an LO call, and a balance needs some distance travelled to measure. */
  private static final int STEPS_PER_PROOF = 5;

  private static final int STEPS_PER_BALANCE = 10;

  /** The gap must halve within so many steps, or within as many as have been taken. */
  private static final int PATIENCE = 500;

  /** How far t may change in one balance, and how far it may stray from its first value. */
  private static final double LARGEST_CHANGE = 10;

  private static final double RANGE = 1e8;

  private final Solve solve;
  private final Bracket bracket;
  private final double firstT;
  private double t;
  private double[] w;
  private double[] pointAtBalance;
  private double[] slopeAtBalance;

  private Splitting(Solve solve, InitialCut initial) {
    this.solve = solve;
    bracket = solve.bracket();
    firstT = initial.stepSize();
    t = firstT;
    w = initial.point();
    pointAtBalance = w;
    slopeAtBalance = initial.first().cut().slope();
  }

  public static Ending run(Solve solve) {
    InitialCut initial = InitialCut.of(solve);
    return initial
        .ending(solve.bracket())
        .orElseGet(() -> new Splitting(solve, initial).iterate(initial));
  }

  private Ending iterate(InitialCut initial) {
    // The first step goes to the vertex, which ends a problem that is linear on the set.
    double[] vertex = initial.vertex().orElseThrow();
    solve.jumpTo(vertex);
    InitialCut.visit(solve, vertex);
    double gapAtProgress = bracket.gap();
    int lastProgress = solve.trace().index();
    for (int k = lastProgress; !bracket.isProven(); ) {
      if (k - lastProgress >= Math.max(PATIENCE, lastProgress)) {
        return Ending.handOver("The splitting steps no longer narrow the gap.");
      }
      solve.checkIterationLimit();
      step(++k);
      if (bracket.gap() <= gapAtProgress / 2) {
        gapAtProgress = bracket.gap();
        lastProgress = k;
      }
    }
    return Ending.PROVEN;
  }

  private void step(int k) {
    solve.trace().begin(PhaseKind.SPLITTING, "exact");
    Minorant cut = solve.objective().proximalCut(w, t);
    double[] y = Vectors.plus(w, -t, cut.slope());
    double[] trial = Vectors.plus(y, -t, cut.slope());
    double[] x = solve.set().project(trial);
    solve.trace().close(t, trial, Projected.exact(x));
    double value = solve.objective().measuredValue(x);
    solve.trace().open(x, value, Event.NONE);
    solve.trace().subgradient(new Subgradient(cut.slope(), Math.max(0, value - cut.at(x))));
    if (k % STEPS_PER_PROOF == 0) {
      solve.prover().prove(Aggregate.of(cut));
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
    double balanced = t * Math.max(1 / LARGEST_CHANGE, Math.min(LARGEST_CHANGE, Math.sqrt(ratio)));
    if (balanced > firstT / RANGE && balanced < firstT * RANGE) {
      w = Vectors.plus(w, balanced - t, slope);
      t = balanced;
    }
    pointAtBalance = x;
    slopeAtBalance = slope;
  }
}
