package org.inexp.core;

import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.PolytopeSolver;
import org.inexp.core.set.Sets;

/**
 * A large sparse polytope, built around a point x that meets the KKT conditions for a cost. So x
 * minimises that cost, and is the projection of x − s·cost for every s ≥ 0. All data are exact.
 */
public record PlantedPolytope(
    DMatrixSparseCSC a, Bounds rows, Bounds bounds, double[] x, double[] cost) {
  /** Rows are equations, ranges and inequalities. The variables lie between 0 and the top. */
  public static PlantedPolytope of(int m, int n, double top, long seed) {
    Random random = new Random(seed);
    DMatrixSparseCSC a = new DMatrixSparseCSC(m, n, 3 * n);
    double[] x = new double[n];
    double[] reduced = new double[n];
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < 3; k++) {
        int row = (int) (((long) j * m / n + random.nextInt(20)) % m);
        a.set(row, j, (1 + random.nextInt(8)) * (random.nextBoolean() ? 0.25 : -0.25));
      }
      int side = random.nextInt(Double.isFinite(top) ? 3 : 2);
      x[j] = side == 0 ? (1 + random.nextInt(15)) / 16.0 : side == 1 ? 0 : top;
      reduced[j] = side == 0 ? 0 : (side == 1 ? 1 : -1) * (1 + random.nextInt(4));
    }
    DataMatrix matrix = DataMatrix.wrap(a);
    double[] activity = matrix.times(x);
    Bounds rows = new Bounds(activity.clone(), activity.clone());
    double[] y = new double[m];
    for (int i = 0; i < m; i++) {
      int size = 1 + random.nextInt(4);
      switch (i % 4) {
        case 0 -> y[i] = size - 2.5;
        case 1 -> {
          y[i] = size;
          rows.upper()[i] += 2;
        }
        case 2 -> {
          y[i] = -size;
          rows.lower()[i] = Double.NEGATIVE_INFINITY;
        }
        default -> {
          rows.lower()[i] -= size;
          rows.upper()[i] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return new PlantedPolytope(
        a, rows, Bounds.uniform(n, 0, top), x, Vectors.plus(reduced, 1, matrix.transposeTimes(y)));
  }

  public ConvexSet set() {
    return Sets.polytope(a, rows.lower(), rows.upper(), bounds.lower(), bounds.upper());
  }

  public PolytopeSolver solver() {
    return new PolytopeSolver(DataMatrix.wrap(a), rows, bounds);
  }

  public double least() {
    return Vectors.dot(cost, x);
  }

  /** Returns a point whose projection is x. */
  public double[] outside(double distance) {
    return Vectors.plus(x, -distance, cost);
  }
}
