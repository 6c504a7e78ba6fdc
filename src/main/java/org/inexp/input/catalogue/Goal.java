package org.inexp.input.catalogue;

import java.util.Optional;
import org.inexp.core.ProblemException;
import org.inexp.core.Sense;
import org.inexp.input.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether a function must be convex, concave or both, so that the problem stays convex. An
 * objective's parts may decide its sense; a constraint's limit leaves them no choice.
 */
public final class Goal {
  private final boolean stated;
  private final @Nullable Limit limit;
  private @Nullable Sense sense;
  private String reason = "";

  /** Starts from the problem file's own {@code sense}, if it has one. */
  public Goal(Optional<Sense> statedSense) {
    stated = statedSense.isPresent();
    limit = null;
    statedSense.ifPresent(
        value ->
            require(
                value, "sense is " + (value == Sense.MAX ? "\"max\"" : "\"min\""), Place.UNKNOWN));
  }

  /** Starts from a constraint's limit. */
  Goal(Limit limit) {
    stated = true;
    this.limit = limit;
    sense = limit == Limit.AT_LEAST ? Sense.MAX : Sense.MIN;
  }

  /**
   * Records that one part of the function allows only one sense.
   *
   * @param why a clause such as "norm is convex"
   */
  void require(Sense needed, String why, Place place) {
    if (sense == null) {
      sense = needed;
      reason = why;
    } else if (sense != needed || limit == Limit.EQUALS) {
      throw refusal(why, place);
    }
  }

  /** Records that one part is not linear, and may curve either way. */
  void requireCurvature(String why, Place place) {
    if (limit == Limit.EQUALS) {
      throw refusal(why, place);
    }
  }

  /** Returns the fault that a part does not curve as it must. */
  ProblemException refusal(String why, Place place) {
    return place.fault(
        limit == null
            ? "Only a convex objective can be minimised, and only a concave one maximised. Here %s, but %s."
                .formatted(reason.isEmpty() ? "sense is \"min\" by default" : reason, why)
            : limit.refusal(why));
  }

  /** Tells whether the problem file gave the sense itself. */
  boolean isStated() {
    return stated;
  }

  boolean isConstraint() {
    return limit != null;
  }

  public Sense sense() {
    return sense == null ? Sense.MIN : sense;
  }
}
