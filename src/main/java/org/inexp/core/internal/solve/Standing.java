package org.inexp.core.internal.solve;

import org.inexp.core.Options;

/**
 * The best point and the best bound so far. Like all that the methods see, they are those of a
 * minimisation: a concave objective has been negated.
 */
public final class Standing {
  private final Options options;
  private double[] point = new double[0];
  private double value = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  Standing(Options options) {
    this.options = options;
  }

  void offerPoint(double[] x, double objective) {
    if (objective < value) {
      point = x;
      value = objective;
    }
  }

  void offerBound(double proven) {
    if (proven > bound) {
      bound = proven;
    }
  }

  boolean hasPoint() {
    return point.length > 0;
  }

  public double[] point() {
    return point;
  }

  public double value() {
    return value;
  }

  /** Returns the bound, or −∞. One that passes the best value by rounding is taken back to it. */
  public double bound() {
    return Math.min(bound, value);
  }

  public double gap() {
    return value - bound();
  }

  /** Returns the gap that counts as closed. */
  public double tolerance() {
    return options.absoluteTolerance() + options.tolerance() * Math.abs(value);
  }

  public boolean isProven() {
    return hasPoint() && gap() <= tolerance();
  }
}
