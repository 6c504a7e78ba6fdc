package org.inexp.plugin.jvm;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.PlainKernels;

/**
 * The kernels on four lanes of the Vector API. That API is incubating: naming it in source makes
 * javac warn, and ties the class to one JDK. So it is reached through constant method handles,
 * which the JIT inlines. A helper method that took a vector would box it. This class fails to load
 * where the API is out of reach.
 */
final class VectorKernels implements Kernels {
  private static final String MODULE = "jdk.incubator.vector";

  private static final int BAND = Integer.getInteger("band", 32);
  private static final MethodHandle LOAD;
  private static final MethodHandle BROADCAST;
  private static final MethodHandle STORE;

  /** (array, at, factor, sum) → array[at…]·factor + sum, rounded twice as plain Java does. */
  private static final MethodHandle MULTIPLY_ADD;

  static {
    try {
      Module module = LateModules.ofJdk(MODULE);
      Class<?> doubles = Class.forName(module, MODULE + ".DoubleVector");
      Class<?> vector = Class.forName(module, MODULE + ".Vector");
      Class<?> species = Class.forName(module, MODULE + ".VectorSpecies");
      Object fourLanes = doubles.getField("SPECIES_256").get(null);
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      MethodType load = methodType(doubles, species, double[].class, int.class);
      MethodType broadcast = methodType(doubles, species, double.class);
      MethodType store = methodType(void.class, double[].class, int.class);
      MethodType binary = methodType(doubles, vector);
      LOAD =
          lookup
              .findStatic(doubles, "fromArray", load)
              .bindTo(fourLanes)
              .asType(methodType(Object.class, double[].class, int.class));
      BROADCAST = erased(lookup.findStatic(doubles, "broadcast", broadcast).bindTo(fourLanes));
      STORE =
          lookup
              .findVirtual(doubles, "intoArray", store)
              .asType(store.insertParameterTypes(0, Object.class));
      MethodHandle multiply = erased(lookup.findVirtual(doubles, "mul", binary));
      MethodHandle add = erased(lookup.findVirtual(doubles, "add", binary));
      MULTIPLY_ADD = collectArguments(add, 0, collectArguments(multiply, 0, LOAD));

    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The Vector API is out of reach.", e);
    }
  }

  private static MethodHandle erased(MethodHandle handle) {
    return handle.asType(handle.type().erase());
  }

  @Override
  public void fourProducts(double[] a, int start, double[] x, double[] target, int at) {
    int n = x.length;
    try {
      Object s0 = BROADCAST.invokeExact(0.0);
      Object s1 = s0;
      Object s2 = s0;
      Object s3 = s0;
      for (int j = 0; j < (n & ~3); j += 4) {
        Object entries = LOAD.invokeExact(x, j);
        s0 = MULTIPLY_ADD.invokeExact(a, start + j, entries, s0);
        s1 = MULTIPLY_ADD.invokeExact(a, start + n + j, entries, s1);
        s2 = MULTIPLY_ADD.invokeExact(a, start + 2 * n + j, entries, s2);
        s3 = MULTIPLY_ADD.invokeExact(a, start + 3 * n + j, entries, s3);
      }
      // The API's own sum of lanes has no fixed order. So they are summed by way of the target.
      STORE.invokeExact(s0, target, at);
      double p0 = total(target, at);
      STORE.invokeExact(s1, target, at);
      double p1 = total(target, at);
      STORE.invokeExact(s2, target, at);
      double p2 = total(target, at);
      STORE.invokeExact(s3, target, at);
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
    try {
      Object w0 = BROADCAST.invokeExact(weights[0]);
      Object w1 = BROADCAST.invokeExact(weights[1]);
      Object w2 = BROADCAST.invokeExact(weights[2]);
      Object w3 = BROADCAST.invokeExact(weights[3]);
      for (int j = 0; j < end; j += 4) {
        Object sum = LOAD.invokeExact(target, j);
        sum = MULTIPLY_ADD.invokeExact(a, r0 + j, w0, sum);
        sum = MULTIPLY_ADD.invokeExact(a, r1 + j, w1, sum);
        sum = MULTIPLY_ADD.invokeExact(a, r2 + j, w2, sum);
        sum = MULTIPLY_ADD.invokeExact(a, r3 + j, w3, sum);
        STORE.invokeExact(sum, target, j);
      }

    } catch (Throwable e) {
      throw unchecked(e);
    }
    PlainKernels.addFourFrom(end, a, starts, weights, target);
  }

  @Override
  public void addLowerProduct(
      double[][] target, double[][] left, double[][] right, int depth, int top, int end, int firstColumn) {
    int tiledEnd = end & ~3;
    try {
      for (int band = top; band < tiledEnd; band += BAND) {
        int bandEnd = Math.min(band + BAND, tiledEnd);
        for (int j = firstColumn; j < bandEnd; j += VectorTile.COLUMNS) {
          for (int i = Math.max(band, j); i < bandEnd; i += 4) {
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
