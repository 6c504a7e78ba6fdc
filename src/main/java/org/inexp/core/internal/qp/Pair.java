package org.inexp.core.internal.qp;

/**
 * A weight and a slack, both nonnegative, of which at most one is positive. The pair is basic while
 * that one is the weight.
 */
abstract class Pair {
  boolean basic;

  /** The weight if basic, else the slack. */
  double value;

  /** What the value would be at the solution of the current basis's equations. */
  double target;

  /** The slack in the real problem, at the current weights. On the path it may be negative. */
  double slack;

  /** The rounding in the slack. */
  double noise;

  /** The last solve in which the pair was basic, or the one before which it was added. */
  long lastUsed;

  /** Its place in the QP's list of pairs. */
  int index;

  double share() {
    return basic ? value : 0;
  }
}
