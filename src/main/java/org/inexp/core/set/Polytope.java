package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.solve.Restorable;
import org.inexp.core.internal.solve.UnboundedDirectionException;

/**
 * {x : rowLower ≤ Ax ≤ rowUpper, lower ≤ x ≤ upper}. It may be unbounded, as long as the oracle is
 * asked only for directions with a finite answer. "Empty" and "unbounded" are said only with a
 * certificate; a direction that is beyond the LP solver gets a point with an infinite error.
 */
final class Polytope implements ConvexSet, Restorable {
  /** A fall this faint may be the rounding of the method that asked. It only costs the bound. */
  private static final double FAINT = 1e-11;

  private final Box bounds;
  private final Lazy<ScaledRows> scaled;
  private final Lazy<double[]> somePoint;

  Polytope(DataMatrix a, Box rows, Box bounds) {
    this.bounds = bounds;
    scaled = new Lazy<>(() -> ScaledRows.of(a, rows, bounds));
    somePoint = new Lazy<>(() -> scaled.get().timesUnits(feasiblePoint().x()));
  }

  @Override
  public int dimension() {
    return bounds.dimension();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    DoubleAccumulator loosest = new DoubleAccumulator(Math::max, Rounding.LAST_DIGITS);
    return Optional.of(c -> minimize(c, loosest));
  }

  /** A mean of vertices can have smaller terms than they had, hence the wider tolerance. */
  @Override
  public boolean contains(double[] x) {
    return bounds.contains(x) && checked(x).violation() <= 10 * Rounding.TOLERANCE;
  }

  @Override
  public boolean admits(double[] x) {
    return contains(x);
  }

  @Override
  public double[] restore(double[] x) {
    return scaled.get().timesUnits(checked(x).restored().x());
  }

  private CheckedPoint checked(double[] x) {
    return new CheckedPoint(scaled.get(), scaled.get().toScaled(x));
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(somePoint());
  }

  double[] somePoint() {
    return somePoint.get().clone();
  }

  /** The error also covers points that break the rows as much as the loosest answer so far. */
  private Vertex minimize(double[] c, DoubleAccumulator loosest) {
    ScaledRows program = scaled.get();
    double[] inUnits = program.timesUnits(Vectors.unitScaled(c));
    double[] cost = Vectors.unitScaled(inUnits);
    Optional<CheckedSolution> best = feasibleSolution(program, cost);
    best.ifPresent(found -> loosest.accumulate(found.point().violation()));
    double[] z =
        best.map(found -> program.timesUnits(found.point().x())).orElseGet(this::somePoint);
    double gap =
        best.map(found -> found.gap() + found.sensitivity(loosest.get()))
            .orElse(Double.POSITIVE_INFINITY);
    if (Double.isInfinite(gap) && fallsWithoutLimit(cost)) {
      throw new UnboundedDirectionException(
          "The polytope is unbounded in a direction that the solver needs."
              + " Add lower and upper to the set, wide enough to hold the solution.");
    }
    return new Vertex(z, gap * Norms.unit(inUnits) * Norms.unit(c));
  }

  private static Optional<CheckedSolution> feasibleSolution(ScaledRows program, double[] cost) {
    return Refinement.solve(program, cost).filter(found -> found.point().isFeasible());
  }

  /** Looks for a ray. Nearly parallel rows meet far away, so it must hold to the last digits. */
  private boolean fallsWithoutLimit(double[] cost) {
    return feasibleSolution(scaled.get().recession(), cost)
        .filter(
            ray -> ray.point().isSharp() && ray.value() < -FAINT * Norms.norm(1, ray.point().x()))
        .isPresent();
  }

  private CheckedPoint feasiblePoint() {
    return feasibleSolution(scaled.get(), new double[dimension()])
        .map(CheckedSolution::point)
        .orElseGet(this::leastViolation);
  }

  /** Minimises the rows' total violation. A positive bound on that proves the polytope empty. */
  private CheckedPoint leastViolation() {
    ScaledRows elastic = scaled.get().elastic();
    double[] cost = new double[elastic.a().columns()];
    Arrays.fill(cost, dimension(), cost.length, 1);
    Optional<CheckedSolution> least = Refinement.solve(elastic, cost);
    return least
        .map(found -> Arrays.copyOf(found.point().x(), dimension()))
        .map(x -> new CheckedPoint(scaled.get(), x).restored())
        .filter(CheckedPoint::isFeasible)
        .orElseThrow(
            () ->
                least.filter(found -> found.gap() < found.value() / 2).isPresent()
                    ? empty()
                    : inaccurate());
  }

  private static ProblemException empty() {
    return new ProblemException(
        "The polytope is empty: no point meets all of its constraints and bounds."
            + " Check their signs and right-hand sides.");
  }

  static ProblemException inaccurate() {
    return new ProblemException(
        "The linear program over the polytope could not be solved accurately. Add lower and upper"
            + " to the set if it is unbounded, and choose units that bring its numbers closer"
            + " together.");
  }
}
