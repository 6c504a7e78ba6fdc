package org.inexp.core.internal.qp;

/**
 * An inequality of the QP or of its dual. Its multiplier and its slack are nonnegative, and at most
 * one of them is positive: the multiplier while it is active, and else the slack.
 */
abstract class Inequality {
  boolean active;

  /** The multiplier if active, else the slack. */
  double value;

  /** What the value would be at the solution of the active set's equations. */
  double target;

  /** The slack in the real problem, at the current multipliers. On the path it may be negative. */
  double slack;

  /** The rounding in the slack. */
  double noise;

  /** The last solve in which it was active, or the one before which it was added. */
  long lastUsed;

  /** Its place in the QP's list. */
  int index;

  /** Tells whether an active inequality decides for this one, so that it must not enter. */
  boolean isOverruled() {
    return false;
  }

  double multiplier() {
    return active ? value : 0;
  }
}
