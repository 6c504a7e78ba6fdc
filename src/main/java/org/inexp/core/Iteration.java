package org.inexp.core;

import org.jspecify.annotations.Nullable;

/**
 * One outer iteration: the values at xₖ, and the step that leaves it. The last iteration of a solve
 * has no step. Values are in the problem's own sense, and a number that does not apply is NaN.
 *
 * @param index k, from 0
 * @param seconds time since the solve began
 * @param objective f(xₖ)
 * @param best the best value so far
 * @param bound the best proven bound so far
 * @param step the step size tₖ
 * @param epsilon the εₖ that the subgradient is good for
 * @param subgradientNorm ‖sₖ‖
 * @param innerIterations Frank-Wolfe iterations of the projection; 0 for an exact one
 * @param innerGap the last Frank-Wolfe gap, −g*. Above innerTolerance, it shows that the inner
 *     budget ran out: the next point is feasible, but is no inexact projection.
 * @param innerTolerance the φ that innerGap was held to; the bundle method has its own
 * @param level the target level of the dynamic rule
 * @param delta that rule's δ
 * @param objectiveCalls values of f asked for so far
 * @param oracleCalls calls of the LO oracle so far
 * @param event what the method decided on seeing f(xₖ)
 * @param point xₖ
 * @param trial the point that was projected, xₖ − tₖsₖ
 * @param next its projection xₖ₊₁
 */
public record Iteration(
    int index,
    double seconds,
    double objective,
    double best,
    double bound,
    double step,
    double epsilon,
    double subgradientNorm,
    int innerIterations,
    double innerGap,
    double innerTolerance,
    double level,
    double delta,
    long objectiveCalls,
    long oracleCalls,
    Event event,
    double[] point,
    double @Nullable [] trial,
    double @Nullable [] next) {

  /** A decision of the method. */
  public enum Event {
    /** Nothing of note. */
    NONE,
    /** A new level after sufficient descent: Step 3 of SInexPD. */
    DESCENT,
    /** A new level with δ halved, from the record point: Step 4 of SInexPD. */
    OSCILLATION,
    /** A new level with δ taken from the gap, because the δ test passed while the gap was open. */
    RESTART,
    /** The bundle method moved its centre to xₖ. */
    SERIOUS_STEP,
    /** The bundle method kept its centre and only added the cut. */
    NULL_STEP
  }
}
