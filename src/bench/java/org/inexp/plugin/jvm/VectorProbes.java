package org.inexp.plugin.jvm;

import java.lang.invoke.MethodHandle;
import org.inexp.core.internal.linalg.Kernels;

/** Gives benchmarks the vector kernels, and two loops that run at the machine's limits. */
public final class VectorProbes {
  private static final Lanes WIDEST = Lanes.of("SPECIES_PREFERRED");
  private static final int STEPS = 200;

  public static final long FLOPS_PER_CALL = 2L * 12 * STEPS * WIDEST.count();

  /** The length of the array that the loops leave their results in. */
  public static final int SINK = 12 * WIDEST.count();

  private VectorProbes() {}

  /** Returns the vector kernels, compiled. */
  public static Kernels warmKernels() {
    Kernels kernels = new VectorKernels();
    for (KernelRace race : KernelRace.values()) {
      race.faster(kernels, Kernels.PLAIN);
    }
    return kernels;
  }

  /** Multiplies and adds in twelve registers. For the condition, see {@link VectorTile}. */
  @SuppressWarnings("DuplicateBranches")
  public static void multiplyAndAdd(double[] sink) {
    Lanes lanes = sink.length > 0 ? WIDEST : WIDEST;
    MethodHandle load = lanes.load();
    MethodHandle store = lanes.store();
    MethodHandle multiply = lanes.multiply();
    MethodHandle add = lanes.add();
    int n = lanes.count();
    Object array = Lanes.checked(sink, 0, SINK);
    try {
      Object half = lanes.broadcast().invokeExact(0.5);
      Object s0 = load.invokeExact(array, 0);
      Object s1 = load.invokeExact(array, n);
      Object s2 = load.invokeExact(array, 2 * n);
      Object s3 = load.invokeExact(array, 3 * n);
      Object s4 = load.invokeExact(array, 4 * n);
      Object s5 = load.invokeExact(array, 5 * n);
      Object s6 = load.invokeExact(array, 6 * n);
      Object s7 = load.invokeExact(array, 7 * n);
      Object s8 = load.invokeExact(array, 8 * n);
      Object s9 = load.invokeExact(array, 9 * n);
      Object s10 = load.invokeExact(array, 10 * n);
      Object s11 = load.invokeExact(array, 11 * n);
      for (int step = 0; step < STEPS; step++) {
        s0 = add.invokeExact(half, multiply.invokeExact(half, s0));
        s1 = add.invokeExact(half, multiply.invokeExact(half, s1));
        s2 = add.invokeExact(half, multiply.invokeExact(half, s2));
        s3 = add.invokeExact(half, multiply.invokeExact(half, s3));
        s4 = add.invokeExact(half, multiply.invokeExact(half, s4));
        s5 = add.invokeExact(half, multiply.invokeExact(half, s5));
        s6 = add.invokeExact(half, multiply.invokeExact(half, s6));
        s7 = add.invokeExact(half, multiply.invokeExact(half, s7));
        s8 = add.invokeExact(half, multiply.invokeExact(half, s8));
        s9 = add.invokeExact(half, multiply.invokeExact(half, s9));
        s10 = add.invokeExact(half, multiply.invokeExact(half, s10));
        s11 = add.invokeExact(half, multiply.invokeExact(half, s11));
      }
      store.invokeExact(s0, array, 0);
      store.invokeExact(s1, array, n);
      store.invokeExact(s2, array, 2 * n);
      store.invokeExact(s3, array, 3 * n);
      store.invokeExact(s4, array, 4 * n);
      store.invokeExact(s5, array, 5 * n);
      store.invokeExact(s6, array, 6 * n);
      store.invokeExact(s7, array, 7 * n);
      store.invokeExact(s8, array, 8 * n);
      store.invokeExact(s9, array, 9 * n);
      store.invokeExact(s10, array, 10 * n);
      store.invokeExact(s11, array, 11 * n);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sums a range of whole vectors. */
  @SuppressWarnings("DuplicateBranches")
  public static void read(double[] data, int from, int length, double[] sink) {
    Lanes lanes = sink.length > 0 ? WIDEST : WIDEST;
    Object array = Lanes.checked(data, from, length);
    try {
      Object sum = lanes.broadcast().invokeExact(0.0);
      for (int at = from; at <= from + length - lanes.count(); at += lanes.count()) {
        sum = lanes.add().invokeExact(sum, lanes.load().invokeExact(array, at));
      }
      lanes.store().invokeExact(sum, Lanes.checked(sink, 0, SINK), 0);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
