package org.inexp.plugin.jvm;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.Panel;

/** Races the vector kernels against the plain ones at one kind of work, once there is enough. */
final class KernelTrial implements Runnable {
  /** A kind of work, with a sample in which the JIT meets every branch. */
  enum Course {
    PASSES,
    PRODUCTS;

    /** Only kernels that have begun to win get the full sample, since it would take others long. */
    long time(Kernels kernels, boolean full) {
      return this == PASSES ? timePasses(kernels) : timeProducts(kernels, full);
    }
  }

  private static final int PRACTICE_ROUNDS = 8;
  private static final int MOST_RACES = 2000;
  private static final int WINS_IN_A_ROW = 3;
  private static final long PAUSE_NANOSECONDS = 2_000_000;

  /** Short and long rows, with and without a tail. */
  private static final int[] WIDTHS = {3, 16, 50, 203};

  private final Course course;
  private final long enoughWork;
  private final AtomicLong work = new AtomicLong();
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile Kernels current = Kernels.PLAIN;

  KernelTrial(Course course, long enoughWork) {
    this.course = course;
    this.enoughWork = enoughWork;
  }

  /** Counts some work, and returns the best kernels so far. */
  Kernels choose(long amount) {
    if (!started.get() && work.addAndGet(amount) >= enoughWork) {
      start();
    }
    return current;
  }

  void start() {
    if (!started.getAndSet(true)) {
      Thread thread = new Thread(this, "inexp-kernel-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    // The JIT compiles the plain kernels while the API loads. Slow ones would be too easy to beat.
    for (Course each : Course.values()) {
      for (int round = 0; round < PRACTICE_ROUNDS; round++) {
        each.time(Kernels.PLAIN, true);
      }
    }
    try {
      current = faster(course, new VectorKernels(), Kernels.PLAIN);
    } catch (LinkageError outOfReach) {
      // The plain kernels give the same results.
    }
  }

  /** Returns the challenger if it comes to win several races in a row, and else the holder. */
  static Kernels faster(Course course, Kernels challenger, Kernels holder) {
    int wins = 0;
    for (int race = 0; race < MOST_RACES && wins < WINS_IN_A_ROW; race++) {
      wins = course.time(challenger, wins > 0) < course.time(holder, wins > 0) ? wins + 1 : 0;
      if (wins == 0) {
        // The compiler needs the core more than the next race does.
        LockSupport.parkNanos(PAUSE_NANOSECONDS);
      }
    }
    return wins == WINS_IN_A_ROW ? challenger : holder;
  }

  private static long timePasses(Kernels kernels) {
    long elapsed = 0;
    for (int width : WIDTHS) {
      double[] matrix = new double[4 * width];
      double[] x = new double[width];
      double[] products = new double[4];
      int[] starts = new int[4];
      Arrays.setAll(starts, row -> row * width);
      long began = System.nanoTime();
      for (int repeat = 0; repeat < 100; repeat++) {
        kernels.fourProducts(matrix, 0, x, products, 0);
        kernels.addFour(matrix, starts, products, x);
      }
      elapsed += System.nanoTime() - began;
    }
    return elapsed;
  }

  private static long timeProducts(Kernels kernels, boolean full) {
    int size = full ? 3 * Panel.STRIP : Panel.STRIP;
    int depth = full ? Panel.DEPTH : 8;
    double[][] target = new double[size][size];
    Panel panel = new Panel(size);
    // After a pause the caches are cold, so the second run counts.
    kernels.addLowerProduct(target, panel, panel, depth, size - 4, size, 0);
    long began = System.nanoTime();
    kernels.addLowerProduct(target, panel, panel, depth, size - 8, size, 0);
    return System.nanoTime() - began;
  }
}
