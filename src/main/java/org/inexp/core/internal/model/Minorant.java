package org.inexp.core.internal.model;

import org.inexp.core.Subgradient;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * An affine function below f: value + ⟨slope, z − anchor⟩. It is one cut, or a mean of cuts. Each
 * entry of a slope that serves in a proof must be right to its own last digits.
 *
 * @param magnitude the sum of the absolute values of the terms in the value, for its rounding
 */
public record Minorant(
    double[] anchor, double value, double[] slope, double magnitude, Primal primal) implements Cut {
  public Minorant(double[] anchor, double value, double[] slope, double magnitude) {
    this(anchor, value, slope, magnitude, Primal.NONE);
  }

  public Minorant with(Primal solutions) {
    return new Minorant(anchor, value, slope, magnitude, solutions);
  }

  /** Returns the cut f(x) − ε + ⟨s, z − x⟩, where terms of this magnitude cancelled in f(x). */
  public static Minorant cut(double[] x, double objective, double cancellation, Subgradient s) {
    return new Minorant(
        x, objective - s.epsilon(), s.vector(), Math.abs(objective) + cancellation + s.epsilon());
  }

  @Override
  public double at(double[] z) {
    return value + Vectors.dotDifference(slope, z, anchor);
  }

  /** A coordinate that stays at the anchor adds nothing. */
  @Override
  public double magnitudeAt(double[] z) {
    return magnitude + Vectors.absoluteDotDifference(slope, z, anchor);
  }

  @Override
  public void addSlopeTo(CompensatedSums target, double factor) {
    target.add(factor, slope);
  }

  /** Returns the value at z, less the allowance for rounding. */
  public double safeValueAt(double[] z) {
    return at(z) - Rounding.LAST_DIGITS * magnitudeAt(z);
  }

  public Minorant times(double weight) {
    return weight == 1
        ? this
        : new Minorant(
            anchor, weight * value, Vectors.scaled(weight, slope), weight * magnitude, primal);
  }
}
