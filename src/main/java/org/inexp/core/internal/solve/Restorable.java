package org.inexp.core.internal.solve;

/**
 * A set whose vertices may be so far away that a mean of them inherits more rounding than its own
 * size excuses.
 */
public interface Restorable {
  /** Returns x, or a point next to it that meets the set's conditions better. */
  double[] restore(double[] x);

  /** Tells whether x meets those conditions. */
  boolean admits(double[] x);
}
