package org.inexp.run.concurrent;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Threads that never keep the process alive. */
public final class Threads {
  private static final long STACK_BYTES = 16L << 20;

  private Threads() {}

  public static void start(String name, Runnable work) {
    daemon(name, work).start();
  }

  public static ExecutorService pool(String name, int size) {
    return Executors.newFixedThreadPool(size, work -> daemon(name, work));
  }

  private static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(null, work, "inexp-" + name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits up to the given time and tells whether the latch is open. An interrupt is put off. */
  public static boolean await(CountDownLatch latch, double seconds) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return latch.await((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
