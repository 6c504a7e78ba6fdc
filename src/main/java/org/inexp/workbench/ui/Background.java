package org.inexp.workbench.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * One thread for work that the event thread must not do. Tasks run in the order given, and their
 * outcomes reach the event thread in that order.
 */
public final class Background implements AutoCloseable {
  /** Work without a result. */
  public interface Task {
    void run() throws Exception;
  }

  private final ExecutorService thread;
  private final Consumer<String> onFailure;
  private volatile boolean closed;
  private volatile @Nullable Thread worker;

  /** Starts one whose failures go, in words, to {@code onFailure} unless a call says otherwise. */
  public Background(String name, Consumer<String> onFailure) {
    this.onFailure = onFailure;
    thread =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread created = new Thread(work, "workbench-" + name);
              created.setDaemon(true);
              worker = created;
              return created;
            });
  }

  public void run(Task task) {
    run(task, () -> {});
  }

  public void run(Task task, Runnable done) {
    call(
        () -> {
          task.run();
          return true;
        },
        unused -> done.run());
  }

  public <T> void call(Callable<T> work, Consumer<T> done) {
    call(work, done, onFailure);
  }

  public <T> void call(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    if (closed) {
      return;
    }
    thread.execute(
        () -> {
          try {
            T result = work.call();
            deliver(() -> done.accept(result));
          } catch (Exception | OutOfMemoryError e) {
            deliver(() -> failed.accept(Failures.describe(e)));
          }
        });
  }

  private void deliver(Runnable outcome) {
    SwingUtilities.invokeLater(
        () -> {
          if (!closed) {
            outcome.run();
          }
        });
  }

  /** Completes on the event thread, after the outcomes of all the work given so far. */
  public CompletableFuture<Boolean> caughtUp() {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    call(() -> true, done::complete);
    return done;
  }

  /** Interrupts the task that is under way, if any. */
  public void interrupt() {
    Thread current = worker;
    if (current != null) {
      current.interrupt();
    }
  }

  /** Takes no more work and delivers no more outcomes. Call it on the event thread. */
  public void stop() {
    closed = true;
    thread.shutdown();
  }

  /** Stops, and waits for the work already given, such as the last draft. */
  @Override
  public void close() {
    stop();
    try {
      thread.awaitTermination(30, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
