package org.inexp.run.execution;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Control;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.core.internal.plan.MethodDescriptor.Guarantee;
import org.inexp.core.internal.warm.Learnt;
import org.inexp.input.LoadedProblem;
import org.inexp.input.ProblemLoader;
import org.inexp.input.options.SolverOption;
import org.inexp.input.options.SolverSettings;
import org.inexp.input.part.Shape;
import org.inexp.input.source.Fingerprint;
import org.inexp.plugin.Jdk;
import org.inexp.plugin.PluginParameter;
import org.inexp.plugin.PluginSession;
import org.inexp.run.BuildInfo;
import org.inexp.run.RunStatus;
import org.inexp.run.StoredProblem;
import org.inexp.run.concurrent.Deadline;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.history.Geometry;
import org.inexp.run.request.RunRequest;
import org.inexp.run.survey.DistanceBound;
import org.inexp.run.survey.PlaneSurvey;
import org.jspecify.annotations.Nullable;

/** The work of a run on the solver's thread: load the problem, solve it, survey it. */
final class LoadAndSolve implements Runnable {
  /** The time that a plugin's top level may take, unless the user has set a time limit. */
  private static final int LOAD_SECONDS = 60;

  private final RunRequest request;
  private final @Nullable LoadedProblem given;
  private final boolean recorded;
  private final Control control;
  private final PluginSession plugins;
  private final Recorder recorder;
  private final LiveRun live;
  private final ProblemLoader loader;
  private volatile double timeLimit = Double.POSITIVE_INFINITY;
  private volatile boolean runsPlugin;
  private boolean surveyed = true;
  private volatile @Nullable Throwable breakdown;

  /**
   * Prepares a solve.
   *
   * @param given the problem, if it does not come from the request's file
   * @param recorded whether anybody will look at more than the result
   */
  LoadAndSolve(
      RunRequest request, @Nullable LoadedProblem given, boolean recorded, Control control) {
    this.request = request;
    this.given = given;
    this.recorded = recorded;
    this.control = control;
    this.plugins = new PluginSession(control);
    this.recorder = new Recorder(recorded, Recorder.ROW_LIMIT);
    this.live = new LiveRun(request, recorder);
    this.loader = new ProblemLoader(plugins, request.sources(), recorder);
  }

  Recorder recorder() {
    return recorder;
  }

  /**
   * Spares a program the calls that only pictures need: it waits, and its functions have effects.
   */
  void leaveOutSurvey() {
    surveyed = false;
  }

  LiveRun live() {
    return live;
  }

  /** Returns the problem's fingerprint. Any thread may ask, once there is a point. */
  Fingerprint fingerprint() {
    return loader.provenance().fingerprint();
  }

  /** Returns what a later run can build on. Nothing proves a problem without a source the same. */
  byte[] learnt() {
    return given == null && live.learnt().orElse(null) instanceof Learnt learnt
        ? learnt.toBytes()
        : new byte[0];
  }

  /** Returns the time that the solver has left, by its own clock: infinite until it has started. */
  double secondsLeft() {
    return timeLimit - live.summary().outcome().seconds();
  }

  /** Tells whether a plugin is being solved with no time limit to break off an endless call. */
  boolean mayNeverReturn() {
    return runsPlugin && Double.isInfinite(timeLimit);
  }

  boolean runsPlugin() {
    return runsPlugin;
  }

  /** Returns the message of a plugin's call that was broken off, but has not ended. */
  Optional<String> stuckPlugin() {
    return plugins.stuck();
  }

  /** Returns the unforeseen exception or exhausted resource that ended the run. */
  Optional<Throwable> breakdown() {
    return Optional.ofNullable(breakdown);
  }

  @Override
  public void run() {
    try (plugins) {
      solve();
    } catch (ProblemException e) {
      if (control.isCancelled()) {
        live.end(RunStatus.CANCELLED, Execution.CANCELLED);
      } else {
        live.end(RunStatus.FAILED, Faults.describe(e));
      }
    } catch (RuntimeException | Error e) {
      breakdown = e;
      live.end(RunStatus.FAILED, Faults.describe(e));
    }
  }

  private void solve() {
    LoadedProblem loaded = given == null ? load() : given;
    Map<String, String> settings = SolverSettings.merged(loaded.solverOptions(), request.options());
    Options options;
    try {
      options = SolverOption.parse(settings);
    } catch (ProblemException e) {
      describeFailure(loaded.name());
      throw e;
    }
    live.describe(loaded.name(), settings, stored(loaded, options));
    if (loaded.javaScript() == LoadedProblem.JavaScript.INTERPRETED) {
      recorder.notice(Jdk.interpretedNotice());
    }
    StartFromRun start = new StartFromRun(request.origin(), recorder::notice);
    Problem problem = start.appliedTo(loaded.problem(), loader.provenance());
    start.noticeLiftedLimit(settings);
    recorder.begin(problem.dimension());
    timeLimit = options.timeLimit();
    runsPlugin = loaded.javaScript() != LoadedProblem.JavaScript.UNUSED;
    plugins.limitTime(options.timeLimit());
    Result result = Solver.solve(problem, options, recorder, control);
    if (runsPlugin) {
      plugins.showPrimal(result);
      // A plugin may read files and declare parameters inside its functions too.
      live.describe(loaded.name(), settings, stored(loaded, options));
    }
    recorder.end();
    if (!live.end(result) || !recorded) {
      return;
    }
    if (surveyed && recorder.start().length > 0) {
      survey(loaded, options);
    }
    if (!control.isCancelled()) {
      live.addMixture(result.mixture());
    }
  }

  private LoadedProblem load() {
    double seconds = SolverSettings.timeLimit(request.options(), LOAD_SECONDS);
    Deadline deadline = Deadline.after(seconds);
    plugins.limitTime(seconds);
    try {
      return loader.load(request.file(), request.parameters(), request.folder());
    } catch (ProblemException e) {
      if (seconds == LOAD_SECONDS && deadline.hasPassed()) {
        recorder.notice(
            "A plugin has " + LOAD_SECONDS + " s to load. Set time-limit to allow more.");
      }
      describeFailure(live.summary().problem());
      throw e;
    }
  }

  /** Keeps the text that was read, since the message points into it. */
  private void describeFailure(String name) {
    live.describe(name, live.summary().options(), live.problem().withSources(loader.sources()));
  }

  private StoredProblem stored(LoadedProblem loaded, Options options) {
    Problem problem = loaded.problem();
    Map<String, String> checksums = recorded ? loader.checksums() : Map.of();
    noticeChangedData(checksums);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (PluginParameter parameter : plugins.parameters()) {
      parameters.put(parameter.name(), parameter.value());
    }
    Shape shape = loaded.shape().orElse(null);
    return new StoredProblem(
        BuildInfo.version(),
        request.folder().toString(),
        loaded.description(),
        problem.sense(),
        problem.dimension(),
        loaded.labels(),
        shape == null ? 0 : shape.rows(),
        shape == null ? 0 : shape.columns(),
        options.optimum().orElse(problem.optimum().orElse(Double.NaN)),
        loaded.solution().orElse(new double[0]),
        new LinkedHashMap<>(loader.sources()),
        checksums,
        parameters);
  }

  private void noticeChangedData(Map<String, String> checksums) {
    for (Map.Entry<String, String> now : checksums.entrySet()) {
      boolean isNew = !live.problem().checksums().containsKey(now.getKey());
      String before = request.checksums().getOrDefault(now.getKey(), now.getValue());
      if (isNew && !before.equals(now.getValue())) {
        recorder.notice(
            Path.of(now.getKey()).getFileName()
                + " has changed since the run that this one repeats, so the result may differ.");
      }
    }
  }

  /** Gathers what only pictures need. The result is out already, and its counts are final. */
  private void survey(LoadedProblem loaded, Options options) {
    double seconds = control.isCancelled() || secondsLeft() < 0 ? 0.15 : 1;
    plugins.limitTime(seconds);
    double distance = Double.NaN;
    if (loaded.solution().isPresent()) {
      distance = DistanceBound.toSolution(recorder.start(), loaded.solution().get());
    } else if (MethodDescriptor.of(options).guarantee() == Guarantee.COMPLEXITY_BOUND) {
      distance = DistanceBound.within(loaded.problem().set(), recorder.start(), seconds / 5);
    }
    List<Geometry.Step> steps = recorder.steps();
    live.addSurvey(
        distance,
        steps.isEmpty()
            ? Optional.empty()
            : Optional.of(PlaneSurvey.of(loaded.problem(), steps, Deadline.after(seconds))));
  }
}
