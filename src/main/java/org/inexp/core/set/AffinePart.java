package org.inexp.core.set;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.jspecify.annotations.Nullable;

/**
 * The linear part of a set of constraints, {x : Aeq·x = beq, lower ≤ x ≤ upper}.
 *
 * @param point a point of it, strictly within the bounds of each variable that can move
 * @param bounds the bounds, closed up for each variable that cannot move
 * @param directions rows that span the moves from that point; null if all moves are open
 */
record AffinePart(double[] point, Box bounds, @Nullable DMatrixRMaj directions) {
  static AffinePart of(DataMatrix aeq, double[] beq, Box bounds) {
    double[] point = beq.length == 0 ? nearOrigin(bounds) : relativeInterior(aeq, beq, bounds);
    Box closed = new Box(bounds.lower().clone(), bounds.upper().clone());
    int[] free =
        IntStream.range(0, point.length)
            .filter(j -> bounds.lower()[j] < point[j] && point[j] < bounds.upper()[j])
            .toArray();
    if (beq.length == 0 && free.length == point.length) {
      return new AffinePart(point, bounds, null);
    }
    DMatrixRMaj directions = nullSpace(aeq, free);
    for (int j = 0; j < point.length; j++) {
      double freedom = 0;
      for (int k = 0; k < directions.numRows; k++) {
        freedom = Math.max(freedom, Math.abs(directions.get(k, j)));
      }
      if (freedom < 1e-14) {
        closed.lower()[j] = point[j];
        closed.upper()[j] = point[j];
        for (int k = 0; k < directions.numRows; k++) {
          directions.set(k, j, 0);
        }
      }
    }
    return new AffinePart(point, closed, directions);
  }

  /** Stays off 0 itself, where norms have no gradient and logarithms no value. */
  private static double[] nearOrigin(Box bounds) {
    double[] x = new double[bounds.dimension()];
    for (int j = 0; j < x.length; j++) {
      double lower = bounds.lower()[j];
      double upper = bounds.upper()[j];
      double nearest = Math.max(lower, Math.min(upper, 0));
      double margin = Math.min(Math.max(0.3, 1e-6 * Math.abs(nearest)), 0.3 * (upper - lower));
      x[j] = upper - nearest >= nearest - lower ? nearest + margin : nearest - margin;
    }
    return x;
  }

  /** Averages points that between them leave every bound that can be left. */
  private static double[] relativeInterior(DataMatrix aeq, double[] beq, Box bounds) {
    Box rows = new Box(beq, beq);
    double[] first = new Polytope(aeq, rows, bounds).somePoint();
    double[] reach = Vectors.constant(first.length, Math.max(1, Vectors.maxAbs(first)));
    Box nearby =
        new Box(
            bounds.clamp(Vectors.difference(first, reach)),
            bounds.clamp(Vectors.plus(first, 1, reach)));
    LinearOracle oracle = new Polytope(aeq, rows, nearby).linearOracle().orElseThrow();
    List<double[]> points = new ArrayList<>(List.of(first));
    double[] mean = first.clone();
    List<Integer> stuck = new ArrayList<>();
    for (int j = 0; j < first.length; j++) {
      int variable = j;
      boolean low = mean[j] - nearby.lower()[j] < nearby.upper()[j] - mean[j];
      double side = low ? nearby.lower()[j] : nearby.upper()[j];
      double near = 1e-11 * (nearby.upper()[j] - nearby.lower()[j]);
      if (points.stream().allMatch(point -> Math.abs(point[variable] - side) <= near)) {
        double[] away = new double[first.length];
        away[j] = low ? -1 : 1;
        double[] farthest = oracle.minimize(away).point();
        points.add(farthest);
        Vectors.addTo(mean, 1.0 / points.size(), Vectors.difference(farthest, mean));
        if (Math.abs(farthest[j] - side) <= near) {
          stuck.add(j);
        }
      }
    }
    for (int j : stuck) {
      boolean low = mean[j] - nearby.lower()[j] < nearby.upper()[j] - mean[j];
      mean[j] = low ? nearby.lower()[j] : nearby.upper()[j];
    }
    return bounds.clamp(mean);
  }

  /** Returns orthonormal rows that span the moves of the free variables that keep Aeq·x. */
  private static DMatrixRMaj nullSpace(DataMatrix aeq, int[] free) {
    if (free.length == 0) {
      return new DMatrixRMaj(0, aeq.columns());
    }
    DMatrixRMaj rows = new DMatrixRMaj(Math.max(1, aeq.rows()), free.length);
    for (int i = 0; i < aeq.rows(); i++) {
      double[] row = aeq.row(i);
      double[] part = IntStream.of(free).mapToDouble(j -> row[j]).toArray();
      Norms.replaceBySubgradient(2, part);
      System.arraycopy(part, 0, rows.data, i * free.length, free.length);
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(rows.numRows, rows.numCols, false, true, false);
    if (!svd.decompose(rows)) {
      throw new ProblemException("Aeq could not be factorised. Check it for extreme numbers.");
    }
    DMatrixRMaj right = svd.getV(null, true);
    int[] spanning =
        IntStream.range(0, free.length)
            .filter(k -> k >= svd.numberOfSingularValues() || svd.getSingularValues()[k] < 1e-12)
            .toArray();
    DMatrixRMaj directions = new DMatrixRMaj(spanning.length, aeq.columns());
    for (int k = 0; k < spanning.length; k++) {
      for (int j = 0; j < free.length; j++) {
        directions.set(k, free[j], right.get(spanning[k], j));
      }
    }
    return directions;
  }
}
