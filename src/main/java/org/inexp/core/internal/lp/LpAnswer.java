package org.inexp.core.internal.lp;

/** What has been proven of a linear program. */
public sealed interface LpAnswer {
  /**
   * A feasible point, and multipliers y that bound the least cost.
   *
   * @param reducedCosts c − Aᵀy
   * @param gap how far the point's cost may lie above the least
   * @param steps the simplex steps that were taken from the kept basis
   */
  record Priced(double[] x, double[] multipliers, double[] reducedCosts, double gap, int steps)
      implements LpAnswer {}

  /** Why there is no such point. */
  enum Unpriced implements LpAnswer {
    INFEASIBLE,
    UNBOUNDED,
    /** Nothing has been proven. */
    UNDECIDED
  }
}
