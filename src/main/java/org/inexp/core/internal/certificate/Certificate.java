package org.inexp.core.internal.certificate;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;

/**
 * The proof of a lower bound. Any convex combination of cuts lies below f, so its least value on
 * the set lies below f*.
 *
 * @param aggregate the minorant, and the weights of its cuts
 * @param bounding how it was bounded below
 * @param lowest where that found it least, and with what error
 * @param bound the least value, less that error and an allowance for rounding
 */
public record Certificate(Aggregate aggregate, Bounding bounding, Vertex lowest, double bound) {
  /** Bounds an aggregate in the first of these ways that applies. */
  public static Optional<Certificate> of(Aggregate aggregate, List<Bounding> ways) {
    for (Bounding way : ways) {
      Optional<Vertex> found = way.lowestPoint(aggregate.minorant());
      if (found.isPresent()) {
        Vertex lowest = found.get();
        double bound = aggregate.minorant().safeValueAt(lowest.point()) - lowest.error();
        return Optional.of(new Certificate(aggregate, way, lowest, bound));
      }
    }
    return Optional.empty();
  }

  /** Returns the magnitude of the terms in the bound, and in f where the bound is reached. */
  public double magnitude() {
    Minorant minorant = aggregate.minorant();
    return minorant.magnitudeAt(lowest.point())
        + Vectors.absoluteDot(minorant.slope(), lowest.point());
  }
}
