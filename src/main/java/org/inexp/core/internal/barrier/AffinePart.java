package org.inexp.core.internal.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.PolytopeSolver;

/**
 * The linear constraints of a region, {x : Aeq·x = beq, lower ≤ x ≤ upper}.
 *
 * @param point a point of its relative interior
 * @param bounds the bounds, made equal for each variable that cannot move
 */
record AffinePart(double[] point, Bounds bounds, Subspace subspace) {
  /** A start keeps this distance from 0, where norms have no gradient and logarithms no value. */
  private static final double MARGIN = 0.3;

  /** Within this share of its range or magnitude, a variable is too near a bound to start from. */
  private static final double NEAR_BOUND = 1e-6;

  /** The relative error of a variable that was solved for from the equations. */
  private static final double ELIMINATION_ERROR = 1e-13;

  static AffinePart of(DataMatrix aeq, double[] beq, Bounds bounds) {
    double[] point = beq.length == 0 ? nearOrigin(bounds) : relativeInterior(aeq, beq, bounds);
    int[] free =
        IntStream.range(0, point.length).filter(j -> bounds.holdStrictly(j, point[j])).toArray();
    Subspace subspace = Subspace.of(aeq, beq, free, point);
    Bounds closed = bounds.copy();
    IntStream.range(0, point.length).filter(subspace::fixes).forEach(j -> closed.fix(j, point[j]));
    return new AffinePart(point, closed, subspace);
  }

  private static double[] nearOrigin(Bounds bounds) {
    double[] x = bounds.clamp(new double[bounds.lower().length]);
    for (int j = 0; j < x.length; j++) {
      double range = bounds.upper()[j] - bounds.lower()[j];
      double margin = Math.min(Math.max(MARGIN, NEAR_BOUND * Math.abs(x[j])), MARGIN * range);
      x[j] += bounds.upper()[j] - x[j] >= x[j] - bounds.lower()[j] ? margin : -margin;
    }
    return x;
  }

  /** Averages vertices so that each bound that can be inactive is so at one of them. */
  private static double[] relativeInterior(DataMatrix aeq, double[] beq, Bounds bounds) {
    Bounds rows = new Bounds(beq, beq);
    double[] first = new PolytopeSolver(aeq, rows, bounds).feasiblePoint();
    double[] radii = Arrays.stream(first).map(x -> Math.max(1, Math.abs(x))).toArray();
    Bounds nearby =
        new Bounds(Vectors.difference(first, radii), Vectors.plus(first, 1, radii))
            .map(bounds::clamp);
    LinearOracle oracle = new PolytopeSolver(aeq, rows, nearby).newOracle();
    List<double[]> points = new ArrayList<>(List.of(first));
    double[] mean = first.clone();
    IntPredicate isLow = j -> mean[j] - nearby.lower()[j] < nearby.upper()[j] - mean[j];
    List<Integer> alwaysActive = new ArrayList<>();
    for (int j : IntStream.range(0, first.length).toArray()) {
      double side = nearby.side(j, isLow.test(j));
      double near = NEAR_BOUND * (nearby.upper()[j] - nearby.lower()[j]);
      if (points.stream().allMatch(point -> Math.abs(point[j] - side) <= near)) {
        double[] away = new double[first.length];
        away[j] = isLow.test(j) ? -1 : 1;
        Vertex farthest = oracle.minimize(away);
        if (farthest.error() > near) {
          throw PolytopeSolver.inaccurate();
        }
        double[] z = farthest.point();
        points.add(z);
        Vectors.addTo(mean, 1.0 / points.size(), Vectors.difference(z, mean));
        if (Math.abs(z[j] - side) <= Math.min(near, rounding(aeq, z, j))) {
          alwaysActive.add(j);
        }
      }
    }
    alwaysActive.forEach(j -> mean[j] = nearby.side(j, isLow.test(j)));
    return bounds.clamp(mean);
  }

  private static double rounding(DataMatrix aeq, double[] x, int variable) {
    double largest = 0;
    for (int i = 0; i < aeq.rows(); i++) {
      double[] row = aeq.row(i);
      if (row[variable] != 0) {
        largest = Math.max(largest, Vectors.absoluteDot(row, x) / Math.abs(row[variable]));
      }
    }
    return ELIMINATION_ERROR * largest;
  }
}
