package org.inexp.core.internal.lp;

import java.util.Optional;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.jspecify.annotations.Nullable;

/**
 * Linear programs that share a matrix, and so its scaling and the latest basis. One that the warm
 * simplex method does not settle goes to a polytope's own methods.
 */
public final class ProgramSeries {
  /** With more rows, a dense inverse costs more than the other methods do. */
  private static final int MOST_ROWS = 1000;

  /** The inverse is never recomputed, so it starts afresh after so many exchanges for each row. */
  private static final int EXCHANGES_FOR_A_ROW = 200;

  private static final int POLISHINGS = 2;

  private final ScaledPolytope first;
  private final @Nullable Basis basis;

  /** Begins a series with the sides of its first program. */
  public ProgramSeries(DataMatrix a, Bounds rows, Bounds bounds) {
    first = ScaledPolytope.of(a, rows, bounds);
    basis = a.rows() <= MOST_ROWS ? new Basis(first.a()) : null;
  }

  /** Returns about how many doubles it keeps. */
  public long size() {
    DataMatrix a = first.a();
    long inverse = basis == null ? 0 : (long) a.rows() * a.rows();
    return inverse + 3 * a.storedEntries() + 8L * (a.rows() + a.columns());
  }

  /** Minimises ⟨c, x⟩ with these bounds on Ax and on x. */
  public LpAnswer minimize(double[] c, Bounds rows, Bounds bounds) {
    ScaledPolytope polytope = first.withSides(rows, bounds);
    double[] inUnits = polytope.timesUnits(Vectors.unitScaled(c));
    double[] cost = Vectors.unitScaled(inUnits);
    double scale = Norms.unit(inUnits) * Norms.unit(c);
    Optional<CheckedSolution> found = Optional.empty();
    int steps = 0;
    if (basis != null) {
      if (basis.exchanges() > EXCHANGES_FOR_A_ROW * basis.rows) {
        basis.reset();
      }
      int before = basis.exchanges();
      found = fromBasis(basis, polytope, cost);
      steps = basis.exchanges() - before;
      if (before > 0 && found.filter(CheckedSolution::isAccurate).isEmpty()) {
        basis.reset();
        found = CheckedSolution.better(found, fromBasis(basis, polytope, cost));
        steps += basis.exchanges();
      }
    }
    if (found.filter(CheckedSolution::isClose).isEmpty()) {
      PolytopeSolver solver = new PolytopeSolver(polytope);
      try {
        if (found.isEmpty()) {
          solver.feasiblePoint();
        }
      } catch (ProblemException noPoint) {
        return noPoint instanceof EmptyPolytopeException
            ? LpAnswer.Unpriced.INFEASIBLE
            : LpAnswer.Unpriced.UNDECIDED;
      }
      PolytopeSolver.Solved solved = solver.solve(cost);
      if (solved.isUnbounded()) {
        return LpAnswer.Unpriced.UNBOUNDED;
      }
      found = CheckedSolution.better(found, solved.solution());
    }
    return found.isEmpty()
        ? LpAnswer.Unpriced.UNDECIDED
        : priced(found.get(), polytope, scale, steps);
  }

  /** Returns the simplex method's solution, if it is feasible. */
  private static Optional<CheckedSolution> fromBasis(
      Basis basis, ScaledPolytope polytope, double[] cost) {
    LinearProgram.PrimalDual claim = new WarmSimplex(basis, polytope, cost).solve();
    if (!Double.isFinite(Vectors.absoluteDot(claim.x(), claim.x()))) {
      return Optional.empty();
    }
    return Optional.of(new CheckedPoint(polytope, claim.x()).restored())
        .filter(CheckedPoint::isFeasible)
        .map(point -> new CheckedSolution(polytope, cost, point, claim.y()).polished(POLISHINGS));
  }

  private static LpAnswer priced(
      CheckedSolution found, ScaledPolytope polytope, double scale, int steps) {
    return new LpAnswer.Priced(
        polytope.timesUnits(found.point.x),
        Vectors.divided(Vectors.scaled(scale, found.y.rounded()), polytope.rowUnits()),
        Vectors.divided(Vectors.scaled(scale, found.reducedCosts), polytope.units()),
        scale * (found.gap() + found.sensitivity(found.point.violation)),
        steps);
  }
}
