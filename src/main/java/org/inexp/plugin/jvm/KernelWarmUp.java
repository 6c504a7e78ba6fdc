package org.inexp.plugin.jvm;

import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.core.internal.linalg.Kernels;

/**
 * Starts with the plain kernels, and changes to the Vector API once that pays. Until the JIT has
 * compiled them the vector kernels are a hundred times slower, and on some JVMs and processors they
 * stay so. They are therefore warmed up aside, and adopted only when they have been seen to win.
 */
public final class KernelWarmUp implements KernelChoice.Chooser {
  /** Entries of matrices that take about as long to pass over as the warm-up does. */
  static final long ENTRIES_WORTH_A_WARM_UP = 1L << 30;

  static final long FLOPS_WORTH_A_WARM_UP = 1L << 27;

  private static final long GRAM_FLOPS_WORTH_AN_EARLY_WARM_UP = 1L << 25;

  private final KernelTrial passes =
      new KernelTrial(KernelTrial.Course.PASSES, ENTRIES_WORTH_A_WARM_UP);
  private final KernelTrial products =
      new KernelTrial(KernelTrial.Course.PRODUCTS, FLOPS_WORTH_A_WARM_UP);

  private KernelWarmUp() {}

  /** Lets this JVM's dense matrices change kernels. A short run loads and starts nothing more. */
  public static void install() {
    KernelChoice.delegateTo(new KernelWarmUp());
  }

  /** While a matrix is read the other cores are idle, so a warm-up costs least then. */
  @Override
  public void expect(int rows, int columns) {
    if ((long) rows * columns * Math.min(rows, columns) >= GRAM_FLOPS_WORTH_AN_EARLY_WARM_UP) {
      products.start();
    }
  }

  @Override
  public Kernels forPass(long entries) {
    return passes.choose(entries);
  }

  @Override
  public Kernels forProduct(long flops) {
    return products.choose(flops);
  }
}
