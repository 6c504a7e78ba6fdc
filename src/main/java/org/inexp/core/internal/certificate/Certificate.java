package org.inexp.core.internal.certificate;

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
  /** Bounds an aggregate, if that way applies to it. */
  public static Optional<Certificate> of(Aggregate aggregate, Bounding way) {
    return way.lowestPoint(aggregate.minorant())
        .map(
            lowest ->
                new Certificate(
                    aggregate,
                    way,
                    lowest,
                    aggregate.minorant().safeValueAt(lowest.point()) - lowest.error()));
  }

  /** Returns the magnitude of the terms in the bound, and in f where the bound is reached. */
  public double magnitude() {
    Minorant minorant = aggregate.minorant();
    return minorant.magnitudeAt(lowest.point())
        + Vectors.absoluteDot(minorant.slope(), lowest.point());
  }
}
