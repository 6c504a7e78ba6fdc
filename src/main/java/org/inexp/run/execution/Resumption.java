package org.inexp.run.execution;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.warm.Learnt;
import org.inexp.input.Provenance;
import org.inexp.input.options.SolverOption;
import org.inexp.input.source.Fingerprint;
import org.inexp.input.text.Words;
import org.inexp.run.request.Origin;

/** Starts a problem from an earlier run, with what provably still holds, and says what that is. */
final class Resumption {
  private final Origin origin;
  private final Consumer<String> notices;

  Resumption(Origin origin, Consumer<String> notices) {
    this.origin = origin;
    this.notices = notices;
  }

  Problem appliedTo(Problem problem, Provenance provenance) {
    if (!origin.parent().exists()) {
      return problem;
    }
    if (origin.point().length == 0) {
      notices.accept(
          "The run that it first started from is not in this store, so it starts from the problem's own start.");
      return problem;
    }
    if (origin.point().length != problem.dimension()) {
      throw new ProblemException(
          "The point of %s has %s, but this problem has %s. Start from a run of the same size, or from the problem's own start."
              .formatted(
                  origin.parent().phrase(),
                  Words.count(origin.point().length, "variable"),
                  Words.count(problem.dimension(), "variable")));
    }
    Fingerprint earlier = origin.lessons().fingerprint();
    Optional<String> otherObjective = provenance.inherit(earlier, Fingerprint::objective);
    Optional<String> otherRegion = provenance.inherit(earlier, Fingerprint::region);
    Optional<Learnt> learnt =
        Optional.of(origin.lessons().learnt())
            .filter(bytes -> bytes.length > 0)
            .flatMap(Learnt::fromBytes)
            .filter(read -> Arrays.equals(read.point(), origin.point()));
    notices.accept(
        "Starts from the best point of "
            + origin.parent().phrase()
            + (learnt.isPresent()
                ? reuse(otherObjective, otherRegion)
                : " alone, since that run has kept no cuts or vertices."));
    return problem.withWarmStart(
        learnt
            .orElse(Learnt.at(origin.point()))
            .vouchedFor(problem, otherObjective.isEmpty(), otherRegion.isEmpty()));
  }

  private static String reuse(Optional<String> otherObjective, Optional<String> otherRegion) {
    if (otherObjective.isEmpty()) {
      return otherRegion
          .map(why -> ", with its cuts. Its vertices are not reused, since " + why + ".")
          .orElse(", with its cuts and vertices.");
    }
    if (otherRegion.isEmpty()) {
      return ", with its vertices. Its cuts are not reused, since " + otherObjective.get() + ".";
    }
    return " alone. Its cuts and vertices are not reused, since "
        + otherObjective.get()
        + (otherRegion.equals(otherObjective) ? "" : " and " + otherRegion.get())
        + ".";
  }

  /** Says so if the limit that ended the earlier run is gone, and no other has taken its place. */
  void noticeLiftedLimit(Map<String, String> settings) {
    SolverOption.named(origin.liftedLimit())
        .filter(limit -> !settings.containsKey(limit.key()))
        .ifPresent(
            limit ->
                notices.accept(
                    "The %s that ended %s is lifted."
                        .formatted(limit.flag(), origin.parent().phrase())));
  }
}
