package org.inexp.core;

import java.util.Optional;
import org.inexp.core.internal.linalg.Require;
import org.jspecify.annotations.Nullable;

/**
 * A side constraint: a condition that x must meet besides lying in the problem's set. It limits a
 * function, or names a further set. Immutable. One that is not convex fails the solve.
 */
public final class Constraint {
  private final @Nullable String name;
  private final @Nullable Objective function;
  private final double lower;
  private final double upper;
  private final @Nullable ConvexSet set;

  private Constraint(
      @Nullable String name,
      @Nullable Objective function,
      double lower,
      double upper,
      @Nullable ConvexSet set) {
    this.name = name;
    this.function = function;
    this.lower = lower;
    this.upper = upper;
    this.set = set;
  }

  /** Returns g(x) ≤ level for a convex g, which need not be smooth. */
  public static Constraint atMost(Objective g, double level) {
    return new Constraint(null, g, Double.NEGATIVE_INFINITY, finite("atMost", level), null);
  }

  /** Returns g(x) ≥ level for a concave g, whose subgradients are then supergradients. */
  public static Constraint atLeast(Objective g, double level) {
    return new Constraint(null, g, finite("atLeast", level), Double.POSITIVE_INFINITY, null);
  }

  /** Returns g(x) = level for a linear objective of the catalogue, or a sum of those. */
  public static Constraint equalTo(Objective g, double level) {
    return new Constraint(null, g, finite("equals", level), level, null);
  }

  /** Returns x ∈ set for a box, polytope, simplex, ball, ellipsoid or cone of the catalogue. */
  public static Constraint in(ConvexSet set) {
    return new Constraint(null, null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, set);
  }

  private static double finite(String key, double level) {
    Require.that(Double.isFinite(level), key, level, "a finite number");
    return level;
  }

  /** Returns this constraint under a name, by which results and messages call it. */
  public Constraint named(String newName) {
    if (newName.isBlank()) {
      throw new ProblemException("A constraint's name is empty. Give it one, or leave name out.");
    }
    return new Constraint(newName, function, lower, upper, set);
  }

  /** Returns its name. Without one it is called by its place, as in "constraint 2". */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns the function that it limits, unless it names a set. */
  public Optional<Objective> function() {
    return Optional.ofNullable(function);
  }

  /** Returns the least value that the function may have, or −∞. */
  public double lower() {
    return lower;
  }

  /** Returns the largest value that the function may have, or ∞. */
  public double upper() {
    return upper;
  }

  /** Returns the set that it names, unless it limits a function. */
  public Optional<ConvexSet> set() {
    return Optional.ofNullable(set);
  }
}
