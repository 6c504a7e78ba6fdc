package org.inexp.run.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.inexp.plugin.Jdk;
import org.inexp.plugin.PluginSession;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.concurrent.Threads;
import org.inexp.run.diagnosis.CheckOutcome;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.run.request.RunRequest;

/** A queue of runs, solved in worker processes so that no problem can harm this one. */
public final class RunService implements AutoCloseable {
  private static final double ABANDON_SECONDS = 3;

  private final Path workspace;
  private final ExecutorService queue;
  private final ExecutorService inspections = Threads.pool("inspect", 1);
  private final ExecutorService checks = Threads.pool("check", 1);
  private final WorkerPool solvers = new WorkerPool();
  private final WorkerPool examiners = new WorkerPool();
  private final Set<Job> unfinished = new LinkedHashSet<>();
  private boolean closed;

  /** Prepares a queue that solves up to the given number of runs at once. */
  public RunService(Path workspace, int sideBySide) {
    this.workspace = workspace;
    this.queue = Threads.pool("queue", sideBySide);
  }

  /** Loads the classes that workers talk through, without starting one. */
  public static void rehearse() {
    RunRequest request = RunRequest.of(Path.of(""), Map.of(), Map.of());
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    new Wire(InputStream.nullInputStream(), sent)
        .send(new Message.Solved(RunResult.unstarted(request, RunStatus.FAILED, "")));
    new Wire(new ByteArrayInputStream(sent.toByteArray()), sent).receive();
  }

  /**
   * Starts the workers and their JavaScript engines ahead of need, one after the other. Tells later
   * whether they compile.
   */
  public CompletableFuture<Boolean> warmUp() {
    CompletableFuture<Boolean> compiled =
        CompletableFuture.completedFuture(solvers)
            .thenComposeAsync(WorkerPool::warmUp, work -> Threads.start("warm-up", work));
    var unused = compiled.thenCompose(either -> examiners.warmUp());
    return compiled;
  }

  /** Returns what to tell a user whose workers do not compile. They run on this process's JDK. */
  public static String interpretedNotice() {
    return Jdk.interpretedNotice();
  }

  /** Puts a request at the end of the queue. */
  public synchronized Job submit(RunRequest request) {
    Job job = new Job(request, workspace);
    if (closed) {
      job.cancel();
    } else {
      unfinished.add(job);
      queue.execute(() -> job.perform(solvers));
    }
    return job;
  }

  /** Returns the jobs that are not done, in the order of the queue. */
  public synchronized List<Job> jobs() {
    unfinished.removeIf(job -> job.state() == Job.State.DONE);
    return List.copyOf(unfinished);
  }

  public void cancelAll() {
    List<Job> jobs = new ArrayList<>(jobs());
    // From the queue's end, or cancelling the running job would start the next.
    Collections.reverse(jobs);
    jobs.forEach(Job::cancel);
  }

  /** Loads a problem to see what it declares. Waits; an interrupt abandons it. */
  public Inspection inspect(Path file, Map<String, String> parameters) {
    RunRequest request = RunRequest.of(file, Map.of(), parameters);
    Message answer = examine(new Message.InspectTask(request), inspections);
    if (PluginSession.isPluginName(file.toString())) {
      // The user has yet to press Run, and until then the machine is idle.
      solvers.expectPlugin();
    }
    return answer instanceof Message.Inspected inspected
        ? inspected.inspection()
        : Inspection.failed(request, List.of(), ((Message.Lost) answer).reason(), null);
  }

  /** Tests a problem's oracles. Waits; an interrupt abandons it. */
  public CheckOutcome check(Path file, Map<String, String> parameters) {
    RunRequest request = RunRequest.of(file, Map.of(), parameters);
    Message answer = examine(new Message.CheckTask(request), checks);
    return answer instanceof Message.Checked checked
        ? checked.report()
        : CheckOutcome.failed(((Message.Lost) answer).reason(), null);
  }

  private Message examine(Message task, ExecutorService executor) {
    WorkerTask workerTask = new WorkerTask(task, ABANDON_SECONDS);
    Future<Message> answer;
    synchronized (this) {
      if (closed) {
        return new Message.Lost("The program is closing.");
      }
      answer = executor.submit(() -> workerTask.perform(examiners, id -> {}));
    }
    try {
      return answer.get();
    } catch (InterruptedException e) {
      answer.cancel(false);
      workerTask.steer(Message.Order.CANCEL);
      Thread.currentThread().interrupt();
      return new Message.Lost("It was cancelled.");
    } catch (ExecutionException e) {
      return new Message.Lost(Faults.describe(e));
    }
  }

  /** Cancels every job, waits until their runs are stored, and ends the workers. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    cancelAll();
    jobs().forEach(job -> job.result().join());
    solvers.close();
    examiners.close();
    List.of(queue, inspections, checks).forEach(ExecutorService::shutdown);
  }
}
