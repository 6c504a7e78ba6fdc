package org.inexp.plugin.jvm;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.core.internal.linalg.Kernels;

/**
 * Starts with the plain kernels, and changes to the Vector API once that pays. Until the JIT has
 * compiled them the vector kernels are a hundred times slower, and on some JVMs and processors they
 * stay so. They are therefore warmed up aside, and adopted only when they have been seen to win.
 */
public final class KernelWarmUp {
  /** Entries of matrices that take about as long to pass over as the warm-up does. */
  static final long WORTH_A_WARM_UP = 1L << 30;

  private static final int MOST_RACES = 500;
  private static final int WINS_IN_A_ROW = 5;
  private static final long PAUSE_NANOSECONDS = 10_000_000;

  /** Short and long rows, with and without a tail, so that the JIT meets every branch. */
  private static final int[] WIDTHS = {3, 16, 50, 203};

  private static final AtomicLong work = new AtomicLong();
  private static volatile Kernels current = Kernels.PLAIN;

  private KernelWarmUp() {}

  /** Lets this JVM's dense matrices change kernels. A short run loads and starts nothing more. */
  public static void install() {
    KernelChoice.delegateTo(KernelWarmUp::forPass);
  }

  private static Kernels forPass(long entries) {
    long before = work.getAndAdd(entries);
    if (before < WORTH_A_WARM_UP && before + entries >= WORTH_A_WARM_UP) {
      Thread thread = new Thread(KernelWarmUp::warmUp, "inexp-kernel-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return current;
  }

  private static void warmUp() {
    try {
      current = faster(new VectorKernels(), Kernels.PLAIN);
    } catch (LinkageError outOfReach) {
      // The plain kernels give the same results.
    }
  }

  /** Returns the challenger if it comes to win several races in a row, and else the holder. */
  static Kernels faster(Kernels challenger, Kernels holder) {
    int wins = 0;
    for (int race = 0; race < MOST_RACES && wins < WINS_IN_A_ROW; race++) {
      wins = time(challenger) < time(holder) ? wins + 1 : 0;
      // The compiler needs the core more than the next race does.
      LockSupport.parkNanos(PAUSE_NANOSECONDS);
    }
    return wins == WINS_IN_A_ROW ? challenger : holder;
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
