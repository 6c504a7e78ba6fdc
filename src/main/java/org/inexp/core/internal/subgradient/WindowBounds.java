package org.inexp.core.internal.subgradient;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Proves bounds for the subgradient method, from means of recent cuts weighted by step size. A new
 * window opens whenever k has grown by half, and the latest three are kept.
 */
final class WindowBounds {
  private static final int WINDOWS = 3;

  private final Solve solve;
  private final List<Window> windows = new ArrayList<>();

  /** The cuts that the windows have yet to take. They take them as one, which saves passes. */
  private @Nullable Window pending;

  private int nextWindow;
  private int nextProof = 1;

  WindowBounds(Solve solve) {
    this.solve = solve;
  }

  /** Adds the cut of iteration k. Proofs grow rarer with k, so they cost few of the LO calls. */
  void add(int k, Minorant cut, double stepSize) {
    if (!solve.set().hasOracle() || solve.standing().isProven() || !(stepSize > 0)) {
      return;
    }
    if (k >= nextWindow) {
      flush();
      nextWindow = k + k / 2 + 2;
      if (windows.size() == WINDOWS) {
        windows.remove(0);
      }
      windows.add(new Window(cut.anchor()));
    }
    pending = pending == null ? new Window(cut.anchor()) : pending;
    pending.add(cut, stepSize);
    if (k >= nextProof) {
      nextProof = k + Math.min(k / 8 + 1, 100);
      prove(cut);
    }
  }

  /** Tries the latest cut and each window. */
  void prove(Minorant latest) {
    flush();
    attempt(latest);
    windows.stream()
        .filter(window -> window.weight() > 0)
        .forEach(window -> attempt(window.mean()));
  }

  private void flush() {
    if (pending != null && pending.weight() > 0) {
      Minorant mean = pending.mean();
      for (Window window : windows) {
        window.add(mean, pending.weight());
      }
    }
    pending = null;
  }

  private void attempt(Minorant minorant) {
    if (solve.set().hasOracle()
        && !solve.standing().isProven()
        && minorant.at(solve.standing().point()) > solve.standing().bound()) {
      solve.proof().tighten(minorant);
    }
  }

  /** A running weighted sum of cuts. It is compensated, so its rounding does not grow with it. */
  private static final class Window {
    private static final int VALUE = 0;
    private static final int WEIGHT = 1;

    private final double[] anchor;
    private final CompensatedSums slope;
    private final CompensatedSums totals = new CompensatedSums(2);
    private double size;

    Window(double[] anchor) {
      this.anchor = anchor;
      slope = new CompensatedSums(anchor.length);
    }

    void add(Minorant cut, double stepSize) {
      slope.add(stepSize, cut.slope());
      totals.add(VALUE, stepSize, cut.at(anchor));
      totals.add(WEIGHT, stepSize, 1);
      size += stepSize * cut.sizeAt(anchor);
    }

    double weight() {
      return totals.get(WEIGHT);
    }

    Minorant mean() {
      double share = 1 / weight();
      return new Minorant(
          anchor, share * totals.get(VALUE), Vectors.scaled(share, slope.rounded()), share * size);
    }
  }
}
