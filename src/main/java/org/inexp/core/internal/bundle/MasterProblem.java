package org.inexp.core.internal.bundle;

import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.qp.ConstraintRow;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * Minimises the model plus ‖x − x̂‖²/2t over the set, to within a share of the predicted decrease.
 */
sealed interface MasterProblem permits InteriorMaster, OracleMaster, ProjectionMaster {
  /** That share. */
  double TOLERANCE = 0.5;

  /** After this many passes a new cut teaches more than another pass. */
  int PASSES = 50;

  /** A step that promises less than this share of the solve's tolerance is not worth refining. */
  double NEGLIGIBLE_DECREASE = 0.01;

  ProximalQp qp();

  /** Tells whether its QP works within the hull of the oracle's vertices. */
  default boolean isOverHull() {
    return qp() instanceof HullQp;
  }

  /** Returns the halfspaces of the set that a proof may use. */
  default List<ConstraintRow> halfspacesForProofs() {
    return List.of();
  }

  /** Returns the word for its projection in a result's plan. */
  String projection();

  /**
   * Returns the proximal step.
   *
   * @param passes the inner iterations that this outer iteration has had already
   */
  Proposal solve(Bundle bundle, double t, int passes);

  /**
   * Returns an empty master problem that would do better from here on, after so many passes in k
   * steps.
   */
  Optional<MasterProblem> successor(double[] center, int k, long passes);

  /** Takes note of a vertex that the LO oracle returned for another purpose. */
  default void noteVertex(double[] center, double[] vertex) {}

  /** Takes note of a step along which f fell as predicted. */
  default void afterGoodStep(double[] center, double[] x) {}

  /** Tells whether a solution has needed more vertices than the cap allows. */
  default boolean isOverCapacity() {
    return false;
  }

  /** Returns how many vertices a step has added. A longer step needs fewer. */
  default int verticesSpentOn(Proposal proposal) {
    return 0;
  }

  /** Tells whether a step ran out of passes for its halfspaces. A shorter step needs fewer. */
  default boolean fellShortOfHalfspaces(Proposal proposal) {
    return false;
  }

  /** Tells whether a pass, counted from 1, is the last: it is accurate, hopeless or over budget. */
  static boolean isLast(Solve solve, Proposal proposal, int pass, int budget) {
    Projected projected = proposal.projected();
    return projected.gap() <= projected.tolerance()
        || proposal.largestDecrease() <= NEGLIGIBLE_DECREASE * solve.bracket().tolerance()
        || pass >= Math.min(budget, solve.options().maxInnerIterations());
  }
}
