package org.inexp.core.internal.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the plainest violation of a rule: the one that most exceeds what rounding can explain. */
final class Worst {
  /** The share of the terms' size that is put down to rounding: millions of ulps. */
  static final double MARGIN = 1e-9;

  private double ratio = 1;
  private @Nullable Supplier<String> counterexample;
  private int offers;

  void offer(double excess, double allowance, Supplier<String> description) {
    offers++;
    double share = excess / (allowance + Double.MIN_NORMAL);
    if (share > ratio) {
      ratio = share;
      counterexample = description;
    }
  }

  int offers() {
    return offers;
  }

  Optional<String> counterexample() {
    return Optional.ofNullable(counterexample).map(Supplier::get);
  }
}
