package org.inexp.core.internal.model;

import java.util.Optional;
import org.inexp.core.internal.lp.PolytopeSolver;

/** A box or a polytope. It may be unbounded, and a QP can hold its conditions as they are. */
public interface Polyhedron extends StructuredSet {
  /** Returns its bounds and rows. */
  Description inequalities();

  @Override
  default Optional<Description> description() {
    return Optional.of(inequalities());
  }

  /** Returns the solver of its programs, if it has rows. */
  default Optional<PolytopeSolver> solver() {
    return Optional.empty();
  }

  /** Returns the multipliers y of its rows where ⟨c, z⟩ is least, if they can be found. */
  default Optional<double[]> rowMultipliers(double[] c) {
    return solver().map(own -> own.rowMultipliers(c)).orElse(Optional.of(new double[0]));
  }
}
