package org.inexp.core.internal.subgradient;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.certificate.CutMean;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.warm.Lessons;

/**
 * Proves bounds for the subgradient method, from means of recent cuts weighted by step size. A new
 * stretch of cuts begins whenever k has grown by half, and a window reaches from one of the latest
 * stretches to the present.
 */
final class WindowBounds {
  private static final int WINDOWS = 3;

  /** Proofs cost LO calls, so they come each time k has grown by an eighth, or by this much. */
  private static final int MOST_STEPS_PER_PROOF = 100;

  private final Solve solve;
  private final Bracket bracket;
  private final boolean canProve;
  private final List<CutMean> stretches = new ArrayList<>();
  private int nextStretch;
  private int nextProof = 1;

  WindowBounds(Solve solve) {
    this.solve = solve;
    bracket = solve.bracket();
    canProve = solve.set().hasOracle();
  }

  List<Lessons.Stretch> stretches() {
    return stretches.stream()
        .map(stretch -> new Lessons.Stretch(stretch.minorant(), stretch.weight()))
        .toList();
  }

  /** Goes on with the latest stretch of an earlier solve, which began before iteration k. */
  void resume(int k, List<Lessons.Stretch> earlier) {
    for (Lessons.Stretch stretch : earlier) {
      stretches.add(new CutMean(stretch.mean().anchor()));
      stretches.get(stretches.size() - 1).add(stretch.weight(), stretch.mean());
    }
    while (!earlier.isEmpty() && nextStretch < k) {
      nextStretch = stretchAfter(nextStretch);
    }
  }

  private static int stretchAfter(int k) {
    return k + k / 2 + 2;
  }

  /** Adds the cut of iteration k. */
  void add(int k, Minorant cut, double stepSize) {
    if (!canProve || bracket.isProven() || !(stepSize > 0)) {
      return;
    }
    if (k >= nextStretch) {
      nextStretch = stretchAfter(k);
      if (stretches.size() == WINDOWS) {
        stretches.remove(0);
      }
      stretches.add(new CutMean(cut.anchor()));
    }
    stretches.get(stretches.size() - 1).add(stepSize, cut);
    if (k >= nextProof) {
      nextProof = k + Math.min(k / 8 + 1, MOST_STEPS_PER_PROOF);
      prove(cut);
    }
  }

  /** Tries the latest cut and each window. */
  void prove(Minorant latest) {
    attempt(Aggregate.of(latest));
    if (bracket.isProven()) {
      return;
    }
    List<Minorant> means = stretches.stream().map(CutMean::minorant).toList();
    double[] weights = stretches.stream().mapToDouble(CutMean::weight).toArray();
    for (int oldest = 0; oldest < weights.length; oldest++) {
      attempt(Aggregate.of(latest.anchor(), means, weights));
      weights[oldest] = 0;
    }
  }

  private void attempt(Aggregate aggregate) {
    if (!bracket.isProven() && aggregate.minorant().at(bracket.bestPoint()) > bracket.bound()) {
      solve.prover().prove(aggregate);
    }
  }
}
