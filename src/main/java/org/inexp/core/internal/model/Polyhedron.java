package org.inexp.core.internal.model;

import java.util.Optional;

/** A box or a polytope. It may be unbounded, and a QP can hold its conditions as they are. */
public interface Polyhedron extends StructuredSet {
  /** Returns its bounds and rows. */
  Description inequalities();

  @Override
  default Optional<Description> description() {
    return Optional.of(inequalities());
  }

  /** Returns the multipliers y of its rows where ⟨c, z⟩ is least, if they can be found. */
  default Optional<double[]> rowMultipliers(double[] c) {
    return Optional.of(new double[0]);
  }
}
