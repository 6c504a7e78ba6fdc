package org.inexp.core.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.check.ConstraintCheck;
import org.inexp.core.internal.check.HasConstraints;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.solve.Restorable;
import org.inexp.core.set.Barrier.Certificate;
import org.inexp.core.set.Barrier.Point;

/**
 * The paper's general set, {x : gᵢ(x) ≤ 0, Aeq·x = beq, lower ≤ x ≤ upper}, which must be compact.
 * Its oracle is an interior-point method, so its points are feasible, and its error follows from
 * convexity, the gradients at the last point and a simplex that holds the set.
 */
final class Constrained implements ConvexSet, HasConstraints, Restorable {
  /** Dense factorisations of more would take hours. */
  static final int MOST_VARIABLES = 2000;

  /** The oracle's aim, as a share of the set's width. Rounding in g may stop it earlier. */
  private static final double ACCURACY = 1e-11;

  /**
   * An inequality may be missed by what this share of x changes it. Far from 0, more is too much.
   */
  private static final double LAST_DIGITS_OF_X = 4e-15;

  private final List<SmoothConstraint> inequalities;
  private final Box bounds;
  private final ConvexSet linearPart;
  private final Lazy<AffinePart> affine;
  private final Lazy<Region> region;
  private final Lazy<Point> centre;
  private final Lazy<Enclosure> enclosure;

  Constrained(List<SmoothConstraint> inequalities, DataMatrix aeq, double[] beq, Box bounds) {
    this.inequalities = List.copyOf(inequalities);
    this.bounds = bounds;
    linearPart = beq.length == 0 ? bounds : new Polytope(aeq, new Box(beq, beq), bounds);
    affine = new Lazy<>(() -> AffinePart.of(aeq, beq, bounds));
    region =
        new Lazy<>(
            () -> new Region(this.inequalities, affine.get().bounds(), affine.get().subspace()));
    centre = new Lazy<>(() -> InteriorSearch.centre(region.get(), affine.get().point()));
    enclosure = new Lazy<>(this::checkedEnclosure);
  }

  /** A wrong gradient would steer the oracle to a wrong point, and prove it right. */
  private Enclosure checkedEnclosure() {
    Enclosure simplex = Enclosure.around(region.get(), centre.get());
    constraints().forEach(constraint -> ConstraintCheck.require(constraint, simplex.landmarks()));
    return simplex;
  }

  @Override
  public int dimension() {
    return bounds.dimension();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    Lazy<CentralPath> path = new Lazy<>(() -> new CentralPath(region.get(), centre.get()));
    return Optional.of(c -> minimize(c, path));
  }

  private Vertex minimize(double[] c, Lazy<CentralPath> path) {
    if (region.get().subspace().isPoint()) {
      return Vertex.exact(onlyPoint());
    }
    Enclosure simplex = enclosure.get();
    Certificate best = path.get().minimize(Vectors.unitScaled(c), ACCURACY, simplex::error);
    double[] settled = bounds.clamp(region.get().subspace().settle(best.x()));
    double[] x = contains(settled) ? settled : restore(best.x());
    if (!linearPart.contains(x)) {
      throw new ProblemException(
          "The equations Aeq·x = beq could not be met accurately. Choose units that bring"
              + " their numbers closer together, and remove equations that nearly repeat others.");
    }
    double drift = Math.max(0, Vectors.dotDifference(c, x, best.x()));
    double offSubspace =
        Vectors.absoluteDot(best.gradient(), region.get().subspace().offsets(best.x()));
    return new Vertex(
        x, (simplex.error(best) + offSubspace) * Norms.unit(c) + drift + simplex.rounding(c, x));
  }

  @Override
  public double[] restore(double[] x) {
    double[] within = bounds.clamp(x);
    double[] restored = linearPart instanceof Polytope equations ? equations.restore(x) : within;
    // The last digit of a large variable can push a small one out of an inequality.
    return Arrays.equals(restored, within) || contains(restored) ? restored : within;
  }

  @Override
  public boolean admits(double[] x) {
    return linearPart.contains(x);
  }

  @Override
  public boolean contains(double[] x) {
    if (!linearPart.contains(x)) {
      return false;
    }
    double[] within = bounds.clamp(x);
    for (SmoothConstraint inequality : inequalities) {
      double value = inequality.value(within.clone());
      if (Double.isNaN(value) || (value > 0 && !isRounding(value, inequality, within))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(region.get().subspace().isPoint() ? onlyPoint() : restore(centre.get().x()));
  }

  @Override
  public List<Constraint> constraints() {
    List<Constraint> constraints = new ArrayList<>();
    for (SmoothConstraint inequality : inequalities) {
      Objective function =
          new Objective() {
            @Override
            public double value(double[] x) {
              return inequality.value(x);
            }

            @Override
            public Subgradient subgradient(double[] x, double epsilon) {
              return Subgradient.exact(inequality.gradient(x));
            }
          };
      constraints.add(new Constraint(constraints.size(), function, bounds.lower(), bounds.upper()));
    }
    return constraints;
  }

  private static boolean isRounding(double value, SmoothConstraint inequality, double[] x) {
    double[] gradient = inequality.gradient(x.clone());
    double size = gradient.length == x.length ? Vectors.absoluteDot(gradient, x) : 0;
    return Double.isFinite(size) && value <= LAST_DIGITS_OF_X * size;
  }

  private double[] onlyPoint() {
    double[] x = restore(affine.get().point());
    if (!contains(x)) {
      throw InteriorSearch.empty(InteriorSearch.violation(region.get(), x));
    }
    return x;
  }
}
