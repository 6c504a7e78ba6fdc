package org.inexp.core.set;

import org.inexp.core.internal.linalg.DataMatrix;

/** Narrows the variables' bounds by what each row allows once the others do their utmost. */
final class ImpliedBounds {
  private static final int ROUNDS = 3;

  private ImpliedBounds() {}

  /** Returns a box that surely holds the polytope. */
  static Box of(DataMatrix a, Box rows, Box bounds) {
    Box box = bounds;
    for (int round = 0; round < ROUNDS; round++) {
      box = narrowed(a, 1, rows.upper(), narrowed(a, -1, rows.lower(), box));
    }
    return box;
  }

  /** Applies the conditions sign·(Ax)ᵢ ≤ sign·sidesᵢ. */
  private static Box narrowed(DataMatrix a, int sign, double[] sides, Box box) {
    double[] least = new double[a.rows()];
    double[] terms = new double[a.rows()];
    int[] endless = new int[a.rows()];
    a.forEachNonzero(
        (i, j, value) -> {
          double term = leastTerm(sign * value, box, j);
          if (Double.isFinite(term)) {
            least[i] += term;
            terms[i] += Math.abs(term);
          } else {
            endless[i]++;
          }
        });
    Box narrower = box.copy();
    a.forEachNonzero(
        (i, j, value) -> {
          double own = leastTerm(sign * value, box, j);
          boolean finite = Double.isFinite(own);
          double rounding = Rounding.TOLERANCE * (terms[i] + Math.abs(sides[i]));
          double limit =
              (sign * sides[i] - least[i] + (finite ? own : 0) + rounding) / (sign * value);
          if (endless[i] > (finite ? 0 : 1) || !Double.isFinite(limit)) {
            return;
          }
          if (sign * value > 0) {
            narrower.upper()[j] = Math.min(narrower.upper()[j], limit);
          } else {
            narrower.lower()[j] = Math.max(narrower.lower()[j], limit);
          }
        });
    return narrower;
  }

  private static double leastTerm(double coefficient, Box box, int variable) {
    return coefficient * (coefficient > 0 ? box.lower()[variable] : box.upper()[variable]);
  }
}
