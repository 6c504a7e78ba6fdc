package org.inexp.core.internal.bundle;

import java.util.Optional;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HalfspaceQp;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * Minimises the model plus ‖x − x̂‖²/2t over the set, to within a share of the predicted decrease.
 */
sealed interface Subproblem permits OracleSubproblem, ProjectionSubproblem {
  /** That share. */
  double TOLERANCE = 0.5;

  /** After this many passes a new cut teaches more than another pass. */
  int PASSES = 50;

  ProximalQp qp();

  /**
   * Returns the proximal step.
   *
   * @param passes the inner iterations that this outer iteration has had already
   */
  Proposal solve(Bundle bundle, double t, int passes);

  /** Tells whether a solution has needed more vertices than the cap allows. */
  default boolean isOutgrown() {
    return false;
  }

  /** Returns an empty QP that would do better from here on, after so many passes in k steps. */
  Optional<HalfspaceQp> successor(double[] center, int k, long passes);

  /** Takes note of a vertex that the LO oracle returned for another purpose. */
  default void learn(double[] vertex) {}

  /** Tells whether a pass, counted from 1, is the last: it is accurate, hopeless or over budget. */
  static boolean isLast(Solve solve, Proposal proposal, int pass) {
    Projected projected = proposal.projected();
    return projected.gap() <= projected.tolerance()
        || proposal.promise() <= 0.01 * solve.standing().tolerance()
        || pass >= Math.min(PASSES, solve.options().maxInnerIterations());
  }

  static boolean ranOutOfPasses(Proposal proposal) {
    Projected projected = proposal.projected();
    return projected.iterations() >= PASSES && projected.gap() > projected.tolerance();
  }

  /**
   * Chooses by the options and the set. Vertices with few nonzeros, as on a simplex, cost next to
   * nothing and describe a face exactly, so they beat even a cheap projection.
   */
  static Subproblem of(Solve solve, Capacity capacity, double[] start, double[] vertex) {
    ProjectionKind kind = solve.options().projection();
    boolean sparse = solve.set().hasOracle() && HullQp.isSparse(vertex);
    if (InexactProjection.isExact(solve) && !(kind == ProjectionKind.AUTO && sparse)) {
      return new ProjectionSubproblem(solve, new HalfspaceQp(start), capacity);
    }
    if (kind == ProjectionKind.FRANK_WOLFE) {
      solve.notice(
          "The bundle method always keeps its vertices. Plain Frank-Wolfe needs the subgradient method.");
    }
    return new OracleSubproblem(solve, new HullQp(start, vertex, capacity));
  }
}
