package org.inexp.core;

import java.util.Optional;
import java.util.OptionalDouble;
import org.inexp.core.internal.Show;
import org.jspecify.annotations.Nullable;

/** An objective over a set. Immutable. */
public final class Problem {
  private final Objective objective;
  private final ConvexSet set;
  private final Sense sense;
  private final double @Nullable [] start;
  private final OptionalDouble optimum;

  private Problem(
      Objective objective,
      ConvexSet set,
      Sense sense,
      double @Nullable [] start,
      OptionalDouble optimum) {
    if (set.dimension() < 1) {
      throw new ProblemException(
          "The dimension is " + set.dimension() + "; it must be at least 1.");
    }
    this.objective = objective;
    this.set = set;
    this.sense = sense;
    this.start = start;
    this.optimum = optimum;
  }

  /** Returns the problem of minimising a convex function over a set. */
  public static Problem minimize(Objective objective, ConvexSet set) {
    return new Problem(objective, set, Sense.MIN, null, OptionalDouble.empty());
  }

  /** Returns the problem of maximising a concave function over a set. */
  public static Problem maximize(Objective objective, ConvexSet set) {
    return new Problem(objective, set, Sense.MAX, null, OptionalDouble.empty());
  }

  /**
   * Returns this problem with a starting point x₀. One outside the set is moved into it; where only
   * an LO oracle describes the set, it is trusted.
   */
  public Problem withStart(double... point) {
    if (point.length != dimension()) {
      throw Show.fault(
          "start has %s entries, but the problem has %s variables.", point.length, dimension());
    }
    for (int i = 0; i < point.length; i++) {
      if (!Double.isFinite(point[i])) {
        throw new ProblemException(
            "Entry " + (i + 1) + " of start is " + point[i] + "; it must be a finite number.");
      }
    }
    return new Problem(objective, set, sense, point.clone(), optimum);
  }

  /** Returns this problem with its known optimal value f*. It never serves as a bound. */
  public Problem withOptimum(double value) {
    if (!Double.isFinite(value)) {
      throw new ProblemException("optimum is " + value + "; it must be a finite number.");
    }
    return new Problem(objective, set, sense, start, OptionalDouble.of(value));
  }

  /** Returns f. */
  public Objective objective() {
    return objective;
  }

  /** Returns C. */
  public ConvexSet set() {
    return set;
  }

  /** Returns whether f is minimised or maximised. */
  public Sense sense() {
    return sense;
  }

  /** Returns the number of variables. */
  public int dimension() {
    return set.dimension();
  }

  /** Returns x₀, if one was given. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  /** Returns f*, if it was given. */
  public OptionalDouble optimum() {
    return optimum;
  }
}
