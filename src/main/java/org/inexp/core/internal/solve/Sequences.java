package org.inexp.core.internal.solve;

import org.inexp.core.ProblemException;
import org.inexp.core.Sequence;
import org.inexp.core.internal.Numeral;

/** Reads the sequences that a user supplies. */
public final class Sequences {
  /** The share by which a user's own formula for a limit may pass ours, by rounding. */
  public static final double LIMIT_SLACK = 1e-12;

  private Sequences() {}

  /** Returns term k, or refuses it by name if it leaves the sequence's own limits. */
  public static double term(String name, Sequence sequence, int k) {
    double term = sequence.terms().applyAsDouble(k);
    if (!(term >= sequence.lowest() && term <= sequence.highest())) {
      String limits = Numeral.of(sequence.lowest()) + " and " + Numeral.of(sequence.highest());
      throw refusal(name, term, k, "lie between its limits " + limits);
    }
    return term;
  }

  public static ProblemException refusal(String name, double term, int k, String rule) {
    return new ProblemException(
        name + " is " + Numeral.of(term) + " in iteration " + k + ", but it must " + rule + ".");
  }
}
