package org.inexp.core.set;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.TriangularFactor;

/**
 * The projection onto a set that has only an LO oracle, by Wolfe's minimum-norm-point method. It
 * runs until rounding stops it, which takes many oracle calls, so the vertices that carry the
 * answer are kept for the next call. Every answer is a mean of vertices, and so is feasible.
 */
final class NearestPoint implements Projection {
  private static final double ACCURACY = 1e-14;

  private final LinearOracle oracle;
  private double[] origin;
  private final List<double[]> vertices = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  /**
   * Of the Gram matrix of the vectors (vertex − origin, √lift), which affine independence keeps
   * regular.
   */
  private TriangularFactor factor = new TriangularFactor();

  private double lift;
  private double extent;

  /** The origin is any point of the set. */
  NearestPoint(LinearOracle oracle, double[] origin) {
    this.oracle = oracle;
    this.origin = origin;
  }

  @Override
  public double[] project(double[] v) {
    double[] x = vertices.isEmpty() ? origin.clone() : settle(v);
    for (int step = 0; step < 1000 + 20 * v.length; step++) {
      Checkpoint.pass();
      double[] c = Vectors.difference(x, v);
      double size = Vectors.norm(x) + extent;
      if (Vectors.norm(c) <= ACCURACY * size) {
        break;
      }
      Vertex z = oracle.minimize(c);
      double gain = Vectors.dotDifference(c, x, z.point());
      if (gain <= ACCURACY * Vectors.norm(c) * size) {
        break;
      }
      extent = Math.max(extent, Vectors.distance(x, z.point()));
      if (!add(z.point().clone())) {
        // On a curved set the vertices crowd together; seen from x they are well apart again.
        restartAt(x);
        add(z.point().clone());
      }
      double[] before = x;
      x = settle(v);

      if (Vectors.distance(x, before) <= Math.ulp(size)) {
        break;
      }
    }
    return x;
  }

  /**
   * Tells whether the last answer is x, with each coordinate judged by its own terms. Weights up to
   * the given one are left out, as the noise that they may be.
   */
  boolean reached(double[] x, double negligible) {
    double[] mean = vertices.isEmpty() ? origin.clone() : new double[x.length];
    double[] terms = new double[x.length];
    for (int k = 0; k < vertices.size(); k++) {
      double weight = weights.get(k) > negligible ? weights.get(k) : 0;
      for (int j = 0; j < x.length; j++) {
        mean[j] += weight * vertices.get(k)[j];
        terms[j] += weight * Math.abs(vertices.get(k)[j]);
      }
    }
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
    if (remainder <= 1e-13 * square) {
      return false;
    }
    factor.append(column, Math.sqrt(remainder));
    vertices.add(vertex);
    weights.add(0.0);
    return true;
  }

  /** Moves the weights towards the best point of the affine hull, dropping those that reach 0. */
  private double[] settle(double[] v) {
    while (true) {
      double[] pull = solve(products(Vectors.difference(v, mean()), 0));
      double[] even = solve(Vectors.constant(vertices.size(), 1));
      double[] ones = Vectors.constant(even.length, 1);
      double[] move = Vectors.plus(pull, -Vectors.dot(pull, ones) / Vectors.dot(even, ones), even);

      double length = 1;
      int blocking = -1;
      for (int k = 0; k < move.length && move.length > 1; k++) {
        if (weights.get(k) + length * move[k] < 0) {
          length = -weights.get(k) / move[k];
          blocking = k;
        }
      }
      for (int k = 0; k < move.length && move.length > 1; k++) {
        weights.set(k, Math.max(0, weights.get(k) + length * move[k]));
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
        return mean();
      }
    }
  }

  private double[] solve(double[] b) {
    return factor.solve(factor.solveTransposed(b));
  }

  private double[] products(double[] vector, double constant) {
    return vertices.stream()
        .mapToDouble(vertex -> Vectors.dotDifference(vector, vertex, origin) + constant)
        .toArray();
  }

  private double[] mean() {
    double[] x = new double[origin.length];
    for (int k = 0; k < vertices.size(); k++) {
      Vectors.addTo(x, weights.get(k), vertices.get(k));
    }
    return x;
  }
}
