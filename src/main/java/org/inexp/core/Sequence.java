package org.inexp.core;

import java.util.function.IntToDoubleFunction;

/**
 * A parameter that may vary with the iteration k, such as βₖ or θₖ. The paper's conditions are on
 * its limits, and a term outside them fails the solve.
 *
 * @param terms the term for each k from 0
 * @param lowest a lower limit of all terms
 * @param highest an upper limit of all terms, such as the paper's β̄
 */
public record Sequence(IntToDoubleFunction terms, double lowest, double highest) {
  /** Returns the sequence with the same value for every k. */
  public static Sequence constant(double value) {
    return new Sequence(k -> value, value, value);
  }
}
