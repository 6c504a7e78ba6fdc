package org.inexp.input.catalogue;

import java.util.Optional;
import org.inexp.core.Sense;
import org.inexp.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Settles whether a problem minimises or maximises, so that it stays a convex problem. */
public final class Goal {
  private final boolean stated;
  private @Nullable Sense sense;
  private String reason = "";

  /** Starts from the problem file's own {@code sense}, if it has one. */
  public Goal(Optional<Sense> statedSense) {
    stated = statedSense.isPresent();
    statedSense.ifPresent(
        value ->
            require(
                value, "sense is " + (value == Sense.MAX ? "\"max\"" : "\"min\""), Place.UNKNOWN));
  }

  /**
   * Records that one part of the objective allows only one sense.
   *
   * @param why a clause such as "norm is convex"
   */
  void require(Sense needed, String why, Place place) {
    if (sense == null) {
      sense = needed;
      reason = why;
    } else if (sense != needed) {
      throw place.fault(
          "Only a convex objective can be minimised, and only a concave one maximised. Here %s, but %s."
              .formatted(reason, why));
    }
  }

  /** Tells whether the problem file gave the sense itself. */
  boolean isStated() {
    return stated;
  }

  public Sense sense() {
    return sense == null ? Sense.MIN : sense;
  }
}
