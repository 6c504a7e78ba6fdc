package org.inexp.core;

/**
 * How one constraint, row or bound stands at a proven optimum, and what it costs.
 *
 * @param name the user's name for it, or else one like "constraint 2", "row 3" or "upper bound of
 *     x1"
 * @param kind what it is
 * @param value its function, row or variable at x; NaN for a constraint of several rows or bounds
 * @param lower the least that the value may be, or −∞
 * @param upper the most that the value may be, or ∞
 * @param multiplier its shadow price: the rate at which the optimum changes as its level rises. For
 *     a set as a constraint, all its rows rise together, or if it has none, all its bounds. It is 0
 *     unless it binds.
 * @param binding whether it holds with equality at x and has a price
 */
public record Condition(
    String name,
    Kind kind,
    double value,
    double lower,
    double upper,
    double multiplier,
    boolean binding) {

  /** What a condition is. */
  public enum Kind {
    /** A side constraint. */
    CONSTRAINT,
    /** A row of a polytope. */
    ROW,
    /** A bound on one variable. Only those that bind are listed. */
    BOUND
  }

  /** Returns the distance from the value to the nearer of its limits; NaN where the value is. */
  public double slack() {
    return Math.max(0, Math.min(value - lower, upper - value));
  }
}
