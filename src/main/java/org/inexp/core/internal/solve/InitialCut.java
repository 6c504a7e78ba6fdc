package org.inexp.core.internal.solve;

import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.model.Query;

/**
 * How our own phases begin: with one cut at the start, or at the best point of the phase before.
 *
 * @param vertex where that cut is least on the set, if that is known
 */
public record InitialCut(TrialPoint first, Optional<double[]> vertex) {
  public static InitialCut of(Solve solve) {

    double[] x = solve.set().start();
    if (solve.trace().isOpen()) {
      x = solve.bracket().bestPoint();
      solve.jumpTo(x);
    }
    solve.trace().beginInitialCut();
    TrialPoint first = visit(solve, x);
    return new InitialCut(first, solve.prover().prove(Aggregate.of(first.cut())));
  }

  /** Evaluates f at x, and opens an iteration there. */
  public static TrialPoint visit(Solve solve, double[] x) {
    TrialPoint found = solve.objective().evaluate(x, Query.of(0));
    solve.trace().open(x, found.value(), Event.NONE);
    solve.trace().subgradient(found.subgradient());
    return found;
  }

  /** Returns the reason to take no step at all, if there is one. */
  public Optional<Ending> ending(Bracket bracket) {
    if (bracket.isProven() || Vectors.isZero(first.cut().slope())) {
      return Optional.of(vertex.isPresent() ? Ending.PROVEN : Ending.ZERO_SUBGRADIENT);
    }
    return Optional.empty();
  }

  public double[] point() {
    return first.cut().anchor();
  }

  /** Returns how wide the problem seems to be. */
  public double extent() {
    double toVertex = Vectors.distance(point(), vertex.orElse(point()));
    return toVertex > 0 ? toVertex : 1 + Vectors.norm(point());
  }

  /** Returns the t at which a step along the first subgradient covers that extent. */
  public double stepSize() {
    return extent() / Vectors.norm(first.cut().slope());
  }
}
