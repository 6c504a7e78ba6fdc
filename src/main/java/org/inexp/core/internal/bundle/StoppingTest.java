package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.internal.qp.BoxQp;
import org.inexp.core.internal.qp.HalfspaceQp;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the bundle method ends: with a proof where there is an LO oracle, by the {@link
 * ConvergenceTest} where there is none, or for lack of progress.
 */
final class StoppingTest {
  private static final int PATIENCE = 500;
  private static final int REPEATS = 5;

  private static final Ending CONVERGED =
      Ending.converged(
          "The cuts leave no slope to follow, beyond rounding. With no LO oracle there is no proof.");

  private static final Ending FAINT_SLOPE =
      Ending.stalled(
          "No more progress: no better point is near, but a faint slope is left, which may lead to one far away. Bring the variables to like sizes, or bound them.");
  private static final Ending ROUNDING =
      Ending.stalled(
          "No more progress: rounding or an inexact oracle keeps the gap above the tolerance. Loosen tol or abs-tol, or rescale the problem.");
  private static final Ending OUTGROWN =
      Ending.stalled(
          "No more progress: the solution mixes more vertices than are kept. Use an exact projection, if the set has one, or loosen tol.");

  private final Solve solve;
  private final Standing standing;
  private final @Nullable ConvergenceTest convergence;

  /** The proven gap, or else how far f may fall nearby. */
  private double gap;

  private double gapAtProgress = Double.POSITIVE_INFINITY;
  private double valueAtProgress = Double.POSITIVE_INFINITY;
  private int lastProgress;
  private double[] lastPoint = new double[0];
  private int repeats;

  StoppingTest(Solve solve) {
    this.solve = solve;
    standing = solve.standing();
    convergence = solve.set().hasOracle() ? null : new ConvergenceTest(solve);
  }

  /** Takes note of a step, and of the cut at its end. */
  void observe(Minorant cut, double[] center, boolean serious) {
    if (convergence != null) {
      convergence.observe(cut, center, serious);
    }
  }

  /** Returns an empty QP if the present one keeps the test from being met. */
  Optional<HalfspaceQp> renewal(Subproblem subproblem, double[] center) {
    return convergence != null
            && convergence.distrustsHalfspaces()
            && !(subproblem.qp() instanceof BoxQp)
        ? Optional.of(new HalfspaceQp(center))
        : Optional.empty();
  }

  /** Measures the gap after a proposal, and tells whether a longer step would be of no use. */
  boolean measure(Subproblem subproblem, Bundle bundle, Proposal proposal, double t) {
    if (convergence != null && subproblem.qp() instanceof HalfspaceQp qp) {
      gap = convergence.measure(qp, bundle, t);
      return convergence.isMet() || convergence.reachesFarEnough(proposal.point(), bundle.center());
    }
    // The LO call is spared where it could neither close the gap nor narrow it by a tenth.
    if (Double.isInfinite(standing.gap())
        || proposal.boundCeiling()
            >= standing.bound()
                + Math.min(0.1 * standing.gap(), standing.gap() - standing.tolerance())) {
      subproblem.learn(solve.proof().tighten(bundle.accurateMean()));
    }
    gap = standing.gap();
    return standing.isProven();
  }

  /** Returns the reason not to take the proposed step, if there is one. */
  Optional<Ending> verdict(int k, Subproblem subproblem, Proposal proposal) {
    if (convergence == null ? standing.isProven() : convergence.isMet()) {
      return Optional.of(convergence == null ? Ending.PROVEN : CONVERGED);
    }
    boolean better = standing.value() < valueAtProgress - standing.tolerance();
    if (better || gap < 0.999 * gapAtProgress) {
      gapAtProgress = Math.min(gapAtProgress, gap);
      valueAtProgress = standing.value();
      lastProgress = k;
    }
    repeats = lastProgress < k && Arrays.equals(proposal.point(), lastPoint) ? repeats + 1 : 0;
    lastPoint = proposal.point();
    if (repeats < REPEATS && k - lastProgress < PATIENCE) {
      return Optional.empty();
    }
    if (convergence != null && !standing.isInDoubt() && gap <= standing.tolerance()) {
      return Optional.of(FAINT_SLOPE);
    }
    return Optional.of(subproblem.isOutgrown() ? OUTGROWN : ROUNDING);
  }
}
