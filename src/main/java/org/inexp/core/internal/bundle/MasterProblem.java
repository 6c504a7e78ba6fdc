package org.inexp.core.internal.bundle;

import java.util.Optional;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * Minimises the model plus ‖x − x̂‖²/2t over the set, to within a share of the predicted decrease.
 */
sealed interface MasterProblem permits OracleMaster, ProjectionMaster {
  /** That share. */
  double TOLERANCE = 0.5;

  /** After this many passes a new cut teaches more than another pass. */
  int PASSES = 50;

  /** A step that promises less than this share of the solve's tolerance is not worth refining. */
  double NEGLIGIBLE_DECREASE = 0.01;

  ProximalQp qp();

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
   *
   * @param afresh whether any halfspaces found so far should go
   */
  Optional<MasterProblem> successor(double[] center, int k, long passes, boolean afresh);

  /** Takes note of a vertex that the LO oracle returned for another purpose. */
  default void learn(double[] vertex) {}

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
  static boolean isLast(Solve solve, Proposal proposal, int pass) {
    Projected projected = proposal.projected();
    return projected.gap() <= projected.tolerance()
        || proposal.largestDecrease() <= NEGLIGIBLE_DECREASE * solve.bracket().tolerance()
        || pass >= Math.min(PASSES, solve.options().maxInnerIterations());
  }

  /**
   * Chooses by the options and the set. Vertices with few nonzeros, as on a simplex, cost next to
   * nothing and describe a face exactly, so they beat even a cheap projection.
   */
  static MasterProblem of(Solve solve, Capacity capacity, InitialCut initial) {
    ProjectionKind kind = solve.options().projection();
    boolean sparse =
        kind == ProjectionKind.AUTO && initial.vertex().filter(HullQp::isSparse).isPresent();
    if (InexactProjection.isExact(solve) && !sparse) {
      return ProjectionMaster.overHalfspaces(solve, initial.point(), capacity);
    }
    if (kind == ProjectionKind.FRANK_WOLFE) {
      solve.notice(
          "The bundle method always keeps its vertices. Plain Frank-Wolfe needs the subgradient method.");
    }
    HullQp qp =
        new HullQp(initial.point(), initial.vertex().orElseThrow(), Bundle.GROUPS, capacity);
    return new OracleMaster(solve, qp, capacity);
  }
}
