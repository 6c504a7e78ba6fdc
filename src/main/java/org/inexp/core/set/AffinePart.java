package org.inexp.core.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * The linear part of a set of constraints, {x : Aeq·x = beq, lower ≤ x ≤ upper}.
 *
 * @param point a point of it, strictly within the bounds of each variable that can move
 * @param bounds the bounds, closed up for each variable that cannot move
 */
record AffinePart(double[] point, Box bounds, Subspace subspace) {
  static AffinePart of(DataMatrix aeq, double[] beq, Box bounds) {
    double[] point = beq.length == 0 ? nearOrigin(bounds) : relativeInterior(aeq, beq, bounds);
    int[] free =
        IntStream.range(0, point.length)
            .filter(j -> bounds.lower()[j] < point[j] && point[j] < bounds.upper()[j])
            .toArray();
    Subspace subspace = Subspace.of(aeq, beq, free, point);
    Box closed = bounds.copy();
    for (int j = 0; j < point.length; j++) {
      if (subspace.fixes(j)) {
        closed.fix(j, point[j]);
      }
    }
    return new AffinePart(point, closed, subspace);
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
    double[] reach = Arrays.stream(first).map(x -> Math.max(1, Math.abs(x))).toArray();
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
      double near = 1e-6 * (nearby.upper()[j] - nearby.lower()[j]);
      if (points.stream().allMatch(point -> Math.abs(point[variable] - side) <= near)) {
        double[] away = new double[first.length];
        away[j] = low ? -1 : 1;
        Vertex answer = oracle.minimize(away);
        if (answer.error() > near) {
          throw Polytope.inaccurate();
        }
        double[] farthest = answer.point();
        points.add(farthest);
        Vectors.addTo(mean, 1.0 / points.size(), Vectors.difference(farthest, mean));
        if (Math.abs(farthest[j] - side) <= Math.min(near, rounding(aeq, farthest, j))) {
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

  /** Estimates how far off a variable may be that was worked out from the equations. */
  private static double rounding(DataMatrix aeq, double[] x, int variable) {
    double largest = 0;
    for (int i = 0; i < aeq.rows(); i++) {
      double[] row = aeq.row(i);
      if (row[variable] != 0) {
        largest = Math.max(largest, Vectors.absoluteDot(row, x) / Math.abs(row[variable]));
      }
    }
    return 1e-13 * largest;
  }
}
