package org.inexp.plugin.given;

import java.util.Optional;
import java.util.function.Predicate;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;

/** The set that {@code linearOracle}, {@code project} and {@code contains} describe. */
public record OracleSet(
    int dimension,
    Optional<LinearOracle> linearOracle,
    Optional<Projection> projection,
    Optional<Predicate<double[]>> membership)
    implements ConvexSet {

  private static final double ROUNDING = 1e-12;

  @Override
  public boolean contains(double[] x) {
    return membership
        .map(function -> function.test(x))
        .or(() -> projection.map(function -> isSame(x, function.project(x))))
        .orElse(true);
  }

  private static boolean isSame(double[] x, double[] nearest) {
    double size = 0;
    double distance = 0;
    for (int i = 0; i < x.length; i++) {
      size = Math.max(size, Math.abs(x[i]));
      distance = Math.max(distance, Math.abs(x[i] - nearest[i]));
    }
    return distance <= ROUNDING * size;
  }
}
