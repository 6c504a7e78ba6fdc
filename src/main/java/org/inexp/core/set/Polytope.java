package org.inexp.core.set;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.solve.UnboundedDirectionException;
import org.inexp.core.set.LinearProgram.Answer;
import org.inexp.core.set.LinearProgram.Engine;
import org.inexp.core.set.LinearProgram.Outcome;

/**
 * {x : rowLower ≤ Ax ≤ rowUpper, lower ≤ x ≤ upper}. It may be unbounded, as long as the oracle is
 * asked only for directions with a finite answer.
 */
final class Polytope implements ConvexSet {
  private static final int REFINEMENTS = 4;

  private final Box bounds;
  private final Lazy<ScaledRows> scaled;
  private final Lazy<double[]> somePoint;

  Polytope(DataMatrix a, Box rows, Box bounds) {
    this.bounds = bounds;
    scaled = new Lazy<>(() -> ScaledRows.of(a, rows, bounds));
    somePoint = new Lazy<>(() -> solve(new double[bounds.dimension()]).point());
  }

  @Override
  public int dimension() {
    return bounds.dimension();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(this::solve);
  }

  /** A mean of vertices can have smaller terms than they had, hence the wider tolerance. */
  @Override
  public boolean contains(double[] x) {
    return bounds.contains(x)
        && scaled.get().violation(scaled.get().toScaled(x)) <= 10 * Rounding.TOLERANCE;
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(somePoint());
  }

  double[] somePoint() {
    return somePoint.get().clone();
  }

  private Vertex solve(double[] c) {
    ScaledRows program = scaled.get();
    double[] inUnits = program.timesUnits(Vectors.unitScaled(c));
    double[] cost = Vectors.unitScaled(inUnits);
    Set<Outcome> claims = EnumSet.noneOf(Outcome.class);
    CheckedSolution best = null;
    for (Engine engine : Engine.suiting(program.a())) {
      Function<LinearProgram, Answer> solver =
          posed -> {
            Answer answer = posed.solve(engine);
            claims.add(answer.outcome());
            return answer;
          };
      Answer answer =
          solver.apply(new LinearProgram(program.a(), program.rows(), program.bounds(), cost));
      if (answer.outcome() == Outcome.SOLVED) {
        CheckedSolution found =
            polished(new CheckedSolution(program, cost, answer.x(), answer.prices()), solver);
        best = best == null || found.isBetterThan(best) ? found : best;
        if (best.isSharp()) {
          break;
        }
      }
    }
    if (best == null || !best.isFeasible() || !Double.isFinite(best.gap())) {
      throw refusal(c, claims);
    }
    double error = best.gap() * Norms.unit(inUnits) * Norms.unit(c);
    return new Vertex(program.timesUnits(best.x()), error);
  }

  private static CheckedSolution polished(
      CheckedSolution first, Function<LinearProgram, Answer> solver) {
    CheckedSolution best = first;
    Optional<CheckedSolution> latest = Optional.of(first);
    for (int round = 0; round < REFINEMENTS && !best.isSharp() && latest.isPresent(); round++) {
      latest = latest.get().refined(solver);
      if (latest.isPresent() && latest.get().isBetterThan(best)) {
        best = latest.get();
      }
    }
    return best;
  }

  private ProblemException refusal(double[] c, Set<Outcome> claims) {
    if (Vectors.maxAbs(c) == 0 && claims.contains(Outcome.INFEASIBLE)) {
      return new ProblemException(
          "The polytope is empty: no point meets all of its constraints and bounds."
              + " Check their signs and right-hand sides.");
    }
    if (Vectors.maxAbs(c) > 0) {
      // An empty polytope can pass for an unbounded one; this throws if it is empty.
      somePoint.get();
    }
    if (claims.contains(Outcome.UNBOUNDED)) {
      return new UnboundedDirectionException(
          "The polytope is unbounded in a direction that the solver needs."
              + " Add lower and upper to the set, wide enough to hold the solution.");
    }
    return new ProblemException(
        "The linear program over the polytope could not be solved accurately. Add lower and upper"
            + " to the set if it is unbounded, and choose units that bring its numbers closer"
            + " together.");
  }
}
