package org.inexp.core;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.linalg.Require;
import org.jspecify.annotations.Nullable;

/** An objective over a set. Immutable. */
public final class Problem {
  private final Objective objective;
  private final ConvexSet set;
  private final Sense sense;
  private final double @Nullable [] start;
  private final OptionalDouble optimum;
  private final List<Constraint> constraints;
  private final List<String> labels;
  private final @Nullable WarmStart warmStart;

  private Problem(
      Objective objective,
      ConvexSet set,
      Sense sense,
      double @Nullable [] start,
      OptionalDouble optimum,
      List<Constraint> constraints,
      List<String> labels,
      @Nullable WarmStart warmStart) {
    if (set.dimension() < 1) {
      throw new ProblemException(
          "The dimension is " + set.dimension() + "; it must be at least 1.");
    }
    this.objective = objective;
    this.set = set;
    this.sense = sense;
    this.start = start;
    this.optimum = optimum;
    this.constraints = constraints;
    this.labels = labels;
    this.warmStart = warmStart;
  }

  /** Returns the problem of minimising a convex function over a set. */
  public static Problem minimize(Objective objective, ConvexSet set) {
    return new Problem(
        objective, set, Sense.MIN, null, OptionalDouble.empty(), List.of(), List.of(), null);
  }

  /** Returns the problem of maximising a concave function over a set. */
  public static Problem maximize(Objective objective, ConvexSet set) {
    return new Problem(
        objective, set, Sense.MAX, null, OptionalDouble.empty(), List.of(), List.of(), null);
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
    return new Problem(objective, set, sense, point.clone(), optimum, constraints, labels, null);
  }

  /**
   * Returns this problem with the best point of an earlier solve as its start, and with all that
   * solve has learnt that still holds. A solve that has found no point changes nothing.
   */
  public Problem withWarmStart(WarmStart earlier) {
    double[] point = earlier.point();
    return point.length == 0
        ? this
        : new Problem(
            objective, set, sense, withStart(point).start, optimum, constraints, labels, earlier);
  }

  /** Returns this problem with its known optimal value f*. It never serves as a bound. */
  public Problem withOptimum(double value) {
    if (!Double.isFinite(value)) {
      throw new ProblemException("optimum is " + value + "; it must be a finite number.");
    }
    return new Problem(
        objective, set, sense, start, OptionalDouble.of(value), constraints, labels, warmStart);
  }

  /** Returns this problem with these side constraints. Only the bundle method takes them. */
  public Problem withConstraints(List<Constraint> all) {
    Set<String> names = new HashSet<>();
    for (String name : all.stream().flatMap(constraint -> constraint.name().stream()).toList()) {
      if (!names.add(name)) {
        throw Show.fault("Two constraints are named \"%s\". Give each a name of its own.", name);
      }
    }
    return new Problem(objective, set, sense, start, optimum, List.copyOf(all), labels, warmStart);
  }

  /** Returns this problem with a name for each variable, by which results and messages call it. */
  public Problem withLabels(List<String> names) {
    Require.length("labels", names.size(), "the problem", dimension(), "variables");
    return new Problem(
        objective, set, sense, start, optimum, constraints, List.copyOf(names), warmStart);
  }

  /** Returns f. */
  public Objective objective() {
    return objective;
  }

  /** Returns C. */
  public ConvexSet set() {
    return set;
  }

  /** Returns the side constraints. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the name of a variable, which is counted from 0. By default the first is x1. */
  public String label(int variable) {
    return labels.isEmpty() ? "x" + (variable + 1) : labels.get(variable);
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

  /** Returns the earlier solve that x₀ comes from, if it does. */
  public Optional<WarmStart> warmStart() {
    return Optional.ofNullable(warmStart);
  }

  /** Returns f*, if it was given. */
  public OptionalDouble optimum() {
    return optimum;
  }
}
