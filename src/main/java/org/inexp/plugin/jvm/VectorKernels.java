package org.inexp.plugin.jvm;

import java.lang.invoke.MethodHandle;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.Panel;
import org.inexp.core.internal.linalg.PlainKernels;

/**
 * The kernels on the Vector API. A helper method that took a vector would box it. This class fails
 * to load where the API is out of reach.
 */
final class VectorKernels implements Kernels {
  /** A pass waits for memory, and its plain kernels have four sums to a row. */
  private static final Lanes FOUR = Lanes.of("SPECIES_256");

  private static final MethodHandle LOAD = FOUR.load();
  private static final MethodHandle BROADCAST = FOUR.broadcast();
  private static final MethodHandle STORE = FOUR.store();
  private static final MethodHandle MULTIPLY = FOUR.multiply();
  private static final MethodHandle ADD = FOUR.add();

  /**
   * So much of the right panel stays in the second cache, while the target is read along its rows.
   */
  private static final int COLUMNS_PER_BLOCK = 512;

  @Override
  public void fourProducts(double[] a, int start, double[] x, double[] target, int at) {
    int n = x.length;
    Object rows = Lanes.checked(a, start, 4 * n);
    Object lanes = Lanes.checked(target, at, 4);
    try {
      Object s0 = BROADCAST.invokeExact(0.0);
      Object s1 = s0;
      Object s2 = s0;
      Object s3 = s0;
      for (int j = 0; j < (n & ~3); j += 4) {
        Object entries = LOAD.invokeExact((Object) x, j);
        s0 = ADD.invokeExact(s0, MULTIPLY.invokeExact(entries, LOAD.invokeExact(rows, start + j)));
        s1 =
            ADD.invokeExact(
                s1, MULTIPLY.invokeExact(entries, LOAD.invokeExact(rows, start + n + j)));
        s2 =
            ADD.invokeExact(
                s2, MULTIPLY.invokeExact(entries, LOAD.invokeExact(rows, start + 2 * n + j)));
        s3 =
            ADD.invokeExact(
                s3, MULTIPLY.invokeExact(entries, LOAD.invokeExact(rows, start + 3 * n + j)));
      }
      // The API's own sum of lanes has no fixed order. So they are summed by way of the target.
      STORE.invokeExact(s0, lanes, at);
      double p0 = total(target, at);
      STORE.invokeExact(s1, lanes, at);
      double p1 = total(target, at);
      STORE.invokeExact(s2, lanes, at);
      double p2 = total(target, at);
      STORE.invokeExact(s3, lanes, at);
      double p3 = total(target, at);

      target[at] = PlainKernels.withTail(p0, a, start, x);
      target[at + 1] = PlainKernels.withTail(p1, a, start + n, x);
      target[at + 2] = PlainKernels.withTail(p2, a, start + 2 * n, x);
      target[at + 3] = PlainKernels.withTail(p3, a, start + 3 * n, x);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void addFour(double[] a, int[] starts, double[] weights, double[] target) {
    int r0 = starts[0];
    int r1 = starts[1];
    int r2 = starts[2];
    int r3 = starts[3];
    int end = target.length & ~3;
    Object rows = a;
    for (int start : starts) {
      Lanes.checked(a, start, end);
    }
    try {
      Object w0 = BROADCAST.invokeExact(weights[0]);
      Object w1 = BROADCAST.invokeExact(weights[1]);
      Object w2 = BROADCAST.invokeExact(weights[2]);
      Object w3 = BROADCAST.invokeExact(weights[3]);
      for (int j = 0; j < end; j += 4) {
        Object sum = LOAD.invokeExact((Object) target, j);
        sum = ADD.invokeExact(sum, MULTIPLY.invokeExact(w0, LOAD.invokeExact(rows, r0 + j)));
        sum = ADD.invokeExact(sum, MULTIPLY.invokeExact(w1, LOAD.invokeExact(rows, r1 + j)));
        sum = ADD.invokeExact(sum, MULTIPLY.invokeExact(w2, LOAD.invokeExact(rows, r2 + j)));
        sum = ADD.invokeExact(sum, MULTIPLY.invokeExact(w3, LOAD.invokeExact(rows, r3 + j)));
        STORE.invokeExact(sum, (Object) target, j);
      }

    } catch (Throwable e) {
      throw unchecked(e);
    }
    PlainKernels.addFourFrom(end, a, starts, weights, target);
  }

  @Override
  public void addLowerProduct(
      double[][] target, Panel left, Panel right, int depth, int top, int end, int firstColumn) {
    if (depth == 0) {
      return;
    }
    int tiledEnd = end & ~3;
    try {
      for (int block = firstColumn; block < tiledEnd; block += COLUMNS_PER_BLOCK) {
        for (int i = Math.max(top, block); i < tiledEnd; i += 4) {
          int blockEnd = Math.min(block + COLUMNS_PER_BLOCK, i + 4);
          for (int j = block; j < blockEnd; j += VectorTile.COLUMNS) {
            VectorTile.add(target, left, right, depth, i, j);
          }
        }
      }
    } catch (Throwable e) {
      throw unchecked(e);
    }
    PLAIN.addLowerProduct(target, left, right, depth, tiledEnd, end, firstColumn);
  }

  private static double total(double[] lanes, int at) {
    return (lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]);
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return new IllegalStateException(thrown);
  }
}
