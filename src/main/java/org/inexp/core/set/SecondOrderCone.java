package org.inexp.core.set;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inexp.core.Objective;
import org.inexp.core.Projection;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.StructuredSet;
import org.inexp.core.objective.Objectives;

/** {x : ‖(x₂, …, xₙ)‖ ≤ x₁}. It is unbounded, so it has a projection and no LO oracle. */
record SecondOrderCone(int dimension) implements StructuredSet {
  @Override
  public Optional<Projection> projection() {
    return Optional.of(this::project);
  }

  @Override
  public Optional<Description> description() {
    double[] tail = Vectors.constant(dimension, 1);
    tail[0] = 0;
    double[] head = new double[dimension];
    head[0] = -1;
    Objective width = Objectives.norm(2, CommonOps_DSCC.diag(tail), new double[dimension]);
    Objective excess =
        Objectives.sum(List.of(width, Objectives.linear(head, 0)), new double[] {1, 1});
    return Optional.of(
        Description.of(
            Bounds.none(dimension), new Description.Ceiling(ConvexFunction.of(excess), 0)));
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
