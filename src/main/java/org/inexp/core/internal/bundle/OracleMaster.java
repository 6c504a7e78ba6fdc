package org.inexp.core.internal.bundle;

import org.inexp.core.internal.projection.QpProjection;
import org.inexp.core.internal.linalg.Metric;
import java.util.Optional;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * The master problem over an inner approximation: the hull of the oracle's vertices, by corrective
 * Frank-Wolfe.
 *
 * @param reach how far from the centre a vertex may lie before it is drawn in
 * @param byQp a polytope's projection. With it the hull gains the projection of x̂ − tg in place of
 *     a vertex, which reaches a face of any dimension at once.
 */
record OracleMaster(Solve solve, HullQp qp, Capacity capacity, Reach reach, Optional<QpProjection> byQp)
    implements MasterProblem {
  /** An easy problem ends within so many passes, and never pays for a costly projection. */
  private static final int FREE_PASSES = 200;

  /** Decomposing a matrix of n entries costs about √n times this many LO calls. */
  private static final double PROJECTION_COST = 1.0 / 15;

  /** A point for the hull, and how far the master problem's value may lie above its least. */
  private record Atom(double[] found, double[] drawnIn, double gap) {}

  OracleMaster(Solve solve, HullQp qp, Capacity capacity, Reach reach) {
    this(solve, qp, capacity, reach, QpProjection.ifChosen(solve, qp.metric()));
  }

  @Override
  public Proposal solve(Bundle bundle, double t, int passes) {
    bundle.solve(t);
    // A step may need a vertex for each row before it can leave the centre.
    int budget = PASSES + (int) bundle.side().rows().filter(row -> row.weight() > 0).count();
    for (int pass = 1; ; pass++) {
      double[] x = qp.point();
      Minorant mean = bundle.roughAggregate();
      double decrease = -qp.model();
      double ceiling = bundle.value() + qp.leastOfMeanCut();
      Atom atom =
          projection(mean.slope(), x, bundle.center(), t)
              .orElseGet(() -> vertex(mean.slope(), x, bundle.center(), t));
      Projected here = new Projected(x, passes + pass, atom.gap, TOLERANCE * Math.max(0, decrease));
      solve.trace().inner(here.iterations(), atom.gap, here.tolerance(), x, atom.found);

      Proposal proposal = new Proposal(here, mean, decrease, Math.min(ceiling, mean.at(atom.found)));
      qp.addVertex(atom.drawnIn);
      // If the vertex changes nothing, what is left of the gap is rounding.
      if (MasterProblem.isLast(solve, proposal, pass, budget) || !bundle.solve(t)) {
        return bundle.side().hasLinearConditions()
            ? proposal.at(solve.constraints().withinRows(x, bundle.center()))
            : proposal;
      }
    }
  }

  private Atom vertex(double[] slope, double[] x, double[] center, double t) {
    double[] gradient = gradient(slope, x, center, t);
    double[] vertex = solve.set().minimize(gradient).point();
    double[] drawnIn = reach.within(center, vertex);
    return new Atom(vertex, drawnIn, Vectors.dotDifference(gradient, x, drawnIn));
  }

  /** Returns the point of the set where ⟨g, z⟩ + ‖z − x̂‖²/2t is least, if a QP finds it. */
  private Optional<Atom> projection(double[] slope, double[] x, double[] center, double t) {
    Metric metric = qp.metric();
    return byQp.flatMap(
            onto -> onto.project(metric.moved(center, Vectors.scaled(-t, metric.ofSlope(slope)), j -> false)))
        .map(
            z -> {
              double[] midway = gradient(slope, Vectors.between(x, z, 0.5), center, t);
              return new Atom(z, z, Vectors.dotDifference(midway, x, z));
            });
  }

  /** Returns g + (x − x̂)/t, or its like in a metric. */
  private double[] gradient(double[] slope, double[] x, double[] center, double t) {
    double inverseT = 1 / t;
    if (!qp.metric().isEuclidean()) {
      return Vectors.plus(slope, inverseT, qp.metric().gradient(Vectors.difference(x, center)));
    }
    double[] gradient = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      gradient[i] = slope[i] + inverseT * (x[i] - center[i]);
    }
    return gradient;
  }

  @Override
  public void afterGoodStep(double[] center, double[] x) {
    reach.afterGoodStep(center, x);
  }

  @Override
  public boolean isOverCapacity() {
    return qp.isOverCapacity();
  }

  @Override
  public String projection() {
    return byQp.isPresent() ? "exact" : "corrective";
  }

  @Override
  public int verticesSpentOn(Proposal proposal) {
    return isOverCapacity() ? 0 : proposal.projected().iterations();
  }

  @Override
  public Optional<MasterProblem> successor(double[] center, int k, long passes) {
    return yieldsToProjection(k, passes)
        ? Optional.of(ProjectionMaster.of(solve, center, qp.metric(), capacity, false))
        : Optional.empty();
  }

  private boolean yieldsToProjection(int k, long passes) {
    if (solve.options().projection() != ProjectionKind.AUTO
        || !solve.set().hasProjection()
        || (solve.constraints().region().hasSideRows() && !isOverCapacity())) {
      return false;
    }
    double costOfProjecting = 1 + PROJECTION_COST * Math.sqrt(solve.model().dimension());
    return isOverCapacity()
        || (!solve.set().hasCheapProjection() && passes > FREE_PASSES + k * costOfProjecting);
  }

  @Override
  public void noteVertex(double[] center, double[] vertex) {
    qp.addVertex(reach.within(center, vertex));
  }
}
