package org.inexp.plugin.given;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.inexp.core.Constraint;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;
import org.inexp.core.set.SmoothConstraint;

/**
 * One entry g(x) ≤ 0 of {@code constraints.inequalities}.
 *
 * @param function may be NaN or infinite outside its domain, from where a line search backs off
 * @param slope its gradient if it is smooth, or else a subgradient
 */
public record GivenInequality(
    Optional<String> name,
    ToDoubleFunction<double[]> function,
    Function<double[], Subgradient> slope,
    boolean smooth)
    implements SmoothConstraint, Objective {

  @Override
  public double value(double[] x) {
    return function.applyAsDouble(x);
  }

  @Override
  public double[] gradient(double[] x) {
    return slope.apply(x).vector();
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    return slope.apply(x);
  }

  /** Returns it as a side constraint. It is asked for a subgradient only where it is finite. */
  Constraint asSideConstraint() {
    Constraint constraint = Constraint.atMost(this, 0);
    return name.map(constraint::named).orElse(constraint);
  }
}
