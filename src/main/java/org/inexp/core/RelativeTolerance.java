package org.inexp.core;

/**
 * The relative error tolerance φ of a feasible inexact projection. A point w of C is such a
 * projection of v, relative to u, when ⟨v − w, z − w⟩ ≤ φ(u, v, w) for every z in C.
 */
@FunctionalInterface
public interface RelativeTolerance {
  /** The largest φ that the paper allows, and the one of its experiments. */
  RelativeTolerance LARGEST = (limit, u, v, w) -> limit;

  /**
   * Returns φ(u, v, w), which must lie between 0 and the limit.
   *
   * @param limit γₖ‖v − u‖² + θₖ‖w − v‖² + λₖ‖w − u‖²
   * @param u the current iterate
   * @param v the point to project
   * @param w the candidate
   */
  double at(double limit, double[] u, double[] v, double[] w);
}
