package org.inexp.run.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.inexp.core.Control;
import org.inexp.input.LoadedProblem;
import org.inexp.input.pipe.PipedProblem;
import org.inexp.run.Run;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.concurrent.Threads;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.history.LogLine;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.Archiver;
import org.jspecify.annotations.Nullable;

/**
 * One run in this process. The solver has a thread of its own, so the run can be ended with its
 * best point even while the solver is deep in one long call.
 */
public final class Execution {
  static final String CANCELLED = "The run was cancelled.";

  private static final double TICK_SECONDS = 0.04;

  /** Follows a run, on the thread that called {@link #run}. */
  public interface Watcher {
    /** Called many times a second. The summary has its number once the run is in the store. */
    default void onProgress(RunSummary summary) {}

    default void onLog(LogLine line) {}
  }

  private final Control control = new Control();
  private final CountDownLatch solved = new CountDownLatch(1);
  private final LoadAndSolve solve;
  private final @Nullable Path workspace;
  private @Nullable Archiver archiver;
  private int linesShown;

  private Execution(
      RunRequest request, @Nullable LoadedProblem given, @Nullable Path store, boolean recorded) {
    this.solve = new LoadAndSolve(request, given, recorded, control);
    this.workspace = store;
  }

  /** Prepares a run that is kept in a workspace's store. */
  public static Execution stored(RunRequest request, Path workspace) {
    return new Execution(request, null, workspace, true);
  }

  /** Prepares a run that is not stored. Only a recorded one has a trace and a geometry. */
  public static Execution unstored(RunRequest request, boolean recorded) {
    return new Execution(request, null, null, recorded);
  }

  /** Prepares a run, not stored, of a problem that has no file. */
  public static Execution of(LoadedProblem problem) {
    RunRequest request = RunRequest.of(Path.of(""), Map.of(), Map.of());
    return new Execution(request, problem, null, true);
  }

  /** Prepares a run of a program's problem, which is stored if there is a workspace. */
  public static Execution ofProgram(
      RunRequest request, PipedProblem problem, Optional<Path> workspace) {
    Execution execution =
        new Execution(request, problem.loaded(), workspace.orElse(null), workspace.isPresent());
    problem.notices().forEach(execution.solve.recorder()::notice);
    execution.solve.leaveOutSurvey();
    return execution;
  }

  public Control control() {
    return control;
  }

  /** Solves, and returns once the run is stored. Call it once. A fault is a failed result. */
  public RunResult run(Watcher watcher) {
    archiver =
        workspace == null
            ? null
            : Archiver.start(workspace, solve.live()::snapshot, solve::fingerprint, solve::learnt);
    Threads.start(
        "solver",
        () -> {
          try {
            solve.run();
          } finally {
            solved.countDown();
          }
        });
    supervise(watcher);
    // Only an error thrown while handling another leaves the run open.
    solve.live().end(RunStatus.FAILED, Faults.describe(new OutOfMemoryError()));
    String storeFault = archiver == null ? "" : archiver.finish();
    showLog(watcher);
    Run run = snapshot();
    List<String> notices =
        run.log().stream()
            .filter(line -> line.kind() == LogLine.Kind.NOTICE)
            .map(LogLine::text)
            .toList();
    return new RunResult(
        run.summary(), run.answer().withMixture(List.of()), notices, storeFault, bug().isPresent());
  }

  private void supervise(Watcher watcher) {
    SolveWatchdog watchdog = new SolveWatchdog(solve, control);
    boolean resultIsOut = false;
    while (!Threads.await(solved, TICK_SECONDS)) {
      try {
        if (watchdog.givesUp()) {
          return;
        }
        if (!resultIsOut && archiver != null && solve.live().hasEnded()) {
          // The result is stored now; the survey follows in a write of its own.
          resultIsOut = true;
          archiver.nudge();
        }
        showLog(watcher);
        watcher.onProgress(solve.live().summary().withId(id()));
      } catch (OutOfMemoryError e) {
        // The solver's thread has filled the heap, and will report it.
      }
    }
  }

  private void showLog(Watcher watcher) {
    for (LogLine line : solve.recorder().logFrom(linesShown)) {
      linesShown++;
      watcher.onLog(line);
    }
  }

  private long id() {
    return archiver == null ? 0 : archiver.id();
  }

  /** Returns the whole run, for a report that does not depend on the store. */
  public Run snapshot() {
    Run run = solve.live().snapshot();
    return run.with(run.summary().withId(id()));
  }

  /** Returns the exception behind a run that failed through a bug of ours. */
  public Optional<Throwable> bug() {
    return solve.breakdown().filter(Faults::isBug);
  }

  /** Tells whether the process is fit for another run: no solver left busy, no breakdown. */
  public boolean leftProcessSound() {
    return solved.getCount() == 0 && solve.breakdown().isEmpty();
  }
}
