package org.inexp.core.internal.bundle;

import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;

/** Decides when the bundle method has succeeded: by a proof, or else by the cuts' slopes. */
sealed interface StoppingTest permits GapTest, ConvergenceTest {
  /** Takes note of a step, and of the cut at its end. */
  default void observe(Minorant cut, double[] center, boolean serious) {}

  /** Measures the gap after a proposal, and tells whether a longer step would be of no use. */
  boolean measure(MasterProblem master, Bundle bundle, Proposal proposal, double t);

  /** Returns the proven gap, or else how far f may fall nearby. */
  double gap();

  /** Returns the least predicted decrease from f(x̂) that is worth an f call. */
  double worthwhileDecrease(double objective);

  /** Tells whether the halfspaces found so far may keep the test from being met. */
  default boolean distrustsHalfspaces() {
    return false;
  }

  boolean isMet();

  Ending success();

  /** Says why there is no more progress. */
  default Ending stall(boolean overCapacity) {
    return Ending.stalled(
        overCapacity
            ? "No more progress: the solution mixes more vertices than are kept. Use an exact projection, if the set has one, or loosen tol."
            : "No more progress: rounding or an inexact oracle keeps the gap above the tolerance. Loosen tol or abs-tol, or rescale the problem.");
  }

  /** Returns the decrease that is lost in the tolerance, or in the rounding of f(x̂). */
  static double negligible(Bracket bracket, double objective) {
    return Math.max(bracket.tolerance() / 4, 4 * Math.ulp(objective));
  }
}
