package org.inexp.run.execution;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.warm.Learnt;
import org.inexp.core.internal.warm.Lessons;
import org.inexp.input.Provenance;
import org.inexp.input.options.SolverOption;
import org.inexp.input.source.Fingerprint;
import org.inexp.input.text.Words;
import org.inexp.run.request.Origin;

/** Starts a problem from an earlier run, with what provably still holds, and says what that is. */
final class StartFromRun {
  private final Origin origin;
  private final Consumer<String> notices;

  StartFromRun(Origin origin, Consumer<String> notices) {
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
    Fingerprint earlier = origin.handover().fingerprint();
    Optional<String> otherObjective = provenance.inherit(earlier, Fingerprint::objective);
    Optional<String> otherRegion = provenance.inherit(earlier, Fingerprint::region);
    Learnt learnt =
        Optional.of(origin.handover().learnt())
            .filter(bytes -> bytes.length > 0)
            .flatMap(Learnt::fromBytes)
            .filter(read -> Arrays.equals(read.point(), origin.point()))
            .orElse(Learnt.at(origin.point()));
    Map<String, Optional<String>> kept = new LinkedHashMap<>();
    Lessons lessons = learnt.lessons();
    if (lessons.cuts() != null || lessons.proof() != null || lessons.steps() != null) {
      kept.put("cuts", otherObjective);
    }
    if (!lessons.vertices().isEmpty()) {
      kept.put("vertices", otherRegion);
    }
    notices.accept("Starts from the best point of " + origin.parent().phrase() + reuse(kept));
    return problem.withWarmStart(
        learnt.vouchedFor(problem, otherObjective.isEmpty(), otherRegion.isEmpty()));
  }

  /**
   * Ends the notice, given what the run has kept, each with the reason against it if there is one.
   */
  private static String reuse(Map<String, Optional<String>> kept) {
    if (kept.isEmpty()) {
      return " alone, since that run has kept no cuts or vertices.";
    }
    Map<Optional<String>, String> byReason = new LinkedHashMap<>();
    kept.forEach((what, why) -> byReason.merge(why, what, (one, other) -> one + " and " + other));
    String reused = byReason.get(Optional.empty());
    StringBuilder text =
        new StringBuilder(reused == null ? " alone." : ", with its " + reused + ".");
    byReason.forEach(
        (why, what) ->
            why.ifPresent(
                reason ->
                    text.append(" Its %s are not reused, since %s.".formatted(what, reason))));
    return text.toString();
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
