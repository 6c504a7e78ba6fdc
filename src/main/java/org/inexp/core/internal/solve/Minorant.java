package org.inexp.core.internal.solve;

import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;

/**
 * An affine function below f: value + ⟨slope, z − anchor⟩. It is one cut, or a mean of cuts.
 *
 * @param size the size of the terms that were summed into the value, for its rounding
 * @param slopeSize the mean norm of the slopes that were summed, which may far exceed the sum's
 */
public record Minorant(
    double[] anchor, double value, double[] slope, double size, double slopeSize) {
  /** Returns the cut f(x) − ε + ⟨s, z − x⟩. */
  public static Minorant cut(double[] x, double objective, Subgradient s) {
    return new Minorant(
        x,
        objective - s.epsilon(),
        s.vector(),
        Math.abs(objective) + s.epsilon(),
        Vectors.norm(s.vector()));
  }

  public double at(double[] z) {
    return value + Vectors.dotDifference(slope, z, anchor);
  }
}
