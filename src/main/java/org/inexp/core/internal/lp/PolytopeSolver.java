package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.Stream;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.jspecify.annotations.Nullable;

/**
 * Finds, checks and corrects points of {x : rowLower ≤ Ax ≤ rowUpper, lower ≤ x ≤ upper}. "Empty"
 * and "unbounded" are said only with a certificate; a cost that is beyond the LP solver gets a
 * point with an infinite error. Safe to share between threads.
 */
public final class PolytopeSolver {
  /** A ray with a smaller slope may come from rounding in the cost, and only loses the bound. */
  private static final double LEAST_RAY_SLOPE = 1e-11;

  /** Wider than for a vertex, since a mean of vertices can have smaller terms than they had. */
  private static final double MOST_VIOLATION = 10 * Rounding.TOLERANCE;

  private final ScaledPolytope polytope;
  private final MethodChoice methods;
  private final Lazy<double[]> feasiblePoint = new Lazy<>(this::phaseOne);

  /** A method restores a point and then tests it, which need not pass over A again. */
  private volatile @Nullable CheckedPoint lastRestored;

  /** A solve asks for the multipliers of a cost that its oracle has just been given. */
  private volatile List<Solved> lastSolved = List.of();

  /** The best feasible solution that was found, and whether a ray shows that there is no least. */
  record Solved(double[] cost, Optional<CheckedSolution> solution, boolean isUnbounded) {}

  public PolytopeSolver(DataMatrix a, Bounds rows, Bounds bounds) {
    this(ScaledPolytope.of(a, rows, bounds));
  }

  PolytopeSolver(ScaledPolytope polytope) {
    this.polytope = polytope;
    methods = new MethodChoice(polytope);
  }

  /** Returns a point of the polytope, or throws if none is found. */
  public double[] feasiblePoint() {
    return polytope.timesUnits(feasiblePoint.get());
  }

  /** Tells whether x, clamped to its bounds, meets each row up to a share of its terms. */
  public boolean meetsRows(double[] x) {
    return violation(x) <= MOST_VIOLATION;
  }

  /** Returns the worst residual of a row, as a share of its terms. */
  public double violation(double[] x) {
    return checked(x).violation;
  }

  /** Returns x, or a point next to it with less violation. */
  public double[] restore(double[] x) {
    CheckedPoint restored = checked(x).restored();
    lastRestored = restored;
    return polytope.timesUnits(restored.x);
  }

  private CheckedPoint checked(double[] x) {
    double[] scaled = Vectors.divided(x, polytope.units());
    CheckedPoint last = lastRestored;
    return last != null && Arrays.equals(last.x, scaled)
        ? last
        : new CheckedPoint(polytope, scaled);
  }

  /** Its errors also cover points that violate the rows as much as its worst answer so far. */
  public LinearOracle newOracle() {
    DoubleAccumulator worstViolation = new DoubleAccumulator(Math::max, Rounding.LAST_DIGITS);
    return c -> minimize(c, worstViolation);
  }

  public PolytopeProjection newProjection() {
    return new PolytopeProjection(polytope);
  }

  /** Returns the proximal step, unless its QP is not solved. */
  public Optional<PolytopeStep> step(PolytopeStep.Program program) {
    return PolytopeStep.of(polytope, program);
  }

  /** Tells whether such a QP should cost less than Frank-Wolfe with the LO oracle. */
  public boolean favoursProjection() {
    return methods.favoursProjection();
  }

  /** Returns the y that makes c − Aᵀy the reduced costs at a minimiser, if one is found. */
  public Optional<double[]> rowMultipliers(double[] c) {
    double[] inUnits = polytope.timesUnits(Vectors.unitScaled(c));
    double scale = Norms.unit(inUnits) * Norms.unit(c);
    return solved(Vectors.unitScaled(inUnits))
        .solution
        .map(
            found ->
                Vectors.divided(Vectors.scaled(scale, found.y.rounded()), polytope.rowUnits()));
  }

  private Solved solved(double[] cost) {
    List<Solved> known = lastSolved;
    for (Solved solved : known) {
      if (Arrays.equals(solved.cost, cost)) {
        return solved;
      }
    }
    Solved found = solve(cost);
    lastSolved = Stream.concat(Stream.of(found), known.stream().limit(1)).toList();
    return found;
  }

  /** A method that finds no bound looks for a ray, before a slower one gets its turn. */
  Solved solve(double[] cost) {
    Optional<CheckedSolution> best = Optional.empty();
    for (LpMethod method : methods.forACost()) {
      best =
          CheckedSolution.better(
              best, method.minimize(cost).filter(found -> found.point.isFeasible()));
      if (best.filter(CheckedSolution::isClose).isPresent()) {
        break;
      }
      if (best.filter(found -> Double.isFinite(found.gap())).isEmpty()
          && hasDescentRay(method, cost)) {
        return new Solved(cost, best, true);
      }
    }
    return new Solved(cost, best, false);
  }

  private Vertex minimize(double[] c, DoubleAccumulator worstViolation) {
    double[] inUnits = polytope.timesUnits(Vectors.unitScaled(c));
    double[] cost = Vectors.unitScaled(inUnits);
    Solved solved = solved(cost);
    CheckedSolution best = solved.solution.orElse(null);
    double[] z = best == null ? feasiblePoint.get() : best.point.x;
    double gap = Double.POSITIVE_INFINITY;
    if (best != null) {
      worstViolation.accumulate(best.point.violation);
      gap = best.gap() + best.sensitivity(worstViolation.get());
    }
    if (solved.isUnbounded) {
      throw new UnboundedDirectionException(
          "The polytope is unbounded in a direction that Frank-Wolfe needs. Use the bundle method, with projection auto.");
    }
    return new Vertex(polytope.timesUnits(z), gap * Norms.unit(inUnits) * Norms.unit(c));
  }

  /** Nearly parallel rows meet far away, so a ray must meet them to the last digits. */
  private boolean hasDescentRay(LpMethod method, double[] cost) {
    return method
        .over(polytope.recessionCone())
        .minimize(cost)
        .filter(ray -> ray.point.isAccurate())
        .filter(ray -> ray.value() < -LEAST_RAY_SLOPE * Norms.norm(1, ray.point.x))
        .isPresent();
  }

  private double[] phaseOne() {
    // Many large polytopes hold their bounds' point nearest to 0, which costs no factorisation.
    CheckedPoint nearZero = new CheckedPoint(polytope, new double[polytope.a().columns()]);
    if (!polytope.isTiny() && nearZero.isAccurate()) {
      return nearZero.x;
    }
    List<LpMethod> ranked = methods.forAPoint();
    for (LpMethod method : ranked) {
      Optional<CheckedPoint> found = method.point().or(() -> leastViolation(method));
      if (found.isPresent()) {
        return found.get().x;
      }
    }
    throw ranked.isEmpty()
        ? new ProblemException(
            "The polytope is too large: the factorisation of its rows would not fit into memory, or take too long. Use fewer or sparser rows, or give Java more memory with -Xmx.")
        : inaccurate();
  }

  /** Minimises the rows' total violation. A positive bound on that proves the polytope empty. */
  private Optional<CheckedPoint> leastViolation(LpMethod method) {
    int n = polytope.a().columns();
    ScaledPolytope elastic = polytope.elastic();
    double[] cost = new double[elastic.a().columns()];
    Arrays.fill(cost, n, cost.length, 1);
    CheckedSolution least = method.over(elastic).minimize(cost).orElse(null);
    if (least == null) {
      return Optional.empty();
    }
    CheckedPoint point = new CheckedPoint(polytope, Arrays.copyOf(least.point.x, n)).restored();
    if (!point.isFeasible() && least.gap() < least.value() / 2) {
      throw new EmptyPolytopeException();
    }
    return Optional.of(point).filter(CheckedPoint::isFeasible);
  }

  public static ProblemException inaccurate() {
    return new ProblemException(
        "The linear program over the polytope could not be solved accurately. Choose units that bring its numbers closer together.");
  }
}
