package org.inexp.core.internal.solve;

/**
 * A feasible point and how it was reached.
 *
 * @param iterations Frank-Wolfe iterations; 0 for an exact projection
 * @param gap the last Frank-Wolfe gap, or NaN
 * @param tolerance what the gap was held to, or NaN
 */
public record Projected(double[] point, int iterations, double gap, double tolerance) {
  public static Projected exact(double[] point) {
    return new Projected(point, 0, Double.NaN, Double.NaN);
  }
}
