package org.inexp.core.internal.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.TriangularFactor;

/**
 * The projection onto a set that has only an LO oracle, by Wolfe's minimum-norm-point method. Every
 * answer is a mean of vertices, and so is feasible; they are kept for the next projection.
 *
 * <p>Each step is solved from the true residual v − x. A QP that works on inner products alone, as
 * corrective Frank-Wolfe's does, loses the thin directions of a badly scaled set.
 */
public final class NearestPoint implements Projection {
  /** A distance under this share of ‖x‖ plus the set's width is the rounding of a mean. */
  private static final double ACCURACY = 1e-14;

  /** A vertex is affinely dependent if the others leave no more than this share of its square. */
  private static final double DEPENDENT = 1e-13;

  /** A weight up to this may be what rounding left of 0. */
  private static final double NEGLIGIBLE_WEIGHT = Rounding.TOLERANCE / 100;

  private final LinearOracle oracle;
  private final List<double[]> vertices = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private double[] origin;
  private double lift;
  private double width;

  /** The Cholesky factor of the Gram matrix of the vectors (vertex − origin, √lift). */
  private TriangularFactor factor = new TriangularFactor();

  /** The origin is any point of the set. */
  public NearestPoint(LinearOracle oracle, double[] origin) {
    this.oracle = oracle;
    this.origin = origin;
  }

  @Override
  public double[] project(double[] v) {
    double[] x = vertices.isEmpty() ? origin.clone() : minorCycles(v);
    for (int step = 0; step < 1000 + 20 * v.length; step++) {
      Checkpoint.pass();
      double[] c = Vectors.difference(x, v);
      double scale = Vectors.norm(x) + width;
      if (Vectors.norm(c) <= ACCURACY * scale) {
        break;
      }
      double[] z = oracle.minimize(c).point().clone();
      if (Vectors.dotDifference(c, x, z) <= ACCURACY * Vectors.norm(c) * scale) {
        break;
      }
      width = Math.max(width, Vectors.distance(x, z));
      if (!add(z)) {
        // On a curved set the vertices crowd together; seen from x they are well apart again.
        restartAt(x);
        add(z);
      }
      double[] before = x;
      x = minorCycles(v);
      if (Vectors.distance(x, before) <= Math.ulp(scale)) {
        break;
      }
    }
    return x;
  }

  /** Tells whether x is its own projection, with each coordinate judged by its own terms. */
  public boolean contains(double[] x) {
    project(x);
    return isMean(x, 0) || isMean(x, NEGLIGIBLE_WEIGHT);
  }

  private boolean isMean(double[] x, double negligible) {
    double[] mean = vertices.isEmpty() ? origin : mean(negligible, z -> z);
    double[] terms = mean(negligible, z -> Arrays.stream(z).map(Math::abs).toArray());
    return IntStream.range(0, x.length)
        .allMatch(j -> Math.abs(mean[j] - x[j]) <= Rounding.TOLERANCE * terms[j]);
  }

  private void restartAt(double[] x) {
    origin = x.clone();
    vertices.clear();
    weights.clear();
    factor = new TriangularFactor();
  }

  /** Adds a vertex with weight 0, unless it lies in the affine hull of the others. */
  private boolean add(double[] vertex) {
    double[] offset = Vectors.difference(vertex, origin);
    if (vertices.isEmpty()) {
      lift = Vectors.dot(offset, offset);
      vertices.add(origin);
      weights.add(1.0);
      factor.append(new double[0], Math.sqrt(lift));
    }
    double[] column = factor.solveTransposed(products(offset, lift));
    double square = Vectors.dot(offset, offset) + lift;
    double remainder = square - Vectors.dot(column, column);
    if (remainder <= DEPENDENT * square) {
      return false;
    }
    factor.append(column, Math.sqrt(remainder));
    vertices.add(vertex);
    weights.add(0.0);
    return true;
  }

  /** Moves the weights towards the best point of the affine hull, dropping those that reach 0. */
  private double[] minorCycles(double[] v) {
    while (true) {
      Checkpoint.pass();
      double[] ones = Vectors.constant(vertices.size(), 1);
      double[] free = solve(products(Vectors.difference(v, mean(0, z -> z)), 0));
      double[] normal = solve(ones);
      double[] step =
          Vectors.plus(free, -Vectors.dot(free, ones) / Vectors.dot(normal, ones), normal);
      double length = 1;
      int blocking = -1;
      for (int k = 0; k < step.length && step.length > 1; k++) {
        if (weights.get(k) + length * step[k] < 0) {
          length = -weights.get(k) / step[k];
          blocking = k;
        }
      }
      for (int k = 0; k < step.length && step.length > 1; k++) {
        weights.set(k, Math.max(0, weights.get(k) + length * step[k]));
      }
      if (blocking >= 0) {
        vertices.remove(blocking);
        weights.remove(blocking);
        factor.remove(blocking);
      }
      double total = weights.stream().mapToDouble(Double::doubleValue).sum();
      if (!(total > 0 && Double.isFinite(total))) {
        // Vertices of very unlike sizes, or a very far v, have left the weights no digits.
        restartAt(origin);
        return origin.clone();
      }
      weights.replaceAll(weight -> weight / total);
      if (blocking < 0) {
        return mean(0, z -> z);
      }
    }
  }

  private double[] solve(double[] b) {
    return factor.solve(factor.solveTransposed(b));
  }

  private double[] products(double[] vector, double constant) {
    return vertices.stream()
        .mapToDouble(z -> Vectors.dotDifference(vector, z, origin) + constant)
        .toArray();
  }

  /** Returns the weighted mean of a function of the vertices, without the negligible weights. */
  private double[] mean(double negligible, UnaryOperator<double[]> f) {
    double[] sum = new double[origin.length];
    for (int k = 0; k < vertices.size(); k++) {
      Vectors.addTo(
          sum, weights.get(k) > negligible ? weights.get(k) : 0, f.apply(vertices.get(k)));
    }
    return sum;
  }
}
