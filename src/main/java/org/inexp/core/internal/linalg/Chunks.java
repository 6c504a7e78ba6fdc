package org.inexp.core.internal.linalg;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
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
  private static final long ENTRIES_PER_CHUNK = 1 << 17;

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

  /** Runs the task on every chunk. The caller takes part, so a busy pool cannot block it. */
  void run(Task task) {
    if (count == 1) {
      task.run(0, 0, length);
      return;
    }
    Pass pass = new Pass(task);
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

  private final class Pass implements Runnable {
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished = new CountDownLatch(count);
    private volatile @Nullable Throwable failure;

    Pass(Task task) {
      this.task = task;
    }

    @Override
    public void run() {
      for (int chunk = next.getAndIncrement(); chunk < count; chunk = next.getAndIncrement()) {
        try {
          task.run(chunk, start(chunk), start(chunk + 1));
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
