package org.inexp.core.internal.solve;

import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;

/**
 * An affine function below f: value + ⟨slope, z − anchor⟩. It is one cut, or a mean of cuts. Each
 * entry of a slope that serves in a proof must be right to its own last digits.
 *
 * @param size the size of the terms that were summed into the value, for its rounding
 */
public record Minorant(double[] anchor, double value, double[] slope, double size) {
  /** A sum may be off by this share of the size of its terms. */
  public static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Returns the cut f(x) − ε + ⟨s, z − x⟩, where f(x) came from terms of the given size. */
  public static Minorant cut(double[] x, double objective, double termSize, Subgradient s) {
    return new Minorant(
        x, objective - s.epsilon(), s.vector(), Math.abs(objective) + termSize + s.epsilon());
  }

  public double at(double[] z) {
    return value + Vectors.dotDifference(slope, z, anchor);
  }

  /** Returns the size of the terms in the value at z. A coordinate that stays put adds nothing. */
  public double sizeAt(double[] z) {
    return size + Vectors.absoluteDotDifference(slope, z, anchor);
  }

  /** Returns the value at z, less the allowance for rounding. */
  public double surelyAt(double[] z) {
    return at(z) - ROUNDING * sizeAt(z);
  }
}
