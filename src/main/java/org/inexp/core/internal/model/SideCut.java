package org.inexp.core.internal.model;

/**
 * An affine function that is at most 0 at every feasible point. Any positive multiple of it may be
 * added to a minorant of f, and that multiple is a shadow price.
 */
public interface SideCut extends Cut {
  /** Stands for the condition of a halfspace that holds the set itself. */
  int OF_THE_SET = -1;

  /** Returns the number, among the {@link FeasibleRegion}, of the one that it comes from. */
  int condition();

  /** Returns −1 if it is the lower side of a row, and else 1. */
  int sign();
}
