package org.inexp.run.store;

import java.util.Map;
import org.inexp.core.Options;
import org.inexp.core.ProblemException;
import org.inexp.input.options.SolverOption;
import org.inexp.input.source.Fingerprint;
import org.inexp.run.BuildInfo;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.request.Handover;
import org.inexp.run.request.Origin;
import org.inexp.run.request.Parent;
import org.inexp.run.request.RunRequest;

/** Makes the requests that build on a stored run. */
public final class Restarts {
  private final RunStore store;

  public Restarts(RunStore store) {
    this.store = store;
  }

  /** Returns a run's best point and its handover, or refuses a run that has none. */
  public Origin origin(Run run) {
    long id = run.summary().id();
    RunStatus status = run.summary().outcome().status();
    if (status == RunStatus.RUNNING) {
      throw new ProblemException(
          "Run " + id + " is still running. Wait for its end or cancel it, then go on from it.");
    }
    if (run.x().length == 0) {
      throw new ProblemException(
          "Run %s has no point to start from; its status is %s. Pick another run, or solve the problem from its own start."
              .formatted(id, status.label()));
    }
    return new Origin(new Parent(id, store.uuid(id)), run.x(), handover(run), "");
  }

  /** Another version may have read the same files as another problem. */
  private Handover handover(Run run) {
    Handover handover = store.handover(run.summary().id());
    return run.problem().version().equals(BuildInfo.version())
        ? handover
        : new Handover(Fingerprint.unknown("another version made that run"), handover.learnt());
  }

  /** Returns the request that repeats a run from its stored source, and from where it started. */
  public RunRequest repetition(Run run) {
    Parent parent = run.summary().parent();
    if (!parent.exists()) {
      return run.again();
    }
    Parent now = store.parentKnownAs(parent.uuid());
    return run.again()
        .startingFrom(store.load(now.id()).map(this::origin).orElse(Origin.lost(now)));
  }

  /**
   * Returns the request that goes on with a run. Whoever asks for that wants it to get further than
   * its limit let it.
   */
  public RunRequest continuation(Run run) {
    RunRequest again = run.again();
    String limit = liftedLimit(run.summary());
    return again
        .overlaid(limit.isEmpty() ? Map.of() : Map.of(limit, ""), Map.of())
        .startingFrom(origin(run).lifting(limit));
  }

  /** A limit on iterations stays if the default would be lower. */
  private static String liftedLimit(RunSummary run) {
    return switch (run.outcome().status()) {
      case TIME_LIMIT -> SolverOption.TIME_LIMIT.key();
      case ITERATION_LIMIT ->
          SolverOption.parse(run.options()).maxIterations() < Options.defaults().maxIterations()
              ? SolverOption.MAX_ITERATIONS.key()
              : "";
      default -> "";
    };
  }
}
