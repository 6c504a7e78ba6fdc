package org.inexp.core.internal.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.linalg.RowBlocks;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.saddle.SmoothPart;

/**
 * The dense system in variables z with x = Tz, for a T that makes the data's columns orthogonal.
 * Forming AᵀDA squares a matrix's condition, which that of a timestamp beside an intercept does not
 * survive.
 */
final class DecorrelatedSystem implements KktSystem {
  /** The columns of T. Each leaves its variable's unit as it was. */
  private final double[][] axes;

  private final KktSystem inner;

  DecorrelatedSystem(SaddleForm form, Metric metric, int dimension) {
    int n = form.variables();
    axes = new double[n][];
    for (int j = 0; j < n; j++) {
      axes[j] =
          j < dimension
              ? Arrays.copyOf(Vectors.scaled(1 / metric.unit(j), metric.axis(j)), n)
              : new double[n];
      axes[j][j] += j < dimension ? 0 : 1;
    }
    List<Pieces> groups = new ArrayList<>();
    for (Pieces group : form.groups()) {
      groups.add(
          new Pieces(
              group.role(),
              alongAxes(group.size(), group::times),
              group.levels(),
              group.weights(),
              null,
              group.conditions()));
    }
    List<SmoothPart.Quadratic> curvature =
        form.smooth().quadratic().isEmpty()
            ? List.of()
            : List.of(
                new SmoothPart.Quadratic(
                    1, alongAxes(n, axis -> transposeTimes(form.smooth().hessianTimes(axis)))));
    inner = new DenseSystem(new SaddleForm(n, new SmoothPart(List.of(), curvature), groups));
  }

  /** Returns the matrix whose columns are the images of the axes. */
  private DataMatrix alongAxes(int rows, UnaryOperator<double[]> map) {
    double[] entries = new double[rows * axes.length];
    for (int j = 0; j < axes.length; j++) {
      Checkpoint.pass();
      double[] column = map.apply(axes[j]);
      for (int i = 0; i < rows; i++) {
        entries[i * axes.length + j] = column[i];
      }
    }
    return Matrices.view(rows, axes.length, entries);
  }

  private double[] transposeTimes(double[] slope) {
    return RowBlocks.products(Arrays.asList(axes), slope, 0, slope.length);
  }

  @Override
  public double seconds() {
    return inner.seconds();
  }

  @Override
  public double leastTheta() {
    return inner.leastTheta();
  }

  @Override
  public void factor(double[] rho, double[] theta) {
    inner.factor(rho, theta);
  }

  @Override
  public void solve(double[] u, double[] v) {
    double[] dz = transposeTimes(u);
    inner.solve(dz, v);
    System.arraycopy(Matrices.combine(axes, dz), 0, u, 0, u.length);
  }
}
