package org.inexp.core;

/** Whether the objective is minimised or maximised. */
public enum Sense {
  /** Minimise a convex function. */
  MIN,
  /** Maximise a concave function; its subgradients are then supergradients. */
  MAX;

  /** Returns 1 for MIN and −1 for MAX: the factor that turns the problem into a minimisation. */
  public int sign() {
    return this == MIN ? 1 : -1;
  }
}
