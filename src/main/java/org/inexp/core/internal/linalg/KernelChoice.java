package org.inexp.core.internal.linalg;

import java.util.function.LongFunction;

/** The kernels that dense matrices use: the plain ones, unless the application offers others. */
public final class KernelChoice {
  private static volatile LongFunction<Kernels> chooser = entries -> Kernels.PLAIN;

  private KernelChoice() {}

  /** Sets the function that is asked before each pass, with the number of entries in it. */
  public static void delegateTo(LongFunction<Kernels> value) {
    chooser = value;
  }

  public static Kernels forPass(long entries) {
    return chooser.apply(entries);
  }
}
