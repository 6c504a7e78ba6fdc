package org.inexp.core.internal.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the violation of a rule that exceeds its tolerance by the largest factor. */
final class Worst {
  private double ratio = 1;
  private @Nullable Supplier<String> counterexample;
  private int comparisons;

  void compare(double violation, double tolerance, Supplier<String> description) {
    comparisons++;
    double factor = violation / (tolerance + Double.MIN_NORMAL);
    if (factor > ratio) {
      ratio = factor;
      counterexample = description;
    }
  }

  int comparisons() {
    return comparisons;
  }

  Optional<String> counterexample() {
    return Optional.ofNullable(counterexample).map(Supplier::get);
  }
}
