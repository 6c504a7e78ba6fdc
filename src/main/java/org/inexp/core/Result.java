package org.inexp.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.inexp.core.internal.warm.Learnt;

/**
 * The outcome of a solve.
 *
 * @param status how it ended
 * @param message the reason, in words
 * @param objective f(x); NaN if the solve failed or ended before its first value
 * @param bound a proven bound on the optimum, below it for MIN and above it for MAX
 * @param x the best feasible point found; empty where the objective is NaN
 * @param iterations outer iterations, the paper's k
 * @param levels changes of the target level, the paper's ℓ; 0 for methods without levels
 * @param objectiveCalls values of f asked for
 * @param oracleCalls calls of the LO oracle
 * @param seconds time taken, pauses left out
 * @param parameters the method's parameters as used, defaults included, by their option names:
 *     alpha, beta, delta0 and pathBound where the step rule has them, and the paper's nu
 * @param plan the phases that ran, in order
 * @param conditions the side constraints, the rows of a polytope and the bounds that bind; empty
 *     unless the status is OPTIMAL
 * @param primal the mean of the solutions that came with a {@link Subproblem}'s pieces, each term's
 *     after the one before; or empty
 * @param warmStart for {@link Problem#withWarmStart}
 */
public record Result(
    Status status,
    String message,
    double objective,
    OptionalDouble bound,
    double[] x,
    int iterations,
    int levels,
    long objectiveCalls,
    long oracleCalls,
    double seconds,
    Map<String, Double> parameters,
    List<Phase> plan,
    List<Condition> conditions,
    double[] primal,
    WarmStart warmStart) {

  /** Creates a result with no plan, conditions or primal solution. */
  public Result(
      Status status,
      String message,
      double objective,
      OptionalDouble bound,
      double[] x,
      int iterations,
      int levels,
      long objectiveCalls,
      long oracleCalls,
      double seconds,
      Map<String, Double> parameters) {
    this(
        status,
        message,
        objective,
        bound,
        x,
        iterations,
        levels,
        objectiveCalls,
        oracleCalls,
        seconds,
        parameters,
        List.of(),
        List.of(),
        new double[0],
        Learnt.at(x));
  }

  /**
   * Returns the LO oracle's answers that make up x, heaviest first; or none, if x is no mixture of
   * those that were kept. The weights are found on the first call, without calling the oracle.
   */
  public List<WeightedVertex> mixture() {
    return warmStart instanceof Learnt learnt ? learnt.mixture() : List.of();
  }

  /** Returns the shadow price of each side constraint and each row, by name and in their order. */
  public Map<String, Double> multipliers() {
    Map<String, Double> prices = new LinkedHashMap<>();
    conditions.stream()
        .filter(condition -> condition.kind() != Condition.Kind.BOUND)
        .forEach(condition -> prices.putIfAbsent(condition.name(), condition.multiplier()));
    return Collections.unmodifiableMap(prices);
  }

  /** Returns the names of the constraints, rows and bounds that hold the optimum back. */
  public List<String> binding() {
    return conditions.stream().filter(Condition::binding).map(Condition::name).toList();
  }

  /** Returns the distance between the objective and the bound, if there is a bound. */
  public OptionalDouble gap() {
    return bound.isPresent() ? OptionalDouble.of(Math.abs(objective - bound.getAsDouble())) : bound;
  }
}
