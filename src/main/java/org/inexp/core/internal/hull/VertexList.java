package org.inexp.core.internal.hull;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.lp.PolytopeSolver;

/** The rows of a matrix, as the points that span a convex hull. */
public final class VertexList {
  /** The scale of the coordinates that carry weights: far too small to change any distance. */
  private static final double WEIGHT_SCALE = 0x1p-200;

  private final DataMatrix points;

  /** No point exceeds these in any coordinate. */
  private final double[] norms;

  public VertexList(DataMatrix points) {
    this.points = points;
    norms = points.columnNorms();
  }

  /** Returns the row of least cost. Costs that rounding may have swapped are compared exactly. */
  public int lowest(double[] direction) {
    double[] c = Vectors.unitScaled(direction);
    double[] costs = points.times(c);
    int first = Selection.indexOfMin(costs);
    double tied = costs[first] + c.length * Math.ulp(1.0) * Vectors.absoluteDot(c, norms);
    int lowest = first;
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] <= tied && i != first) {
        double[] rival = points.row(i);
        double[] best = points.row(lowest);
        CompensatedSums difference = new CompensatedSums(1);
        for (int j = 0; j < c.length; j++) {
          difference.add(0, c[j], rival[j]);
          difference.add(0, -c[j], best[j]);
        }
        lowest = difference.get(0) < 0 ? i : lowest;
      }
    }
    return lowest;
  }

  /** Tells whether some weights w ≥ 0 solve Pᵀw = x and Σw = 1, each up to its own rounding. */
  public boolean contains(double[] x) {
    if (IntStream.range(0, points.rows()).anyMatch(i -> Arrays.equals(points.row(i), x))) {
      return true;
    }
    double[] all = weightsOfProjection(x);
    int[] support = IntStream.range(0, all.length).filter(i -> all[i] > 0).toArray();
    DMatrixRMaj a = new DMatrixRMaj(x.length + 1, support.length);
    Arrays.fill(a.data, 1);
    CommonOps_DDRM.insert(
        CommonOps_DDRM.transpose(new DMatrixRMaj(points.copyRows(support)), null), a, 0, 0);
    double[] rhs = DoubleStream.concat(Arrays.stream(x), DoubleStream.of(1)).toArray();
    Bounds unit = new Bounds(new double[support.length], Vectors.constant(support.length, 2));
    PolytopeSolver weights = new PolytopeSolver(DataMatrix.wrap(a), new Bounds(rhs, rhs), unit);
    double[] w = Arrays.stream(support).mapToDouble(i -> all[i]).toArray();
    return weights.violation(w) <= Rounding.TOLERANCE
        || weights.violation(weights.restore(w)) <= Rounding.TOLERANCE;
  }

  /**
   * Projects in units that make the coordinates alike. Point i is extended by the i-th unit vector,
   * so that a mean of points holds its own weights.
   */
  private double[] weightsOfProjection(double[] x) {
    int n = x.length;
    int extended = n + points.rows();
    double[] units =
        Arrays.stream(norms).map(r -> r > 0 ? Math.scalb(1.0, Math.getExponent(r)) : 1).toArray();
    IntFunction<double[]> vertex =
        i -> {
          double[] z = Arrays.copyOf(Vectors.divided(points.row(i), units), extended);
          z[n + i] = WEIGHT_SCALE;
          return z;
        };
    LinearOracle oracle =
        c -> Vertex.exact(vertex.apply(lowest(Vectors.divided(Arrays.copyOf(c, n), units))));
    double[] target = Arrays.copyOf(Vectors.divided(x, units), extended);
    double[] nearest = new NearestPoint(oracle, vertex.apply(0)).project(target);
    return Vectors.scaled(1 / WEIGHT_SCALE, Arrays.copyOfRange(nearest, n, extended));
  }
}
