package org.inexp.run.execution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Result;
import org.inexp.core.Sense;
import org.inexp.core.WarmStart;
import org.inexp.core.WeightedVertex;
import org.inexp.run.BuildInfo;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunAnswer;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.RunRequest;
import org.jspecify.annotations.Nullable;

/** The state of a run in the process that solves it, shared by that process's threads. */
final class LiveRun {
  private final Recorder recorder;
  private Run run;
  private @Nullable WarmStart learnt;

  LiveRun(RunRequest request, Recorder recorder) {
    this.recorder = recorder;
    RunSummary summary = RunResult.unstarted(request, RunStatus.RUNNING, "").summary();
    StoredProblem unknown =
        new StoredProblem(
            BuildInfo.version(),
            request.folder().toString(),
            "",
            Sense.MIN,
            0,
            List.of(),
            0,
            0,
            Double.NaN,
            new double[0],
            request.sources(),
            Map.of(),
            Map.of());
    this.run =
        new Run(
            summary,
            unknown,
            RunAnswer.NONE,
            Map.of(),
            Double.NaN,
            Optional.empty(),
            OuterTrace.EMPTY,
            InnerTrace.EMPTY,
            List.of());
  }

  synchronized boolean hasEnded() {
    return run.summary().outcome().status() != RunStatus.RUNNING;
  }

  synchronized StoredProblem problem() {
    return run.problem();
  }

  synchronized void describe(String name, Map<String, String> options, StoredProblem problem) {
    RunSummary was = run.summary();
    RunSummary summary =
        new RunSummary(
            0,
            0,
            was.startedMillis(),
            was.name(),
            was.note(),
            name,
            was.file(),
            new LinkedHashMap<>(options),
            was.parameters(),
            was.parent(),
            was.outcome());
    run = run.with(summary).with(problem);
  }

  /** Ends the run with the solver's result. Only the first ending counts; tells if this is it. */
  synchronized boolean end(Result result) {
    if (hasEnded()) {
      return false;
    }
    run = run.with(run.summary().with(Outcome.of(result))).withAnswer(result);
    learnt = result.warmStart();
    return true;
  }

  /** Ends the run without a result: with the best point so far, unless it has failed. */
  synchronized void end(RunStatus status, String message) {
    if (hasEnded()) {
      return;
    }
    Optional<Result> soFar = recorder.resultSoFar();
    Outcome outcome = figures(soFar, status, message);
    if (soFar.isEmpty() || status == RunStatus.FAILED) {
      run = run.with(run.summary().with(outcome.withoutValues()));
    } else {
      run = run.with(run.summary().with(outcome)).withAnswer(soFar.get());
      learnt = soFar.get().warmStart();
    }
  }

  private static Outcome figures(Optional<Result> soFar, RunStatus status, String message) {
    return soFar.map(Outcome::of).orElse(Outcome.of(status, message)).endedAs(status, message);
  }

  synchronized void addMixture(List<WeightedVertex> mixture) {
    run = run.with(run.answer().withMixture(mixture));
  }

  synchronized void addSurvey(double distanceBound, Optional<Geometry> geometry) {
    run = run.withSurvey(distanceBound, geometry);
  }

  synchronized RunSummary summary() {
    return hasEnded()
        ? run.summary()
        : run.summary().with(figures(recorder.resultSoFar(), RunStatus.RUNNING, ""));
  }

  /** Returns what the solver has learnt, once the run has ended. */
  synchronized Optional<WarmStart> learnt() {
    return Optional.ofNullable(learnt);
  }

  /** Returns the whole run as it is now. One under way has its best point, in case it is killed. */
  synchronized Run snapshot() {
    run = recorder.drainInto(run);
    if (hasEnded()) {
      return run;
    }
    Optional<Result> soFar = recorder.resultSoFar();
    return run.with(run.summary().with(figures(soFar, RunStatus.RUNNING, "")))
        .with(soFar.map(Result::x).map(RunAnswer::at).orElse(RunAnswer.NONE));
  }
}
