package org.inexp.run.worker;

import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.request.RunRequest;

/** A request in the queue of a {@link RunService}. None of its methods waits. */
public final class Job {
  /** A worker ends a cancelled run within a second; this leaves time for a busy store too. */
  private static final double CANCEL_SECONDS = 15;

  /** How far a job has come. */
  public enum State {
    QUEUED,
    RUNNING,
    PAUSED,
    DONE
  }

  private final RunRequest request;
  private final WorkerTask workerTask;
  private final CompletableFuture<RunResult> result = new CompletableFuture<>();
  private State state = State.QUEUED;
  private volatile long runId;
  private volatile boolean cancelled;

  Job(RunRequest request, Path workspace) {
    this.request = request;
    this.workerTask =
        new WorkerTask(
            new Message.SolveTask(request, workspace.toAbsolutePath().toString()), CANCEL_SECONDS);
  }

  public RunRequest request() {
    return request;
  }

  public synchronized State state() {
    return state;
  }

  /** Returns the run's number, once it is in the store. */
  public OptionalLong runId() {
    return runId == 0 ? OptionalLong.empty() : OptionalLong.of(runId);
  }

  /** Returns the result to come. It never completes exceptionally: a fault is a failed result. */
  public CompletableFuture<RunResult> result() {
    return result;
  }

  public void pause() {
    if (move(State.RUNNING, State.PAUSED)) {
      workerTask.steer(Message.Order.PAUSE);
    }
  }

  public void resume() {
    if (move(State.PAUSED, State.RUNNING)) {
      workerTask.steer(Message.Order.RESUME);
    }
  }

  /** Ends the run with its best point. A job that has not started leaves no run. */
  public void cancel() {
    cancelled = true;
    if (move(State.QUEUED, State.DONE)) {
      result.complete(cancelledUnstarted());
    } else {
      workerTask.steer(Message.Order.CANCEL);
    }
  }

  void perform(WorkerPool workers) {
    if (!move(State.QUEUED, State.RUNNING)) {
      return;
    }
    RunResult outcome = resultOf(workerTask.perform(workers, id -> runId = id));
    synchronized (this) {
      runId = outcome.summary().id();
      state = State.DONE;
    }
    result.complete(outcome);
  }

  private RunResult resultOf(Message answer) {
    if (answer instanceof Message.Solved solved) {
      return solved.result();
    }
    // Ctrl+C reaches the workers too, and ends one that has not got as far as its run.
    RunResult lost =
        cancelled && runId == 0
            ? cancelledUnstarted()
            : RunResult.unstarted(request, RunStatus.FAILED, ((Message.Lost) answer).reason());
    return new RunResult(lost.summary().withId(runId), lost.answer(), lost.notices(), "", false);
  }

  private RunResult cancelledUnstarted() {
    return RunResult.unstarted(request, RunStatus.CANCELLED, "Cancelled before it started.");
  }

  private synchronized boolean move(State from, State to) {
    if (state != from) {
      return false;
    }
    state = to;
    return true;
  }
}
