package org.inexp.core.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** A set of the catalogue, which may know more of itself than its oracles tell. */
public interface StructuredSet extends ConvexSet {
  /**
   * One of a user's smooth inequalities g(x) ≤ 0.
   *
   * @param index its place in the user's list, from 0
   * @param name its name, unless it has none or shares it
   * @param function g, with its gradient as the subgradient
   * @param domain the box in which g may be called
   */
  record Constraint(int index, Optional<String> name, Objective function, Bounds domain) {}

  /** The multipliers of a set's {@link #constraints}, and the reduced costs at its bounds. */
  record Prices(double[] multipliers, double[] reducedCosts) {}

  /** Returns the sets whose product this is. */
  default Stream<ConvexSet> factors() {
    return Stream.of(this);
  }

  /** Writes it out as conditions, if it can serve as a side constraint. */
  default Optional<Description> description() {
    return Optional.empty();
  }

  /**
   * Adds its rows to a saddle form and writes its bounds, for a set that a proof knows by its LO
   * oracle. Tells whether it is a polytope, and so could.
   *
   * @param start its first variable
   */
  default boolean addTo(SaddleBuilder form, int start, Bounds bounds) {
    return false;
  }

  /** Tells whether its description is one function that a few cuts model well. */
  default boolean isRound() {
    return false;
  }

  /** Returns the set without its {@link #constraints}, if its own oracle cannot cope with them. */
  default Optional<ConvexSet> opened() {
    return Optional.empty();
  }

  /** Returns the inequalities that it was made from, so that they can be checked. */
  default List<Constraint> constraints() {
    return List.of();
  }

  /** Returns the prices where ⟨c, z⟩ is least, if it was made from inequalities. */
  default Optional<Prices> prices(double[] c) {
    return Optional.empty();
  }

  /**
   * Returns x, or a point next to it that meets the set's conditions better. A mean of far vertices
   * inherits more rounding than its own terms excuse.
   */
  default double[] restore(double[] x) {
    return x;
  }

  /** Tells whether x meets those conditions. */
  default boolean admits(double[] x) {
    return true;
  }
}
