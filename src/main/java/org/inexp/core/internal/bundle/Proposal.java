package org.inexp.core.internal.bundle;

import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.solve.Projected;

/**
 * A proximal step.
 *
 * @param projected the next point: a feasible inexact projection of x̂ − tg
 * @param aggregate the aggregate of the cuts, whose slope is g
 * @param decrease f(x̂) less the model at the next point
 * @param boundCeiling a value that the bound from the aggregate cannot exceed
 */
record Proposal(Projected projected, Minorant aggregate, double decrease, double boundCeiling) {
  /**
   * Returns the predicted decrease, with what an exact solution of the master problem might add.
   */
  double largestDecrease() {
    return decrease + (projected.iterations() > 0 ? projected.gap() : 0);
  }

  /** Returns the step with its point corrected. */
  Proposal at(double[] x) {
    return new Proposal(
        new Projected(x, projected.iterations(), projected.gap(), projected.tolerance()),
        aggregate,
        decrease,
        boundCeiling);
  }

  double[] point() {
    return projected.point();
  }
}
