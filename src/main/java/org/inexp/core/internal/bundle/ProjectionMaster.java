package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.ConstraintRow;
import org.inexp.core.internal.qp.PolyhedralQp;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.CheckedConstraints;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * The master problem over an outer approximation. The QP sees a polyhedron as its rows and bounds,
 * and any other set as the halfspaces that its exact projection has revealed.
 *
 * <p>For the QP's multipliers the best point of the set is the projection of x̂ − tg, which also
 * gives a lower limit on the master problem's value. Where t is large that point swings with every
 * rounding of g, so the projection of the QP's own solution is tried too. With side constraints, or
 * in a metric that the projection does not know, only the latter is of use.
 */
final class ProjectionMaster implements MasterProblem {
  /** A box of more variables gets its sides only once its halfspaces have grown costly. */
  private static final int FEW_VARIABLES = 500;

  /** How often a point may go to and fro between the set and the linear constraints. */
  private static final int ALTERNATIONS = 30;

  /**
   * A point of the set, with the decrease that the model predicts and the master problem's value.
   */
  private record Candidate(double[] point, double decrease, double value) {}

  private final Solve solve;
  private final Capacity capacity;
  private final FeasibleRegion region;
  private final PolyhedralQp qp;
  private final SetHalfspaces halfspaces;
  private final boolean hasSides;
  private final boolean triesDual;

  private ProjectionMaster(
      Solve solve, double[] center, Metric metric, Capacity capacity, boolean hasSides) {
    this.solve = solve;
    this.capacity = capacity;
    this.hasSides = hasSides;
    region = solve.constraints().region();
    qp = new PolyhedralQp(center, solve.objective().grouping().size(), metric);
    if (hasSides) {
      qp.addBounds(region.sides().lower(), region.sides().upper());
    }
    halfspaces = new SetHalfspaces(solve, qp, capacity, hasSides);
    triesDual =
        isPlain(region) && (metric.isEuclidean() || (region.isPolyhedral() && metric.isDiagonal()));
  }

  /**
   * Starts with no halfspaces.
   *
   * @param exactly whether even an easy box should get its sides at once
   */
  static ProjectionMaster of(
      Solve solve, double[] center, Metric metric, Capacity capacity, boolean exactly) {
    FeasibleRegion region = solve.constraints().region();
    boolean hasSides =
        solve.set().isWholeSpace()
            || !isPlain(region)
            || !metric.isDiagonal()
            || ((exactly || !metric.isEuclidean()) && center.length <= FEW_VARIABLES);
    return new ProjectionMaster(solve, center, metric, capacity, hasSides);
  }

  private static boolean isPlain(FeasibleRegion region) {
    return region.a().rows() == 0 && region.curved().isEmpty();
  }

  @Override
  public ProximalQp qp() {
    return qp;
  }

  @Override
  public List<ConstraintRow> halfspacesForProofs() {
    return halfspaces.forProofs();
  }

  @Override
  public String projection() {
    return solve.set().isWholeSpace() && isPlain(region) ? "none" : "exact";
  }

  @Override
  public Proposal solve(Bundle bundle, double t, int passes) {
    Candidate best = null;
    double lowerLimit = Double.NEGATIVE_INFINITY;
    for (int pass = 1; ; pass++) {
      bundle.solve(t);
      Minorant mean = bundle.roughAggregate();
      double[] relaxed = qp.point();
      if (solve.set().isWholeSpace() && isPlain(region)) {
        return new Proposal(
            Projected.exact(relaxed),
            mean,
            bundle.predictedDecrease(relaxed),
            Double.POSITIVE_INFINITY);
      }
      lowerLimit = Math.max(lowerLimit, qp.value(t));
      double ceiling = Double.POSITIVE_INFINITY;
      boolean learned = false;
      double[] trial = triesDual ? qp.unconstrainedPoint() : relaxed;
      if (triesDual) {
        Candidate dual = candidate(bundle, t, halfspaces.project(trial));
        ceiling = mean.at(dual.point);
        lowerLimit = Math.max(lowerLimit, ceiling - bundle.value() + dual.value + dual.decrease);
        best = better(best, dual);
        learned = learn(trial, dual.point);
      }
      if (best == null
          || !triesDual
          || (best.value - lowerLimit > TOLERANCE * best.decrease
              && !Arrays.equals(relaxed, trial))) {
        double[] projected = halfspaces.project(relaxed);
        learned |= learn(relaxed, projected);
        Candidate primal = candidate(bundle, t, onRows(projected, bundle));
        ceiling = triesDual ? ceiling : mean.at(primal.point);
        best = better(best, primal);
      }
      Projected here =
          new Projected(
              best.point,
              passes + pass,
              Math.max(0, best.value - lowerLimit),
              TOLERANCE * Math.max(0, best.decrease));
      solve.trace().inner(here.iterations(), here.gap(), here.tolerance(), best.point, relaxed);
      Proposal proposal = new Proposal(here, mean, best.decrease, ceiling);
      if (MasterProblem.isLast(solve, proposal, pass, PASSES) || !learned) {
        return proposal;
      }
    }
  }

  private static Candidate better(@Nullable Candidate known, Candidate next) {
    return known == null || next.value < known.value ? next : known;
  }

  /**
   * A projection onto a curved set leaves the linear constraints, and one onto those leaves the
   * set.
   */
  private double[] onRows(double[] projected, Bundle bundle) {
    CheckedConstraints constraints = solve.constraints();
    if (region.a().rows() == 0) {
      return projected;
    }
    if (!region.hasSideRows() || halfspaces.areNeedless()) {
      return constraints.withinRows(projected, bundle.center());
    }
    double[] x = constraints.restore(projected);
    RowProjection rows = new RowProjection(region, bundle.center(), capacity);
    for (int round = 0; round < ALTERNATIONS && !constraints.meetsRowsClosely(x); round++) {
      double[] outside = rows.project(x);
      double[] inside = halfspaces.project(outside);
      rows.learn(outside, inside);
      x = constraints.restore(inside);
    }
    return constraints.meetsRows(x) ? x : bundle.center();
  }

  /**
   * Finding a box's active sides takes about a pivot for each variable. That pays once the
   * halfspaces have cost a quarter as many, which on an easy problem they never do.
   */
  @Override
  public Optional<MasterProblem> successor(double[] center, int k, long passes) {
    return !hasSides
            && qp.pivots() > center.length / 4
            && region.knowledge().contains(FeasibleRegion.Knowledge.INEQUALITIES)
        ? Optional.of(new ProjectionMaster(solve, center, qp.metric(), capacity, true))
        : Optional.empty();
  }

  @Override
  public boolean fellShortOfHalfspaces(Proposal proposal) {
    Projected projected = proposal.projected();
    return projected.iterations() >= PASSES && projected.gap() > projected.tolerance();
  }

  private Candidate candidate(Bundle bundle, double t, double[] x) {
    double decrease = bundle.predictedDecrease(x);
    return new Candidate(
        x, decrease, qp.metric().squaredDistance(x, bundle.center()) / (2 * t) - decrease);
  }

  /** A box's projection is the same in every diagonal metric, and reveals a normal for each. */
  private boolean learn(double[] outside, double[] projected) {
    if (halfspaces.areNeedless()) {
      return false;
    }
    double[] normal = Vectors.difference(outside, projected);
    return halfspaces.learn(triesDual ? qp.metric().gradient(normal) : normal, projected);
  }
}
