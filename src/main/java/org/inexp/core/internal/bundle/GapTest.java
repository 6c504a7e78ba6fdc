package org.inexp.core.internal.bundle;

import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;

/** Stops at a proof: it offers the aggregate of the QP's multipliers to the prover. */
record GapTest(Solve solve) implements StoppingTest {
  /** A proof is spared where it could neither close the gap nor narrow it by this share. */
  private static final double WORTH_A_PROOF = 0.1;

  /** A step that promises less than this share of the gap is too short to close it. */
  private static final double WORTH_A_STEP = 1e-3;

  @Override
  public boolean measure(MasterProblem master, Bundle bundle, Proposal proposal, double t) {
    Bracket bracket = solve.bracket();
    double useful = bracket.bound() + Math.min(WORTH_A_PROOF * gap(), gap() - bracket.tolerance());
    if (Double.isInfinite(gap()) || proposal.boundCeiling() >= useful) {
      solve.prover().prove(bundle.aggregate()).ifPresent(master::learn);
    }
    return isMet();
  }

  @Override
  public double gap() {
    return solve.bracket().gap();
  }

  @Override
  public double worthwhileDecrease(double objective) {
    return Math.max(StoppingTest.negligible(solve.bracket(), objective), WORTH_A_STEP * gap());
  }

  @Override
  public boolean isMet() {
    return solve.bracket().isProven();
  }

  @Override
  public Ending success() {
    return Ending.PROVEN;
  }
}
