package org.inexp.core.internal;

/**
 * Seconds on a nominal machine, from counts of operations. Methods are chosen by these and never by
 * a clock, so that the same problem always takes the same course.
 */
public final class Nominal {
  private Nominal() {}

  /** For the operations of a dense matrix product or factorisation. */
  public static double dense(double operations) {
    return operations / 4e10;
  }

  /** For operations that each need an index, or a branch. */
  public static double sparse(double operations) {
    return operations / 1.5e9;
  }

  /** For a product of so many entries with a vector. */
  public static double pass(double entries) {
    return entries / 3e9;
  }
}
