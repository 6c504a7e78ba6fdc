package org.inexp.core.internal.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;

/** A set of the catalogue, which may know more of itself than its oracles tell. */
public interface StructuredSet extends ConvexSet {
  /** The box lower ≤ x ≤ upper, whose entries may be infinite. */
  record Sides(double[] lower, double[] upper) {}

  /** Returns the sets whose product this is. */
  default Stream<ConvexSet> factors() {
    return Stream.of(this);
  }

  /** Returns its sides, if it is a box. */
  default Optional<Sides> sides() {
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
