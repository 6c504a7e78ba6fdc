package org.inexp.core;

import java.util.Optional;

/**
 * A nonempty closed convex set C, known through an LO oracle, an exact projection, or both. A set
 * with neither is all of ℝⁿ. Proofs rest on the oracle, or else on the projection.
 */
public interface ConvexSet {
  /** Returns n, the length of the set's points. */
  int dimension();

  /**
   * Returns the LO oracle, if there is one. Each solve asks once, so an oracle that remembers its
   * last answer for a warm start must be a new object each time.
   */
  default Optional<LinearOracle> linearOracle() {
    return Optional.empty();
  }

  /** Returns the exact projection, if there is one. Each solve asks once. */
  default Optional<Projection> projection() {
    return Optional.empty();
  }

  /** Tells whether the projection is cheap enough to be preferred to the LO oracle. */
  default boolean hasCheapProjection() {
    return true;
  }

  /** Tells whether x lies in C up to rounding. A set that cannot tell answers true. */
  default boolean contains(double[] x) {
    return true;
  }

  /** Returns a good point of C to start from, such as its centre, if one is known. */
  default Optional<double[]> center() {
    return Optional.empty();
  }

  /** Returns the compact set that an LO oracle describes. */
  static ConvexSet of(int dimension, LinearOracle oracle) {
    return new ConvexSet() {
      @Override
      public int dimension() {
        return dimension;
      }

      @Override
      public Optional<LinearOracle> linearOracle() {
        return Optional.of(oracle);
      }
    };
  }

  /** Returns all of ℝⁿ. */
  static ConvexSet wholeSpace(int dimension) {
    return () -> dimension;
  }
}
