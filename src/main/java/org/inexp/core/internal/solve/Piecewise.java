package org.inexp.core.internal.solve;

import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Subgradient;

/** A maximum of affine pieces. The pass that finds the highest piece finds the next ones too. */
public interface Piecewise {
  /**
   * An evaluation, with the slopes of the next pieces, highest first. Each is an ε-subgradient,
   * where ε is how far its piece lies below f.
   */
  record Pieces(Evaluation top, List<Subgradient> runnersUp) {}

  /** Evaluates f at x, with at most so many runners-up, all of which lie above the floor there. */
  Pieces pieces(double[] x, double floor, int most);

  /** Returns the size of the terms that may cancel in f(x), given its evaluation. */
  double termSize(double[] x, Evaluation evaluation);
}
