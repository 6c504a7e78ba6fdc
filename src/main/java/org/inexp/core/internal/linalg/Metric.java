package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.inexp.core.internal.Vectors;

/**
 * The length ‖T⁻¹d‖ of a step d, for a diagonal or an upper triangular T. In the coordinates u =
 * T⁻¹d a slope s becomes Tᵀs. Products with a triangle are compensated, since nearly all digits
 * cancel where it straightens a narrow valley.
 */
public final class Metric {
  public static final Metric EUCLIDEAN = new Metric(new double[0], new double[0][], 1);

  /** Beyond this stretch, the last digits of x and of the slopes are large in the metric. */
  private static final double NARROW = 1e5;

  /** A step should arrive within this share of its length. */
  private static final double STEP_ACCURACY = 1e-7;

  private final double[] units;
  private final double[][] triangle;
  private final double stretch;

  private Metric(double[] units, double[][] triangle, double stretch) {
    this.units = units;
    this.triangle = triangle;
    this.stretch = stretch;
  }

  /** Returns the metric that measures each variable in a unit of its own. */
  public static Metric ofUnits(double[] units) {
    return new Metric(units, new double[0][], 1);
  }

  /** Returns the metric ‖R·(d/units)‖, for an R whose columns have norms near 1. */
  public static Metric ofFactor(double[] units, TriangularFactor r) {
    int n = units.length;
    double[][] triangle = new double[n][];
    double stretch = 1;
    for (int i = 0; i < n; i++) {
      double[] axis = new double[n];
      axis[i] = 1;
      double[] row = r.solveTransposed(axis);
      stretch = Math.max(stretch, Vectors.norm(row));
      triangle[i] = Vectors.scaled(units[i], row);
    }
    return new Metric(units, triangle, stretch);
  }

  public boolean isEuclidean() {
    return units.length == 0;
  }

  public boolean isDiagonal() {
    return triangle.length == 0;
  }

  /** Returns a variable's unit, before any decorrelation. */
  public double unit(int variable) {
    return isEuclidean() ? 1 : units[variable];
  }

  /** Returns a column of T, for a metric that is not diagonal. */
  public double[] axis(int variable) {
    return Arrays.stream(triangle).mapToDouble(row -> row[variable]).toArray();
  }

  /** Returns by how much the decorrelation lengthens a direction, at most. */
  public double stretch() {
    return stretch;
  }

  /** Tells whether it straightens a valley so narrow that plain arithmetic would blur it. */
  public boolean isNarrow() {
    return stretch > NARROW;
  }

  /** Returns Tᵀs. */
  public double[] ofSlope(double[] s) {
    if (isDiagonal()) {
      return timesUnits(s);
    }
    CompensatedSums product = new CompensatedSums(s.length);
    for (int i = 0; i < s.length; i++) {
      for (int j = i; s[i] != 0 && j < s.length; j++) {
        product.add(j, s[i], triangle[i][j]);
      }
    }
    return product.rounded();
  }

  /** Returns T⁻¹d. */
  public double[] ofStep(double[] d) {
    if (isDiagonal()) {
      return isEuclidean() ? d : Vectors.divided(d, units);
    }
    CompensatedSums rest = CompensatedSums.of(d);
    double[] u = new double[d.length];
    for (int i = d.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < d.length; j++) {
        rest.add(i, -triangle[i][j], u[j]);
      }
      u[i] = rest.get(i) / triangle[i][i];
    }
    return u;
  }

  /** Returns the gradient of half the squared length of d. */
  public double[] gradient(double[] d) {
    double[] u = ofStep(d);
    if (isDiagonal()) {
      return ofStep(u);
    }
    CompensatedSums rest = CompensatedSums.of(u);
    double[] s = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      s[i] = rest.get(i) / triangle[i][i];
      for (int j = i + 1; j < u.length; j++) {
        rest.add(j, -s[i], triangle[i][j]);
      }
    }
    return s;
  }

  public double slopeNorm(double[] s) {
    return Vectors.norm(ofSlope(s));
  }

  public double length(double[] d) {
    return Vectors.norm(ofStep(d));
  }

  public double squaredDistance(double[] a, double[] b) {
    if (isEuclidean()) {
      return Vectors.squaredDistance(a, b);
    }
    double[] u = ofStep(Vectors.difference(a, b));
    return Vectors.dot(u, u);
  }

  /**
   * Returns x + Tu.
   *
   * @param isFree the variables whose last digits may be chosen to bring the point nearer
   */
  public double[] moved(double[] x, double[] u, IntPredicate isFree) {
    if (isDiagonal()) {
      return Vectors.plus(x, 1, timesUnits(u));
    }
    CompensatedSums exact = CompensatedSums.of(x);
    for (int i = 0; i < x.length; i++) {
      for (int j = i; j < x.length; j++) {
        exact.add(i, triangle[i][j], u[j]);
      }
    }
    return isNarrow()
        ? LatticeRounding.nearest(exact, this, isFree, STEP_ACCURACY * Vectors.norm(u))
        : exact.rounded();
  }

  private double[] timesUnits(double[] v) {
    if (isEuclidean()) {
      return v;
    }
    double[] product = new double[v.length];
    Arrays.setAll(product, j -> v[j] * units[j]);
    return product;
  }
}
