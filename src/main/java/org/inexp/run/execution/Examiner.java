package org.inexp.run.execution;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.inexp.core.Control;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.check.Fault;
import org.inexp.core.internal.check.ProblemCheck;
import org.inexp.input.LoadedProblem;
import org.inexp.input.ProblemLoader;
import org.inexp.input.options.SolverSettings;
import org.inexp.plugin.PluginSession;
import org.inexp.run.concurrent.Threads;
import org.inexp.run.diagnosis.CheckOutcome;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.run.diagnosis.Location;
import org.inexp.run.request.RunRequest;
import org.jspecify.annotations.Nullable;

/**
 * Loads a problem in this process to look at it, without solving it. A {@link ProblemException}
 * means that the work was given up while still busy, so the process should take no other.
 */
public final class Examiner {
  /** The time that a check may take unless the user says otherwise. */
  public static final int CHECK_SECONDS = 60;

  private static final double INSPECTION_SECONDS = 20;
  private static final double TICK_SECONDS = 0.05;
  private static final long SEED = 1;
  private static final ProblemLoader.Messages UNHEARD =
      new ProblemLoader.Messages() {
        @Override
        public void notice(String text) {}

        @Override
        public void log(String line) {}
      };

  private final RunRequest request;
  private final Control control;
  private final PluginSession plugins;
  private final ProblemLoader loader;

  /** Prepares one inspection or one check. */
  public Examiner(RunRequest request, Control control) {
    this.request = request;
    this.control = control;
    this.plugins = new PluginSession(control);
    this.loader = new ProblemLoader(plugins, request.sources(), UNHEARD);
  }

  /** Returns what the problem declares about itself. */
  public Inspection inspect() {
    return supervised(
        INSPECTION_SECONDS,
        this::describe,
        (fault, location) -> Inspection.failed(request, plugins.parameters(), fault, location));
  }

  /** Tests the problem's oracles. The request's time limit breaks off a call that never returns. */
  public CheckOutcome check() {
    return supervised(
        SolverSettings.timeLimit(request.options(), CHECK_SECONDS),
        this::test,
        CheckOutcome::failed);
  }

  private Inspection describe(LoadedProblem loaded) {
    return new Inspection(
        loaded.name(),
        loaded.description(),
        loaded.problem().dimension(),
        plugins.parameters(),
        loaded.solverOptions(),
        "",
        null);
  }

  private CheckOutcome test(LoadedProblem loaded) {
    var report = ProblemCheck.run(loaded.problem(), SEED);
    return new CheckOutcome(
        report.faults().stream().map(this::finding).distinct().toList(), report.tested());
  }

  private CheckOutcome.Finding finding(Fault fault) {
    String text = (fault.message() + "\n" + fault.counterexample()).strip();
    return new CheckOutcome.Finding(
        text,
        locate(text)
            .or(() -> Location.ofDefinition(fault.function(), loader.sources()))
            .orElse(null));
  }

  private Optional<Location> locate(String message) {
    return Location.in(message, loader.sources().keySet());
  }

  private <T> T supervised(
      double seconds,
      Function<LoadedProblem, T> work,
      BiFunction<String, @Nullable Location, T> onFault) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    CountDownLatch done = new CountDownLatch(1);
    Threads.start(
        "examiner",
        () -> {
          try (plugins) {
            plugins.limitTime(seconds);
            answer.complete(
                work.apply(loader.load(request.file(), request.parameters(), request.folder())));
          } catch (ProblemException e) {
            String fault = Faults.describe(e);
            answer.complete(onFault.apply(fault, locate(fault).orElse(null)));
          } catch (RuntimeException | Error e) {
            answer.completeExceptionally(e);
          } finally {
            done.countDown();
          }
        });
    await(done);
    return answer.join();
  }

  private void await(CountDownLatch done) {
    double stuckSeconds = 0;
    while (!Threads.await(done, TICK_SECONDS)) {
      Optional<String> stuck = plugins.stuck();
      stuckSeconds += stuck.isPresent() ? TICK_SECONDS : 0;
      if (control.isCancelled()) {
        throw new ProblemException("It was cancelled.");
      }
      if (stuck.isPresent() && stuckSeconds > SolveWatchdog.STUCK_SECONDS) {
        throw new ProblemException(stuck.get());
      }
    }
  }
}
