package org.inexp.core.internal.solve;

import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Options;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Query;

/**
 * How our own phases begin: with one cut at the start, or at the best point of the phase before.
 *
 * @param vertex where that cut is least on the set, if that is known
 */
public record InitialCut(TrialPoint first, Optional<double[]> vertex) {
  /** The QP's dense factorisation of more would not fit. */
  private static final int MOST_VARIABLES_FOR_ROWS = 2000;

  public static InitialCut of(Solve solve) {

    double[] x = solve.set().start();
    if (solve.trace().isOpen()) {
      x = solve.bracket().bestPoint();
      solve.jumpTo(x);
    }
    solve.trace().beginInitialCut();
    TrialPoint first = visit(solve, x);
    boolean flat = Vectors.isZero(first.cut().slope());
    if (!flat && holdsRows(solve)) {
      return new InitialCut(first, Optional.empty());
    }
    Optional<double[]> vertex = solve.prover().prove(Aggregate.of(first.cut()));
    if (vertex.isEmpty() && solve.set().hasOracle() && isLinearProgram(solve)) {
      throw new ProblemException(
          "The objective is unbounded: the polytope holds a ray along which it improves for ever. Check its sign and sense, and look for a missing row or bound.");
    }
    return new InitialCut(first, vertex);
  }

  /** Tells whether the proof of an earlier solve ends this one, before any phase begins. */
  public static boolean provesAgain(Solve solve) {
    if (solve.memory().recallsClosedGap()) {
      solve.trace().beginInitialCut();
      visit(solve, solve.set().start());
    }
    return solve.bracket().isProven();
  }

  /** A QP with a polytope's rows costs less than its linear programs, and is more accurate. */
  private static boolean holdsRows(Solve solve) {
    return mayTakeRows(solve)
        && solve.model().dimension() <= MOST_VARIABLES_FOR_ROWS
        && !isLinearProgram(solve);
  }

  /** Tells whether the rows are too long for that QP, and go to the interior-point method's. */
  public static boolean stepsByQp(Solve solve) {
    return mayTakeRows(solve)
        && solve.model().dimension() > MOST_VARIABLES_FOR_ROWS
        && !solve.constraints().region().hasSideConstraints()
        && (solve.options().projection() == Options.ProjectionKind.EXACT
            || solve.model().blocks().favourQpProjection());
  }

  private static boolean mayTakeRows(Solve solve) {
    FeasibleRegion region = solve.constraints().region();
    Options.ProjectionKind asked = solve.options().projection();
    return region.isPolyhedral()
        && region.setRows() > 0
        && (asked == Options.ProjectionKind.AUTO || asked == Options.ProjectionKind.EXACT);
  }

  private static boolean isLinearProgram(Solve solve) {
    return solve.model().objective().kind() == ConvexFunction.Kind.AFFINE
        && !solve.constraints().region().hasSideConstraints();
  }

  /** Evaluates f at x, and opens an iteration there. */
  public static TrialPoint visit(Solve solve, double[] x) {
    TrialPoint found = solve.objective().evaluate(x, Query.of(0));
    solve.trace().open(x, found.value(), Event.NONE);
    solve.trace().subgradient(found.subgradient());
    solve.recovery().suggest(found.cut().primal());
    solve.memory().confirm(found);
    return found;
  }

  /** Returns the reason to take no step at all, if there is one. */
  public Optional<Ending> ending(Bracket bracket) {
    if (bracket.isProven() || Vectors.isZero(first.cut().slope())) {
      return Optional.of(Ending.PROVEN);
    }
    return Optional.empty();
  }

  public double[] point() {
    return first.cut().anchor();
  }

  /** Returns the t at which a step along the first subgradient reaches as far as the vertex. */
  public double stepSize() {
    double toVertex = Vectors.distance(point(), vertex.orElse(point()));
    return (toVertex > 0 ? toVertex : 1 + Vectors.norm(point()))
        / Vectors.norm(first.cut().slope());
  }
}
