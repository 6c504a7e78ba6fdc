package org.inexp.core.internal.lp;

import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.linalg.DataMatrix;

/** Bound tightening, as in LP presolve: a row's least activity limits each of its variables. */
final class ImpliedBounds {
  private static final int ROUNDS = 3;

  private ImpliedBounds() {}

  /** Returns bounds that hold the polytope, rounding included. */
  static Bounds of(DataMatrix a, Bounds rows, Bounds bounds) {
    Bounds known = bounds;
    for (int round = 0; round < ROUNDS; round++) {
      known = tightened(a, 1, rows.upper(), tightened(a, -1, rows.lower(), known));
    }
    return known;
  }

  /** Applies the conditions sign·(Ax)ᵢ ≤ sign·sidesᵢ. */
  private static Bounds tightened(DataMatrix a, int sign, double[] sides, Bounds known) {
    double[] leastActivity = new double[a.rows()];
    double[] terms = new double[a.rows()];
    int[] infiniteTerms = new int[a.rows()];
    a.forEachNonzero(
        (i, j, value) -> {
          double term = leastTerm(sign * value, known, j);
          if (Double.isFinite(term)) {
            leastActivity[i] += term;
            terms[i] += Math.abs(term);
          } else {
            infiniteTerms[i]++;
          }
        });
    Bounds tighter = known.copy();
    a.forEachNonzero(
        (i, j, value) -> {
          double own = leastTerm(sign * value, known, j);
          boolean finite = Double.isFinite(own);
          double rounding = Rounding.TOLERANCE * (terms[i] + Math.abs(sides[i]));
          double limit =
              (sign * sides[i] - leastActivity[i] + (finite ? own : 0) + rounding) / (sign * value);
          if (infiniteTerms[i] > (finite ? 0 : 1) || !Double.isFinite(limit)) {
            return;
          }
          if (sign * value > 0) {
            tighter.upper()[j] = Math.min(tighter.upper()[j], limit);
          } else {
            tighter.lower()[j] = Math.max(tighter.lower()[j], limit);
          }
        });
    return tighter;
  }

  private static double leastTerm(double coefficient, Bounds known, int variable) {
    return coefficient * known.side(variable, coefficient > 0);
  }
}
