package org.inexp.core;

/**
 * A vector s with f(y) ≥ f(x) + ⟨s, y − x⟩ − ε for every y.
 *
 * @param vector s
 * @param epsilon the ε that s is good for, at most the one asked for
 */
public record Subgradient(double[] vector, double epsilon) {
  /** Returns a true subgradient: ε = 0. */
  public static Subgradient exact(double[] vector) {
    return new Subgradient(vector, 0);
  }
}
