package org.inexp.core.internal.bundle;

import java.util.Optional;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.OuterApproximation;
import org.inexp.core.internal.qp.PolyhedralQp;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * The master problem over an outer approximation, for a set with an exact projection: the QP sees
 * the set as the halfspaces that earlier projections revealed.
 *
 * <p>For the QP's multipliers the best point of the set is the projection of x̂ − tg, which also
 * gives a lower limit on the master problem's value. Where t is large that point swings with every
 * rounding of g, so the projection of the QP's own solution is tried too.
 *
 * @param hasSides whether the set is a box, whose sides the QP holds in place of those halfspaces
 */
record ProjectionMaster(Solve solve, PolyhedralQp qp, Capacity capacity, boolean hasSides)
    implements MasterProblem {
  /**
   * A point of the set, with the decrease that the model predicts and the master problem's value.
   */
  private record Candidate(double[] point, double decrease, double value) {}

  static ProjectionMaster overHalfspaces(Solve solve, double[] center, Capacity capacity) {
    return new ProjectionMaster(solve, new PolyhedralQp(center, Bundle.GROUPS), capacity, false);
  }

  @Override
  public String projection() {
    return new InexactProjection.Exact(solve.set()).label();
  }

  @Override
  public Proposal solve(Bundle bundle, double t, int passes) {
    Candidate best = null;
    double lowerLimit = Double.NEGATIVE_INFINITY;
    for (int pass = 1; ; pass++) {
      qp.solve(t);
      Minorant mean = bundle.roughAggregate();
      double[] relaxed = qp.point();
      double[] trial = qp.unconstrainedPoint();
      Candidate dual = candidate(bundle, t, trial);
      if (solve.set().isWholeSpace()) {
        return new Proposal(Projected.exact(dual.point), mean, dual.decrease, Double.NaN);
      }
      double ceiling = mean.at(dual.point);
      lowerLimit =
          Math.max(
              lowerLimit,
              Math.max(qp.value(t), ceiling - bundle.value() + dual.value + dual.decrease));
      best = best == null || dual.value < best.value ? dual : best;
      boolean learned = learn(trial, dual.point);
      if (best.value - lowerLimit > TOLERANCE * best.decrease
          && Vectors.squaredDistance(relaxed, trial) > 0) {
        Candidate primal = candidate(bundle, t, relaxed);
        best = primal.value < best.value ? primal : best;
        learned |= learn(relaxed, primal.point);
      }
      Projected here =
          new Projected(
              best.point,
              passes + pass,
              Math.max(0, best.value - lowerLimit),
              TOLERANCE * Math.max(0, best.decrease));
      solve.trace().inner(here.iterations(), here.gap(), here.tolerance(), best.point, relaxed);
      Proposal proposal = new Proposal(here, mean, best.decrease, ceiling);
      if (MasterProblem.isLast(solve, proposal, pass) || !learned) {
        return proposal;
      }
    }
  }

  /**
   * Finding a box's active sides takes about a pivot for each variable. That pays once the
   * halfspaces have cost a quarter as many, which on an easy problem they never do.
   */
  @Override
  public Optional<MasterProblem> successor(double[] center, int k, long passes, boolean afresh) {
    if (hasSides || solve.set().isWholeSpace()) {
      return Optional.empty();
    }
    Optional<Bounds> box =
        qp.pivots() > center.length / 4 ? solve.model().blocks().sides() : Optional.empty();
    if (box.isEmpty()) {
      return afresh ? Optional.of(overHalfspaces(solve, center, capacity)) : Optional.empty();
    }
    PolyhedralQp boxed = new PolyhedralQp(center, Bundle.GROUPS);
    boxed.addBounds(box.get().lower(), box.get().upper());
    return Optional.of(new ProjectionMaster(solve, boxed, capacity, true));
  }

  @Override
  public boolean fellShortOfHalfspaces(Proposal proposal) {
    Projected projected = proposal.projected();
    return projected.iterations() >= PASSES && projected.gap() > projected.tolerance();
  }

  private Candidate candidate(Bundle bundle, double t, double[] outside) {
    double[] x = solve.set().project(outside);
    double decrease = bundle.predictedDecrease(x);
    return new Candidate(
        x, decrease, Vectors.squaredDistance(x, bundle.center()) / (2 * t) - decrease);
  }

  private boolean learn(double[] outside, double[] projection) {
    return !hasSides && new OuterApproximation(qp, capacity).learn(outside, projection);
  }
}
