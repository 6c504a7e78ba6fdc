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
 */
record OracleMaster(Solve solve, HullQp qp, Capacity capacity) implements MasterProblem {
  /** An easy problem ends within so many passes, and never pays for a costly projection. */
  private static final int FREE_PASSES = 200;

  /** Decomposing a matrix of n entries costs about √n times this many LO calls. */
  private static final double PROJECTION_COST = 1.0 / 15;

  @Override
  public Proposal solve(Bundle bundle, double t, int passes) {
    qp.solve(t);
    for (int pass = 1; ; pass++) {
      double[] x = qp.point();
      Minorant mean = bundle.roughAggregate();
      double decrease = -qp.model();
      double ceiling = bundle.value() + qp.leastOfMeanCut();
      double[] gradient = gradient(mean.slope(), x, bundle.center(), 1 / t);
      Vertex z = solve.set().minimize(gradient);
      double gap = Vectors.dotDifference(gradient, x, z.point());
      Projected here = new Projected(x, passes + pass, gap, TOLERANCE * Math.max(0, decrease));
      solve.trace().inner(here.iterations(), gap, here.tolerance(), x, z.point());

      Proposal proposal = new Proposal(here, mean, decrease, Math.min(ceiling, mean.at(z.point())));
      qp.addVertex(z.point());
      // If the vertex changes nothing, what is left of the gap is rounding.
      if (MasterProblem.isLast(solve, proposal, pass) || !qp.solve(t)) {
        return proposal;
      }
    }
  }

  /** Returns g + (x − x̂)/t, in one pass. */
  private static double[] gradient(double[] slope, double[] x, double[] center, double inverseT) {
    double[] gradient = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      gradient[i] = slope[i] + inverseT * (x[i] - center[i]);
    }
    return gradient;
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
  public Optional<MasterProblem> successor(double[] center, int k, long passes, boolean afresh) {
    return yieldsToProjection(k, passes)
        ? Optional.of(ProjectionMaster.overHalfspaces(solve, center, capacity))
        : Optional.empty();
  }

  private boolean yieldsToProjection(int k, long passes) {
    if (solve.options().projection() != ProjectionKind.AUTO || !solve.set().hasProjection()) {
      return false;
    }
    double costOfProjecting = 1 + PROJECTION_COST * Math.sqrt(solve.model().dimension());
    return isOverCapacity()
        || (!solve.set().hasCheapProjection() && passes > FREE_PASSES + k * costOfProjecting);
  }

  @Override
  public void learn(double[] vertex) {
    qp.addVertex(vertex);
  }
}
