package org.inexp.core.internal.barrier;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;

/** A constraint g(x) ≤ 0, by g and its gradient. It is an objective too, so it can be checked. */
public record SmoothInequality(ToDoubleFunction<double[]> g, UnaryOperator<double[]> gradient)
    implements Objective {
  @Override
  public double value(double[] x) {
    return g.applyAsDouble(x);
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    return Subgradient.exact(gradient.apply(x));
  }
}
