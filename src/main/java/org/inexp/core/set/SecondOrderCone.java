package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.Projection;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;

/** {x : ‖(x₂, …, xₙ)‖ ≤ x₁}. It is unbounded, so it has a projection and no LO oracle. */
record SecondOrderCone(int dimension) implements ConvexSet {
  @Override
  public Optional<Projection> projection() {
    return Optional.of(this::project);
  }

  @Override
  public boolean contains(double[] x) {
    return Rounding.atMost(width(x), x[0]);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(new double[dimension]);
  }

  private double[] project(double[] v) {
    double width = width(v);
    if (width <= v[0]) {
      return v.clone();
    }
    if (width <= -v[0]) {
      return new double[dimension];
    }
    double height = v[0] / 2 + width / 2;
    double[] x = Vectors.scaled(height / width, v);
    x[0] = height;
    return x;
  }

  private static double width(double[] x) {
    return Vectors.norm(Arrays.copyOfRange(x, 1, x.length));
  }
}
