package org.inexp.core.internal.certificate;

import java.util.Optional;
import org.inexp.core.Vertex;
import org.inexp.core.internal.model.Minorant;

/** A way of bounding a minorant from below on the set. */
@FunctionalInterface
public interface Bounding {
  /**
   * Returns a point, with a limit on how far f* can lie below the minorant's value there; or
   * nothing, where this way does not apply to it.
   */
  Optional<Vertex> lowestPoint(Minorant minorant);
}
