package org.inexp.core.internal.check;

/** The relative errors that a check puts down to rounding. A fault must exceed them. */
final class Tolerances {
  /** Of the terms of an inequality: millions of ulps, so that a reported fault is certain. */
  static final double TERMS = 1e-9;

  /** The same for a projection. It is wider, since projections are often found by bisection. */
  static final double PROJECTION = 10 * TERMS;

  /** Of the largest value or vertex seen: a floor for an inequality whose own terms are near 0. */
  static final double SCALE = 1e-12;

  /** Of ‖∇g‖(1 + ‖x‖), which estimates the terms that cancel inside a constraint g. */
  static final double CONSTRAINT_TERMS = 1e-13;

  /** Of |g| at the centre, for terms that the gradient misses because it vanishes there. */
  static final double CONSTRAINT_VALUE = 1e-6;

  private Tolerances() {}
}
