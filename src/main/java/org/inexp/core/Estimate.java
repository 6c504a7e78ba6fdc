package org.inexp.core;

/**
 * The value of a subproblem that may have been solved roughly.
 *
 * @param value that of the solution found, through which its cut passes
 * @param error how much worse f(x) may be: higher for a minimisation, lower for a maximisation
 */
public record Estimate(double value, double error) {
  /** Returns f(x) itself. */
  public static Estimate exact(double value) {
    return new Estimate(value, 0);
  }
}
