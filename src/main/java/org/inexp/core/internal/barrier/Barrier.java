package org.inexp.core.internal.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.SmoothRegion.BoundSide;
import org.inexp.core.internal.barrier.SmoothRegion.InteriorPoint;
import org.inexp.core.internal.lp.UnboundedDirectionException;

/**
 * Primal-dual Newton steps on cᵀx − μ Σ log(slackₖ). The point stays strictly feasible, and each
 * constraint has a multiplier λₖ ≥ 0.
 */
final class Barrier {
  /**
   * What convexity proves: cᵀz ≥ cᵀx − gap + residualᵀ(z − x) for every z of the region.
   *
   * @param residual the dual residual: the gradient of the Lagrangian within the subspace
   * @param gradient that gradient itself, for a point that rounding took off the subspace
   */
  record LagrangianBound(
      double[] x, double gap, double[] residual, double[] gradient, double[] multipliers) {}

  /** Below this squared Newton decrement, full steps converge quadratically. */
  static final double CONVERGED = 0.01;

  /** The fraction-to-boundary rule: a step uses up at most this share of a slack. */
  private static final double TO_BOUNDARY = 0.995;

  /** The share of the predicted decrease that Armijo's test asks for. */
  private static final double ARMIJO = 0.1;

  /** Multipliers stay within these factors of μ/slack, so the matrix resembles the Hessian. */
  private static final double MOST_BELOW_CENTRAL = 10;

  private static final double MOST_ABOVE_CENTRAL = 1000;

  /** An iterate this many times larger than the start is following a ray. */
  private static final double DIVERGED = 1e30;

  private static final int MOST_HALVINGS = 100;

  private final SmoothRegion region;
  private final int m;
  private final DifferencedHessian[] hessians;
  private final double farthest;
  private double[] multipliers;
  InteriorPoint point;

  /** Starts at a point, with the multipliers that it would have on the central path at μ. */
  Barrier(SmoothRegion region, InteriorPoint start, double mu) {
    this.region = region;
    point = start;
    farthest = DIVERGED * Math.max(1, Vectors.maxAbs(start.x()));
    m = region.inequalities().size();
    hessians = new DifferencedHessian[m];
    Arrays.setAll(hessians, i -> new DifferencedHessian(region, i));
    multipliers = centralMultipliers(mu);
  }

  /** Starts again, keeping the Hessians that still fit. */
  void restart(InteriorPoint start, double mu) {
    moveTo(start);
    multipliers = centralMultipliers(mu);
  }

  LagrangianBound bound(double[] c) {
    double[] gradient = lagrangianGradient(c, multipliers);
    double gap = Vectors.dot(multipliers, point.slacks());
    return new LagrangianBound(
        point.x(), gap, region.subspace().eliminate(gradient), gradient, multipliers.clone());
  }

  /** Takes one step. Returns the squared Newton decrement, or NaN if no step could be taken. */
  double step(double[] c, double mu) {
    double[] gradient = lagrangianGradient(c, centralMultipliers(mu));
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
    double slope = Vectors.dot(c, direction) / mu;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      Checkpoint.pass();
      double[] x = Vectors.plus(point.x(), length, direction);
      double[] slacks = region.slacks(x);
      if (slacks == null || !isAcceptable(slacks, slope, decrement, length)) {
        continue;
      }
      double[][] gradients = region.gradients(x);
      if (gradients != null) {
        updateMultipliers(rates, length, slacks, mu);
        moveTo(new InteriorPoint(x, slacks, gradients));
        return decrement;
      }
    }
    return Double.NaN;
  }

  /** Armijo's test. Near the path the decrease is lost in rounding, so a small rise passes. */
  private boolean isAcceptable(double[] slacks, double slope, double decrement, double length) {
    double change = length * slope;
    for (int k = 0; k < slacks.length; k++) {
      double ratio = slacks[k] / point.slacks()[k];
      // Too close to a curved constraint, all later steps would be short.
      if (k < m && ratio < (1 - TO_BOUNDARY) / 2) {
        return false;
      }
      change -= Math.log(ratio);
    }
    return change <= (decrement < CONVERGED ? CONVERGED : -ARMIJO * length * decrement);
  }

  private void updateMultipliers(double[] rates, double length, double[] newSlacks, double mu) {
    for (int k = 0; k < multipliers.length; k++) {
      double newton = (mu + multipliers[k] * rates[k]) / point.slacks()[k];
      double next = multipliers[k] + length * (newton - multipliers[k]);
      double central = mu / newSlacks[k];
      multipliers[k] =
          Math.max(central / MOST_BELOW_CENTRAL, Math.min(central * MOST_ABOVE_CENTRAL, next));
    }
  }

  private void moveTo(InteriorPoint next) {
    if (Vectors.maxAbs(next.x()) > farthest) {
      throw new UnboundedDirectionException(
          "The set that the constraints describe appears unbounded. The paper's methods need a bounded one; use the bundle method.");
    }
    double[] step = Vectors.difference(next.x(), point.x());
    for (int i = 0; i < m; i++) {
      hessians[i].observe(step, point.gradients()[i], next.gradients()[i]);
    }
    point = next;
  }

  private double[] centralMultipliers(double mu) {
    return Vectors.divided(Vectors.constant(point.slacks().length, mu), point.slacks());
  }

  /** Returns c + Σ λₖ∇gₖ. */
  private double[] lagrangianGradient(double[] c, double[] lambda) {
    double[] sum = c.clone();
    for (int i = 0; i < m; i++) {
      Vectors.addTo(sum, lambda[i], point.gradients()[i]);
    }
    int k = m;
    for (BoundSide side : region.sides()) {
      sum[side.variable()] += lambda[k++] * side.sign();
    }
    return sum;
  }

  /** Returns how fast each slack shrinks along a direction. */
  private double[] rates(double[] direction) {
    double[] rates = new double[multipliers.length];
    for (int i = 0; i < m; i++) {
      rates[i] = Vectors.dot(point.gradients()[i], direction);
    }
    int k = m;
    for (BoundSide side : region.sides()) {
      rates[k++] = side.sign() * direction[side.variable()];
    }
    return rates;
  }

  /** Factorises Σ λₖ∇²gₖ + (λₖ/slackₖ)∇gₖ∇gₖᵀ within the subspace. */
  NewtonSystem system() {
    int n = point.x().length;
    double[] weights = Vectors.divided(multipliers, point.slacks());
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    List<double[]> normals = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      hessians[i].addTo(matrix.data, multipliers[i], point);
      normals.add(Vectors.scaled(Math.sqrt(weights[i]), point.gradients()[i]));
    }
    int k = m;
    for (BoundSide side : region.sides()) {
      if (region.subspace().isWhole()) {
        // On the diagonal a large term harms no other direction.
        matrix.add(side.variable(), side.variable(), weights[k++]);
      } else {
        double[] normal = new double[n];
        normal[side.variable()] = Math.sqrt(weights[k++]);
        normals.add(normal);
      }
    }
    return new NewtonSystem(region.subspace(), matrix, normals);
  }
}
