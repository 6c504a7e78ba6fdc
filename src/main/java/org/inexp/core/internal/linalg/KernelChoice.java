package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Starts with the plain kernels, and changes to the Vector API once that pays. Until the JIT has
 * compiled them the vector kernels are a hundred times slower, and on some JVMs and processors they
 * stay so. They are therefore warmed up aside, and adopted only when they have been seen to win.
 */
final class KernelChoice {
  /** Entries of matrices that take about as long to pass over as the warm-up does. */
  private static final long WORTH_A_WARM_UP = 1L << 30;

  private static final int MOST_RACES = 500;
  private static final int WINS_IN_A_ROW = 5;
  private static final long PAUSE_NANOSECONDS = 10_000_000;

  /** Short and long rows, with and without a tail, so that the JIT meets every branch. */
  private static final int[] WIDTHS = {3, 16, 50, 203};

  private static final Kernels PLAIN = new PlainKernels();
  private static final AtomicLong work = new AtomicLong();
  private static volatile Kernels current = PLAIN;

  private KernelChoice() {}

  /** Returns the kernels for a pass over so many entries. */
  static Kernels forPass(long entries) {
    long before = work.getAndAdd(entries);
    if (before < WORTH_A_WARM_UP && before + entries >= WORTH_A_WARM_UP) {
      Thread thread = new Thread(() -> current = faster(), "inexp-kernel-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return current;
  }

  private static Kernels faster() {
    Kernels vector;
    try {
      vector = new VectorKernels();
    } catch (LinkageError outOfReach) {
      return PLAIN;
    }
    int wins = 0;
    for (int race = 0; race < MOST_RACES && wins < WINS_IN_A_ROW; race++) {
      wins = time(vector) < time(PLAIN) ? wins + 1 : 0;
      // The compiler needs the core more than the next race does.
      LockSupport.parkNanos(PAUSE_NANOSECONDS);
    }
    return wins == WINS_IN_A_ROW ? vector : PLAIN;
  }

  private static long time(Kernels kernels) {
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
}
