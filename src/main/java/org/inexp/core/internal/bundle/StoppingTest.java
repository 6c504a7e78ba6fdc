package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.HalfspaceQp;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.Standing;

/**
 * Decides when the bundle method ends. With an LO oracle the gap is proven. Without one the QP
 * shows that f(z) ≥ f(x̂) − e − ‖p‖·‖z − x̂‖ on the set, and e + D‖p‖ stands in for the gap, with a
 * generous D.
 */
final class StoppingTest {
  /** D, as a multiple of 1 + ‖x̂‖. */
  private static final double GENEROUS = 100;

  /** Far from the solution D may still be too short, but ‖p‖ is then no small share of ‖s₀‖. */
  private static final double FLAT = 1e-6;

  private static final int PATIENCE = 500;
  private static final int REPEATS = 5;

  private static final Ending CONVERGED =
      Ending.converged(
          "The cuts rule out a better point over a wide region. With no LO oracle there is no proof.");

  private static final Ending ROUNDING =
      Ending.stalled(
          "No more progress: rounding or an inexact oracle keeps the gap above the tolerance. Loosen tol or abs-tol, or rescale the problem.");
  private static final Ending OUTGROWN =
      Ending.stalled(
          "No more progress: the solution mixes more vertices than are kept. Use an exact projection, if the set has one, or loosen tol.");

  private final Solve solve;
  private final Standing standing;

  private final double firstSlope;
  private double gap;
  private boolean nearlyConverged;
  private double gapAtProgress = Double.POSITIVE_INFINITY;
  private double valueAtProgress = Double.POSITIVE_INFINITY;
  private int lastProgress;
  private double[] lastPoint = new double[0];
  private int repeats;

  StoppingTest(Solve solve, double firstSlope) {
    this.solve = solve;
    standing = solve.standing();

    this.firstSlope = firstSlope;
  }

  /** Measures the gap after a proposal, and tells whether it is closed. */
  boolean measure(Subproblem subproblem, Proposal proposal, double t) {
    if (!solve.set().hasOracle() && subproblem.qp() instanceof HalfspaceQp qp) {
      double slope = qp.meanSlope(t);
      double nearby = slope * (1 + Vectors.norm(proposal.mean().anchor()));
      gap =
          Math.max(
              qp.meanError(t) + GENEROUS * nearby,
              standing.tolerance() * slope / (FLAT * firstSlope));
      nearlyConverged |=
          qp.meanError(t) + nearby <= standing.tolerance() && slope <= 1e3 * FLAT * firstSlope;
    } else {
      // The LO call is spared where it could neither close the gap nor narrow it by a tenth.
      if (proposal.boundCeiling()
          >= standing.bound()
              + Math.min(0.1 * standing.gap(), standing.gap() - standing.tolerance())) {
        subproblem.learn(solve.proof().tighten(proposal.mean()));
      }
      gap = standing.gap();
    }
    return gap <= standing.tolerance();
  }

  /** Returns the reason not to take the proposed step, if there is one. */
  Optional<Ending> verdict(int k, Subproblem subproblem, Proposal proposal) {
    if (gap <= standing.tolerance()) {
      return Optional.of(solve.set().hasOracle() ? Ending.PROVEN : CONVERGED);
    }
    boolean better = standing.value() < valueAtProgress - standing.tolerance();
    if (better || gap < 0.999 * gapAtProgress) {
      nearlyConverged &= !better;
      gapAtProgress = Math.min(gapAtProgress, gap);
      valueAtProgress = standing.value();
      lastProgress = k;
    }
    repeats = lastProgress < k && Arrays.equals(proposal.point(), lastPoint) ? repeats + 1 : 0;
    lastPoint = proposal.point();
    if (repeats < REPEATS && k - lastProgress < (nearlyConverged ? PATIENCE / 10 : PATIENCE)) {
      return Optional.empty();
    }
    return Optional.of(nearlyConverged ? CONVERGED : subproblem.isOutgrown() ? OUTGROWN : ROUNDING);
  }
}
