package org.inexp.core.paper;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.Problem;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/**
 * A random problem of the paper's family: minimise ‖x‖₁ over x ≥ 0 within a needle-shaped
 * ellipsoid, whose far end meets the last axis. The same arguments give the same instance
 * everywhere.
 */
public final class PaperInstance {
  private final DMatrixRMaj q;
  private final double[] center;

  PaperInstance(DMatrixRMaj q, double[] center) {
    this.q = q;
    this.center = center;
  }

  /** Draws λₙ between 2e-3 and 1e-2, the range that matches the values of the paper's Table 1. */
  public static PaperInstance generate(int n, long seed) {
    Random random = new Random(seed);
    random.nextDouble(); // Its first number barely differs between neighbouring seeds.
    return generate(n, random, between(2e-3, 1e-2, random));
  }

  /** Takes λₙ, the smallest eigenvalue of Q, as given. The others lie between 10 and 1000. */
  public static PaperInstance generate(int n, long seed, double smallestEigenvalue) {
    return generate(n, new Random(seed), smallestEigenvalue);
  }

  private static PaperInstance generate(int n, Random random, double smallest) {
    if (n < 2 || !(smallest > 0 && smallest < 10)) {
      throw Show.fault(
          "The paper's instances need n of at least 2 and a smallest eigenvalue between 0 and 10, not %s and %s.",
          n, smallest);
    }
    double[] axis = new double[n];
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      axis[i] = between(1e-3, 1, random);
      rows[i][i] = i == n - 1 ? smallest : between(10, 1000, random);
    }
    axis = Vectors.scaled(1 / Vectors.norm(axis), axis);
    // Householder reflections make the first n − 1 eigenvectors uniformly random (Stewart, 1980).
    for (int size = 2; size < n; size++) {
      double[] normal = new double[size];
      for (int i = 0; i < size; i++) {
        normal[i] = random.nextGaussian();
      }
      normal[size - 1] += Math.copySign(Vectors.norm(normal), normal[size - 1]);
      reflect(rows, normal);
    }
    double[] swapsLastAndAxis = axis.clone();
    swapsLastAndAxis[n - 1] += 1;
    reflect(rows, swapsLastAndAxis);

    double xi = 1 / Math.sqrt(smallest);
    double[] center = Vectors.scaled(between(0.8, 1, random) * xi, axis);
    center[n - 1] += xi;
    return new PaperInstance(new DMatrixRMaj(rows), center);
  }

  private static double between(double low, double high, Random random) {
    return low + (high - low) * random.nextDouble();
  }

  /** Replaces a symmetric matrix's leading block A by HAH, for the normal's reflection H. */
  private static void reflect(double[][] rows, double[] normal) {
    int size = normal.length;
    double[] unit = Vectors.scaled(1 / Vectors.norm(normal), normal);
    double[] image = new double[size];
    for (int i = 0; i < size; i++) {
      Vectors.addTo(image, 2 * unit[i], rows[i]);
    }
    Vectors.addTo(image, -Vectors.dot(unit, image), unit);
    for (int i = 0; i < size; i++) {
      subtractRankTwo(rows[i], unit[i], image, image[i], unit);
    }
  }

  private static void subtractRankTwo(
      double[] row, double a, double[] first, double b, double[] second) {
    for (int j = 0; j < first.length; j++) {
      row[j] -= a * first[j] + b * second[j];
    }
  }

  /** Returns the problem, starting from the ellipsoid's centre as the paper does. */
  public Problem problem() {
    return Problem.minimize(Objectives.norm(1, new double[center.length]), set()).withStart(center);
  }

  /** Returns a copy of Q. */
  public DMatrixRMaj q() {
    return q.copy();
  }

  /** Returns the ellipsoid's centre x̄. */
  public double[] center() {
    return center.clone();
  }

  /** Returns the true optimum. On this set ‖x‖₁ is linear, so one LO call finds it. */
  public double optimum() {
    double[] ones = Vectors.constant(center.length, 1);
    return Vectors.dot(ones, set().linearOracle().orElseThrow().minimize(ones).point());
  }

  private ConvexSet set() {
    return Sets.ellipsoid(q, center, true);
  }
}
