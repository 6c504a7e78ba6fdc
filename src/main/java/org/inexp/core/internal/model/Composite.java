package org.inexp.core.internal.model;

import org.inexp.core.internal.Show;

/**
 * A function g(Ax − b) of the catalogue; each subclass is one g. Where A is a matrix of data, and
 * not the identity, it is a {@link DataFit}.
 */
public abstract non-sealed class Composite implements ConvexFunction {
  private final int dimension;

  protected Composite(int dimension) {
    this.dimension = dimension;
  }

  /** Answers, with a true subgradient, for an x of the right length. */
  protected abstract Answer at(double[] x, Query query);

  /** Returns f(x) alone. Override this where leaving out the subgradient saves real work. */
  protected double valueAt(double[] x) {
    return at(x, Query.of(0)).value();
  }

  @Override
  public boolean isOpaque() {
    return false;
  }

  @Override
  public final double value(double[] x) {
    return valueAt(checked(x));
  }

  @Override
  public final Answer answer(double[] x, Query query) {
    return at(checked(x), query);
  }

  private double[] checked(double[] x) {
    if (x.length != dimension) {
      throw Show.fault(
          "The objective has %s variables, but the set has %s; they must match.",
          dimension, x.length);
    }
    return x;
  }
}
