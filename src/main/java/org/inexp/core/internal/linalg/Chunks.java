package org.inexp.core.internal.linalg;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits a range of rows among threads. The split depends on the size of the work alone, so sums
 * that are formed chunk by chunk are the same on any number of cores.
 */
final class Chunks {
  /** The work on one chunk. */
  interface Task {
    void run(int chunk, int from, int to);
  }

  /** Below this many matrix entries, waking another thread costs more than it saves. */
  static final long ENTRIES_PER_CHUNK = 1 << 17;

  private static final int MOST_CHUNKS = 16;
  private static final int HELPERS = Math.min(3, Runtime.getRuntime().availableProcessors() - 1);

  private final int length;
  private final int count;

  Chunks(int length, long entries) {
    this.length = length;
    long wanted = Math.min(entries / ENTRIES_PER_CHUNK, length / 4);
    this.count = (int) Math.max(1, Math.min(MOST_CHUNKS, wanted));
  }

  int count() {
    return count;
  }

  void run(Task task) {
    if (count == 1) {
      task.run(0, 0, length);
    } else {
      runEach(count, chunk -> task.run(chunk, start(chunk), start(chunk + 1)));
    }
  }

  /**
   * Runs a task for each number under the count, until one fails. The caller takes part, so a busy
   * pool cannot block it, and a checkpoint in the task acts whenever the caller meets it.
   */
  static void runEach(int count, IntConsumer task) {
    Pass pass = new Pass(count, task);
    for (int i = 0; i < Math.min(HELPERS, count - 1); i++) {
      ForkJoinPool.commonPool().execute(pass);
    }
    pass.run();
    pass.await();
  }

  /** Chunks start at multiples of four, since the kernels take four rows at a time. */
  private int start(int chunk) {
    return chunk == count ? length : (int) ((long) length * chunk / count) & ~3;
  }

  private static final class Pass implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    Pass(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      unfinished = new CountDownLatch(count);
    }

    @Override
    public void run() {
      for (int chunk = next.getAndIncrement(); chunk < count; chunk = next.getAndIncrement()) {
        try {
          if (failure == null) {
            task.accept(chunk);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          unfinished.countDown();
        }
      }
    }

    void await() {
      boolean interrupted = false;
      while (unfinished.getCount() > 0) {
        try {
          unfinished.await();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
    }
  }
}
