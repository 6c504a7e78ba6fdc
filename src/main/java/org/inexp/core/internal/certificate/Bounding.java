package org.inexp.core.internal.certificate;

import java.util.Optional;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.model.Minorant;

/** A way of bounding a minorant from below on the set. */
@FunctionalInterface
public interface Bounding {
  /**
   * Returns a point of the set, with a limit on how far the minorant can fall below its value
   * there; or nothing, where this way does not apply to it.
   */
  Optional<Vertex> lowestPoint(Minorant minorant);

  /** An affine function's least value is one LO call on its slope. */
  static Bounding byOracle(LinearOracle oracle) {
    return minorant -> Optional.of(oracle.minimize(minorant.slope()));
  }
}
