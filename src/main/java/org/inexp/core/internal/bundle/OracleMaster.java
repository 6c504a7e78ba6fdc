package org.inexp.core.internal.bundle;

import java.util.Optional;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Vertex;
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
 */
record OracleMaster(Solve solve, HullQp qp, Capacity capacity, Reach reach)
    implements MasterProblem {
  /** An easy problem ends within so many passes, and never pays for a costly projection. */
  private static final int FREE_PASSES = 200;

  /** Decomposing a matrix of n entries costs about √n times this many LO calls. */
  private static final double PROJECTION_COST = 1.0 / 15;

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
      double[] gradient = gradient(mean.slope(), x, bundle.center(), t);
      Vertex z = solve.set().minimize(gradient);
      double[] atom = reach.within(bundle.center(), z.point());
      double gap = Vectors.dotDifference(gradient, x, atom);
      Projected here = new Projected(x, passes + pass, gap, TOLERANCE * Math.max(0, decrease));
      solve.trace().inner(here.iterations(), gap, here.tolerance(), x, z.point());

      Proposal proposal = new Proposal(here, mean, decrease, Math.min(ceiling, mean.at(z.point())));
      qp.addVertex(atom);
      // If the vertex changes nothing, what is left of the gap is rounding.
      if (MasterProblem.isLast(solve, proposal, pass, budget) || !bundle.solve(t)) {
        return bundle.side().hasLinearConditions()
            ? proposal.at(solve.constraints().withinRows(x, bundle.center()))
            : proposal;
      }
    }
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
    return "corrective";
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
