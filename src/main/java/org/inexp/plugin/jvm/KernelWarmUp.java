package org.inexp.plugin.jvm;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.core.internal.linalg.Kernels;

/**
 * Starts with the plain kernels, and changes to the Vector API once that pays. Until the JIT has
 * compiled them the vector kernels are a hundred times slower, and on some JVMs and processors they
 * stay so. They are therefore warmed up aside, and adopted only when they have been seen to win.
 */
public final class KernelWarmUp implements KernelChoice.Chooser, Runnable {
  /** In mid-run the warm-up takes a core from the work, so there must be much of that. */
  private static final long ENTRIES_WORTH_A_WARM_UP = 1L << 30;

  /** A product of so many operations gains as much as a pass over one entry. */
  private static final long FLOPS_PER_ENTRY = 2;

  /** While a matrix is read a core is idle, so there a much smaller one is worth it. */
  private static final long ENTRIES_WORTH_AN_EARLY_WARM_UP = 200_000;

  private final AtomicLong work = new AtomicLong();
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile Kernels forPasses = Kernels.PLAIN;
  private volatile Kernels forProducts = Kernels.PLAIN;

  private KernelWarmUp() {}

  /** Lets this JVM's dense matrices change kernels. A small run loads and starts nothing more. */
  public static void install() {
    KernelChoice.delegateTo(new KernelWarmUp());
  }

  @Override
  public void expect(int rows, int columns) {
    if ((long) rows * columns >= ENTRIES_WORTH_AN_EARLY_WARM_UP) {
      start();
    }
  }

  @Override
  public Kernels forPass(long entries) {
    count(entries);
    return forPasses;
  }

  @Override
  public Kernels forProduct(long flops) {
    count(flops / FLOPS_PER_ENTRY);
    return forProducts;
  }

  private void count(long entries) {
    if (!started.get() && work.addAndGet(entries) >= ENTRIES_WORTH_A_WARM_UP) {
      start();
    }
  }

  private void start() {
    if (!started.getAndSet(true)) {
      Thread thread = new Thread(this, "inexp-kernel-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    // The JIT compiles the plain kernels while the API loads. Slow ones would be too easy to beat.
    KernelRace.PRODUCTS.practise(Kernels.PLAIN);
    KernelRace.PASSES.practise(Kernels.PLAIN);
    try {
      Kernels vector = new VectorKernels();
      forProducts = KernelRace.PRODUCTS.faster(vector, Kernels.PLAIN);
      forPasses = KernelRace.PASSES.faster(vector, Kernels.PLAIN);
    } catch (LinkageError outOfReach) {
      // The plain kernels give the same results.
    }
  }
}
