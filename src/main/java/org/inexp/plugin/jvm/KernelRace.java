package org.inexp.plugin.jvm;

import java.util.concurrent.locks.LockSupport;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.Panel;

/**
 * Times two sets of kernels at one kind of work, on a sample in which the JIT meets every branch.
 */
enum KernelRace {
  PASSES,
  PRODUCTS;

  private static final int MOST_RACES = 2000;
  private static final int WINS_IN_A_ROW = 3;
  private static final int PRACTICE_ROUNDS = 12;
  private static final long PAUSE_NANOSECONDS = 2_000_000;

  /** Short and long rows, with and without a tail. */
  private static final int[] WIDTHS = {3, 16, 50, 203};

  /** Runs kernels often enough for the JIT to take them up. */
  void practise(Kernels kernels) {
    for (int round = 0; round < PRACTICE_ROUNDS; round++) {
      time(kernels, true);
    }
  }

  /** Returns the challenger if it comes to win several races in a row, and else the holder. */
  Kernels faster(Kernels challenger, Kernels holder) {
    int wins = 0;
    for (int race = 0; race < MOST_RACES && wins < WINS_IN_A_ROW; race++) {
      // Kernels that are not yet compiled would take long over the full sample.
      boolean full = wins > 0;
      wins = time(challenger, full) < time(holder, full) ? wins + 1 : 0;
      if (wins == 0) {
        // The compiler needs the core more than the next race does.
        LockSupport.parkNanos(PAUSE_NANOSECONDS);
      }
    }
    return wins == WINS_IN_A_ROW ? challenger : holder;
  }

  private long time(Kernels kernels, boolean full) {
    return this == PASSES ? timePasses(kernels, full) : timeProducts(kernels, full);
  }

  private static long timePasses(Kernels kernels, boolean full) {
    long elapsed = 0;
    for (int width : WIDTHS) {
      double[] matrix = new double[4 * width];
      double[] x = new double[width];
      double[] products = new double[4];
      int[] starts = {0, width, 2 * width, 3 * width};
      // After a pause the caches are cold, so the first run does not count.
      kernels.fourProducts(matrix, 0, x, products, 0);
      kernels.addFour(matrix, starts, products, x);
      long began = System.nanoTime();
      for (int repeat = 0; repeat < (full ? 50 : 4); repeat++) {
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
    kernels.addLowerProduct(target, panel, panel, depth, size - 4, size, 0);
    long began = System.nanoTime();
    kernels.addLowerProduct(target, panel, panel, depth, size - 8, size, 0);
    return System.nanoTime() - began;
  }
}
