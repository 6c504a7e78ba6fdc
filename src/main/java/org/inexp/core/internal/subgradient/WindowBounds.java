package org.inexp.core.internal.subgradient;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.Solve;

/**
 * Proves bounds for the subgradient method, from means of recent cuts weighted by step size. A new
 * window opens whenever k has grown by half, and the latest three are kept.
 */
final class WindowBounds {
  private static final int WINDOWS = 3;

  private final Solve solve;
  private final List<Window> windows = new ArrayList<>();
  private int nextWindow;
  private int nextProof = 1;

  WindowBounds(Solve solve) {
    this.solve = solve;
  }

  /** Adds the cut of iteration k. Proofs grow rarer with k, so they cost few of the LO calls. */
  void add(int k, Minorant cut, double stepSize) {
    if (!solve.set().hasOracle() || solve.standing().isProven()) {
      return;
    }
    if (k >= nextWindow) {
      nextWindow = k + k / 2 + 2;
      if (windows.size() == WINDOWS) {
        windows.remove(0);
      }
      windows.add(new Window(cut.anchor()));
    }
    windows.forEach(window -> window.add(cut, stepSize));
    if (k >= nextProof) {
      nextProof = k + Math.min(k / 8 + 1, 100);
      prove(cut);
    }
  }

  /** Tries the latest cut and each window. */
  void prove(Minorant latest) {
    attempt(latest);
    windows.stream().filter(window -> window.weight > 0).forEach(window -> attempt(window.mean()));
  }

  private void attempt(Minorant minorant) {
    if (solve.set().hasOracle()
        && !solve.standing().isProven()
        && minorant.at(solve.standing().point()) > solve.standing().bound()) {
      solve.proof().tighten(minorant);
    }
  }

  /** A running weighted sum of cuts. */
  private static final class Window {
    private final double[] anchor;
    private final double[] slope;
    private double value;
    private double size;
    private double slopeSize;
    private double weight;
    private int count;

    Window(double[] anchor) {
      this.anchor = anchor;
      slope = new double[anchor.length];
    }

    void add(Minorant cut, double stepSize) {
      Vectors.addTo(slope, stepSize, cut.slope());
      value += stepSize * cut.at(anchor);
      size +=
          stepSize
              * (cut.size()
                  + cut.slopeSize() * Math.sqrt(Vectors.squaredDistance(anchor, cut.anchor())));
      slopeSize += stepSize * cut.slopeSize();
      weight += stepSize;
      count++;
    }

    Minorant mean() {
      double roundings = Math.sqrt(count) / weight;
      return new Minorant(
          anchor,
          value / weight,
          Vectors.scaled(1 / weight, slope),
          roundings * size,
          roundings * slopeSize);
    }
  }
}
