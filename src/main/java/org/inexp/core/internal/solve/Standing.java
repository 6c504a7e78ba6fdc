package org.inexp.core.internal.solve;

import org.inexp.core.Options;

/**
 * The best point and the best bound so far. Like all that the methods see, they are those of a
 * minimisation: a concave objective has been negated.
 */
public final class Standing {
  /** The best point and its value, which another thread must see together. */
  record Best(double[] point, double value) {}

  private final Options options;
  private volatile Best best = new Best(new double[0], Double.POSITIVE_INFINITY);
  private volatile double bound = Double.NEGATIVE_INFINITY;

  private volatile double doubt;

  Standing(Options options) {
    this.options = options;
  }

  /** Tells whether a value is the best so far, with both taken at their safe ends. */
  boolean isImprovedBy(double objective, double itsDoubt) {
    return objective + itsDoubt < value() + doubt;
  }

  /** Returns a value's rounding if that endangers the tolerance, and else 0. */
  double doubt(double objective, double termSize) {
    double rounding = Minorant.ROUNDING * termSize;
    return rounding > tolerance(objective) ? rounding : 0;
  }

  void setDoubt(double ofBestValue) {
    doubt = ofBestValue;
  }

  /** Tells whether rounding may have moved the best value by more than the tolerance. */
  public boolean isInDoubt() {
    return doubt > 0;
  }

  void improve(double[] x, double objective) {
    best = new Best(x, objective);
    if (isRefuted(bound)) {
      bound = Double.NEGATIVE_INFINITY;
    }
  }

  void offerBound(double proven) {
    if (proven > bound && !isRefuted(proven)) {
      bound = proven;
    }
  }

  Best best() {
    return best;
  }

  /** A bound above the best value by more than the tolerance is wrong, or else that value is. */
  private boolean isRefuted(double candidate) {
    return candidate - value() > tolerance();
  }

  boolean hasPoint() {
    return point().length > 0;
  }

  public double[] point() {
    return best.point;
  }

  public double value() {
    return best.value;
  }

  /**
   * Returns the bound, or −∞. One that passes the best value by rounding is taken back to it. A
   * doubt in that value lowers it too, since slopes from elsewhere round as much on their way
   * there.
   */
  public double bound() {
    return Math.min(bound, value()) - doubt;
  }

  public double gap() {
    return value() - bound();
  }

  /** Returns the gap that counts as closed. */
  public double tolerance() {
    return tolerance(value());
  }

  private double tolerance(double objective) {
    return options.absoluteTolerance() + options.tolerance() * Math.abs(objective);
  }

  public boolean isProven() {
    return hasPoint() && !isInDoubt() && gap() <= tolerance();
  }
}
