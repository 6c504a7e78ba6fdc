package org.inexp.core.set;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Region.Side;
import org.jspecify.annotations.Nullable;

/**
 * Primal-dual Newton steps on cᵀx − μ Σ log(slackₖ). The point stays strictly inside the region,
 * and each condition has a price λₖ ≥ 0.
 */
final class Barrier {
  /** A point strictly inside the region, with what is known there. */
  record Point(double[] x, double[] slacks, double[][] gradients) {
    static @Nullable Point inside(Region region, double[] x) {
      double[] slacks = region.slacks(x);
      double[][] gradients = slacks == null ? null : region.gradients(x);
      return slacks == null || gradients == null ? null : new Point(x, slacks, gradients);
    }
  }

  /**
   * What convexity proves: cᵀz ≥ cᵀx − gap + residualᵀ(z − x) for every z of the region.
   *
   * @param residual the gradient of the Lagrangian within the subspace
   * @param gradient that gradient itself, which prices a point that rounding took off the subspace
   */
  record Certificate(double[] x, double gap, double[] residual, double[] gradient) {}

  /** A squared Newton decrement below this counts as being on the central path. */
  static final double CENTRED = 0.5;

  private static final double TO_BOUNDARY = 0.995;

  private final Region region;
  private final int inequalities;
  private final List<Curvature> curvatures = new ArrayList<>();
  private final double[] prices;
  private final double farthest;
  private Point point;

  Barrier(Region region, Point start) {
    this.region = region;
    point = start;
    farthest = 1e30 * Math.max(1, Vectors.maxAbs(start.x()));
    inequalities = region.inequalities().size();
    prices = new double[start.slacks().length];
    for (int i = 0; i < inequalities; i++) {
      curvatures.add(new Curvature(region, i));
    }
  }

  Point point() {
    return point;
  }

  /** Moves to a point and gives it the prices that it would have on the central path at μ. */
  void restart(Point start, double mu) {
    moveTo(start);
    System.arraycopy(centralPrices(mu), 0, prices, 0, prices.length);
  }

  Certificate certificate(double[] c) {
    double[] gradient = lagrangian(c, prices);
    double[] residual = region.subspace().eliminate(gradient);
    return new Certificate(point.x(), Vectors.dot(prices, point.slacks()), residual, gradient);
  }

  /** Takes one step. Returns the squared Newton decrement, or NaN if no step could be taken. */
  double step(double[] c, double mu) {
    Checkpoint.pass();
    double[] gradient = lagrangian(c, centralPrices(mu));
    double[] direction = Vectors.scaled(-1, system().solve(gradient));
    double decrement = -Vectors.dot(gradient, direction) / mu;
    if (!Double.isFinite(decrement)) {
      return Double.NaN;
    }
    double[] rates = rates(direction);
    double length = 1;
    for (int k = 0; k < rates.length; k++) {
      length = rates[k] > 0 ? Math.min(length, TO_BOUNDARY * point.slacks()[k] / rates[k]) : length;
    }
    for (int halvings = 0; halvings < 100; halvings++, length /= 2) {
      double[] x = Vectors.plus(point.x(), length, direction);
      double[] slacks = region.slacks(x);
      if (slacks == null
          || !isProgress(slacks, Vectors.dot(c, direction) / mu, decrement, length)) {
        continue;
      }
      double[][] gradients = region.gradients(x);
      if (gradients != null) {
        updatePrices(rates, length, slacks, mu);
        moveTo(new Point(x, slacks, gradients));
        return decrement;
      }
    }
    return Double.NaN;
  }

  /** Armijo's test. Near the path the fall is lost in rounding, so a small rise is let through. */
  private boolean isProgress(double[] slacks, double slope, double decrement, double length) {
    double change = length * slope;
    for (int k = 0; k < slacks.length; k++) {
      double ratio = slacks[k] / point.slacks()[k];
      // A point pressed against a curved side would then have to creep along it.
      if (k < inequalities && ratio < (1 - TO_BOUNDARY) / 2) {
        return false;
      }
      change -= Math.log(ratio);
    }
    return change <= (decrement < 0.01 ? 0.01 : -0.1 * length * decrement);
  }

  private void updatePrices(double[] rates, double length, double[] newSlacks, double mu) {
    for (int k = 0; k < prices.length; k++) {
      double newton = (mu + prices[k] * rates[k]) / point.slacks()[k];
      double price = prices[k] + length * (newton - prices[k]);
      double central = mu / newSlacks[k];
      prices[k] = Math.max(central / 10, Math.min(central * 1000, price));
    }
  }

  private void moveTo(Point next) {
    if (Vectors.maxAbs(next.x()) > farthest) {
      throw new ProblemException(
          "The set that the constraints describe appears unbounded. Add lower and upper to them,"
              + " wide enough to hold the solution.");
    }
    double[] step = Vectors.difference(next.x(), point.x());
    for (int i = 0; i < inequalities; i++) {
      curvatures.get(i).observe(step, point.gradients()[i], next.gradients()[i]);
    }
    point = next;
  }

  private double[] centralPrices(double mu) {
    double[] central = new double[prices.length];
    for (int k = 0; k < central.length; k++) {
      central[k] = mu / point.slacks()[k];
    }
    return central;
  }

  /** Returns c plus the conditions' gradients under the weights. */
  private double[] lagrangian(double[] c, double[] weights) {
    double[] sum = c.clone();
    for (int i = 0; i < inequalities; i++) {
      Vectors.addTo(sum, weights[i], point.gradients()[i]);
    }
    int k = inequalities;
    for (Side side : region.sides()) {
      sum[side.variable()] += weights[k++] * side.sign();
    }
    return sum;
  }

  /** Returns how fast each slack shrinks along a direction. */
  private double[] rates(double[] direction) {
    double[] rates = new double[prices.length];
    for (int i = 0; i < inequalities; i++) {
      rates[i] = Vectors.dot(point.gradients()[i], direction);
    }
    int k = inequalities;
    for (Side side : region.sides()) {
      rates[k++] = side.sign() * direction[side.variable()];
    }
    return rates;
  }

  /** Factorises Σ λₖ∇²gₖ + (λₖ/slackₖ)∇gₖ∇gₖᵀ within the subspace. */
  NewtonSystem system() {
    int n = point.x().length;
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    List<double[]> normals = new ArrayList<>();
    for (int i = 0; i < inequalities; i++) {
      double[] gradient = point.gradients()[i];
      curvatures.get(i).addTo(matrix.data, prices[i], point.x(), -point.slacks()[i], gradient);
      normals.add(Vectors.scaled(Math.sqrt(prices[i] / point.slacks()[i]), gradient));
    }
    int k = inequalities;
    for (Side side : region.sides()) {
      double weight = prices[k] / point.slacks()[k];
      k++;
      if (!region.subspace().isWhole()) {
        double[] normal = new double[n];
        normal[side.variable()] = Math.sqrt(weight);
        normals.add(normal);
      } else {
        // On the diagonal a large term harms no other direction.
        matrix.add(side.variable(), side.variable(), weight);
      }
    }
    return new NewtonSystem(region.subspace(), matrix, normals);
  }
}
