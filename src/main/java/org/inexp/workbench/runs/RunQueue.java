package org.inexp.workbench.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.inexp.run.RunResult;
import org.inexp.run.request.RunRequest;
import org.inexp.run.worker.Job;
import org.inexp.run.worker.RunService;
import org.inexp.workbench.ui.Signal;

/** The runs that this window has asked for. The selection follows them until the user moves it. */
public final class RunQueue {
  public final Signal changed = new Signal();
  private final RunService workers;
  private final RunList list;
  private List<Job> followed = List.of();
  private List<Job> unfinished = List.of();
  private List<Job.State> states = List.of();
  private int submitted;

  public RunQueue(RunService workers, RunList list) {
    this.workers = workers;
    this.list = list;
    list.picked.listen(this::stopFollowing);
  }

  /** Queues runs, and hands each one's result over on the event thread. */
  public void submit(List<RunRequest> requests, Consumer<RunResult> onResult) {
    List<Job> jobs = new ArrayList<>();
    for (RunRequest request : requests) {
      Job job = workers.submit(request);
      var unused =
          job.result()
              .thenAcceptAsync(
                  result -> {
                    poll();
                    list.poll();
                    onResult.accept(result);
                  },
                  SwingUtilities::invokeLater);
      jobs.add(job);
    }
    submitted += jobs.size();
    followed = jobs;
    poll();
  }

  /** Tells whether runs are about to be selected, as soon as they begin. */
  public boolean isFollowing() {
    return !followed.isEmpty();
  }

  public void stopFollowing() {
    followed = List.of();
  }

  /** Looks at how far the jobs have come. Call it several times a second. */
  public void poll() {
    List<Job> jobs = workers.jobs();
    List<Long> started = followed.stream().flatMap(job -> job.runId().stream().boxed()).toList();
    if (!started.isEmpty()) {
      list.select(started);
    }
    if (jobs.isEmpty()) {
      submitted = 0;
      stopFollowing();
    }
    List<Job.State> now = jobs.stream().map(Job::state).toList();
    if (!jobs.equals(unfinished) || !now.equals(states)) {
      unfinished = jobs;
      states = now;
      changed.fire();
    }
  }

  /** Returns the job that is under way, or about to be. */
  public Optional<Job> current() {
    return unfinished.stream().findFirst();
  }

  public List<Job> waiting() {
    return unfinished.stream().skip(1).toList();
  }

  /** Returns the number of runs asked for since the queue was last empty. */
  public int total() {
    return submitted;
  }

  public int finished() {
    return submitted - unfinished.size();
  }

  public boolean isBusy() {
    return !unfinished.isEmpty();
  }

  public boolean isPaused() {
    return !states.isEmpty() && states.get(0) == Job.State.PAUSED;
  }

  public void pauseOrResume() {
    current().ifPresent(isPaused() ? Job::resume : Job::pause);
    poll();
  }

  public void cancel(Job job) {
    job.cancel();
    poll();
  }

  public void cancelAll() {
    workers.cancelAll();
    poll();
  }
}
