package org.inexp.core.internal.subgradient;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.inexp.core.Options;
import org.inexp.core.internal.solve.Sequences;

/** The sequence εₖ: what the rule and the user allow, kept nonincreasing by a running minimum. */
final class Epsilons {
  private final Optional<IntToDoubleFunction> given;
  private double lastGiven = Double.POSITIVE_INFINITY;
  private double current = Double.POSITIVE_INFINITY;

  Epsilons(Options options) {
    given = options.epsilon();
  }

  double next(int k, double allowed) {
    if (given.isPresent()) {
      double term = given.get().applyAsDouble(k);
      if (!(term >= 0 && term <= lastGiven)) {
        throw Sequences.refusal("epsilon", term, k, "be at least 0 and never increase");
      }
      lastGiven = term;
    }
    current = Math.min(current, Math.min(allowed, lastGiven));
    return current;
  }

  /** Returns a smaller ε than one that gave a zero subgradient; 0 once it is negligible. */
  double below(double epsilon, double negligible) {
    current = epsilon > negligible ? epsilon / 4 : 0;
    return current;
  }
}
