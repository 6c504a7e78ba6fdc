package org.inexp.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;
import org.inexp.core.Objective;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.DenseLdl;
import org.inexp.core.internal.linalg.Gram;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.SymmetricMatrix;
import org.inexp.core.objective.Objectives;
import org.inexp.plugin.jvm.VectorProbes;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.LDL;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/**
 * The dense kernels, warm, beside the libraries' routines and the machine's limits on all cores.
 * Each rate is from the best run in half a second. AᵀDA counts as mn² operations and a
 * factorisation as n³/3, whatever a routine does.
 */
public final class KernelBenchmark {
  private static final long NANOSECONDS_PER_RATE = 500_000_000;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int READ_AT_ONCE = 2000;

  private record Always(Kernels kernels) implements KernelChoice.Chooser {
    @Override
    public Kernels forPass(long entries) {
      return kernels;
    }

    @Override
    public Kernels forProduct(long flops) {
      return kernels;
    }
  }

  private record Routine(String name, Runnable work) {}

  private final Random random = new Random(1);
  private final Kernels vector = VectorProbes.warmKernels();
  private final double peak = peakGigaflops();

  private KernelBenchmark() {}

  public static void main(String[] arguments) {
    KernelBenchmark benchmark = new KernelBenchmark();
    benchmark.passes(2_500, 400);
    benchmark.passes(20_000, 200);
    benchmark.gram(15_000, 100);
    benchmark.gram(10_000, 400);
    benchmark.gram(1_000, 1_000);
    for (int size : new int[] {530, 1_002, 2_000}) {
      benchmark.factorisation(size);
    }
  }

  private void passes(int rows, int columns) {
    DMatrixRMaj a = matrix(rows, columns);
    DMatrixRMaj x = matrix(columns, 1);
    DMatrixRMaj w = matrix(rows, 1);
    DataMatrix ours = DataMatrix.wrap(a);
    Objective norm = Objectives.norm(1, a, w.data);
    double limit = streamingGigabytes(a.data);
    double bytes = 8.0 * rows * columns;
    String size = ", %d×%d, GB/s".formatted(rows, columns);
    compare(
        "Ax" + size,
        bytes,
        limit,
        () -> ours.times(x.data),
        new Routine("EJML", () -> CommonOps_DDRM.mult(a, x, null)));
    compare(
        "Aᵀw" + size,
        bytes,
        limit,
        () -> ours.transposeTimes(w.data),
        new Routine("EJML", () -> CommonOps_DDRM.multTransA(a, w, null)));
    compare(
        "‖Ax − b‖₁ with a subgradient" + size,
        bytes,
        limit,
        () -> norm.evaluate(x.data, 0),
        new Routine("EJML", () -> subgradientByEjml(a, x, w)));
  }

  private static void subgradientByEjml(DMatrixRMaj a, DMatrixRMaj x, DMatrixRMaj b) {
    DMatrixRMaj signs = CommonOps_DDRM.mult(a, x, null);
    Arrays.setAll(signs.data, i -> Math.signum(signs.data[i] - b.data[i]));
    CommonOps_DDRM.multTransA(a, signs, null);
  }

  /** The libraries are spared D. */
  private void gram(int rows, int columns) {
    DMatrixRMaj a = matrix(rows, columns);
    R064Store store = storeOf(a);
    double[] diagonal = random.doubles(rows).toArray();
    Gram gram = new Gram(DataMatrix.wrap(a));
    SymmetricMatrix target = new SymmetricMatrix(columns);
    compare(
        "AᵀDA, %d×%d, GFLOP/s".formatted(rows, columns),
        (double) rows * columns * columns,
        peak,
        () -> gram.addTo(target, diagonal),
        new Routine("EJML multInner", () -> CommonOps_DDRM.multInner(a, null)),
        new Routine("EJML MT", () -> CommonOps_MT_DDRM.multTransA(a, a, null)),
        new Routine("ojAlgo", () -> store.transpose().multiply(store)));
  }

  /** Each routine's time includes copying the matrix in. */
  private void factorisation(int size) {
    DMatrixRMaj a = matrix(size, size);
    CommonOps_DDRM.addEquals(a, CommonOps_DDRM.transpose(a, null));
    CommonOps_DDRM.addEquals(a, size, CommonOps_DDRM.identity(size));
    R064Store store = storeOf(a);
    SymmetricMatrix storage = new SymmetricMatrix(size);
    compare(
        "factorisation, %d, GFLOP/s".formatted(size),
        Math.pow(size, 3) / 3,
        peak,
        () -> factorise(a, storage),
        new Routine(
            "EJML Cholesky", () -> DecompositionFactory_DDRM.chol(size, true).decompose(a.copy())),
        new Routine(
            "EJML MT", () -> DecompositionFactory_MT_DDRM.chol(size, true).decompose(a.copy())),
        new Routine("ojAlgo Cholesky", () -> Cholesky.R064.make(store).decompose(store)),
        new Routine("ojAlgo LDL", () -> LDL.R064.make(store).decompose(store)));
  }

  private static void factorise(DMatrixRMaj a, SymmetricMatrix storage) {
    storage.clear();
    for (int i = 0; i < a.numRows; i++) {
      for (int j = 0; j <= i; j++) {
        storage.add(i, j, a.unsafe_get(i, j));
      }
    }
    double[] terms = new double[a.numRows];
    Arrays.setAll(terms, i -> a.get(i, i));
    DenseLdl.of(storage, new boolean[a.numRows], terms);
  }

  private void compare(String job, double amount, double limit, Runnable ours, Routine... others) {
    System.out.printf("%s: limit %.0f", job, limit);
    KernelChoice.delegateTo(new Always(Kernels.PLAIN));
    print("plain", rate(amount, ours), limit);
    KernelChoice.delegateTo(new Always(vector));
    print("vector", rate(amount, ours), limit);
    for (Routine other : others) {
      print(other.name(), rate(amount, other.work()), limit);
    }
    System.out.println();
  }

  private static void print(String name, double rate, double limit) {
    System.out.printf("; %s %.1f (%.0f%%)", name, rate, 100 * rate / limit);
  }

  private static double peakGigaflops() {
    int calls = 5000;
    Runnable loop =
        () -> {
          double[] sink = new double[VectorProbes.SINK];
          for (int call = 0; call < calls; call++) {
            VectorProbes.multiplyAndAdd(sink);
          }
        };
    return warmRate(
        (double) CORES * calls * VectorProbes.FLOPS_PER_CALL,
        () -> IntStream.range(0, CORES).parallel().forEach(core -> loop.run()));
  }

  /** The array is the matrix itself, so that the caches hold as much of it as in a product. */
  private static double streamingGigabytes(double[] data) {
    int share = data.length / CORES / READ_AT_ONCE * READ_AT_ONCE;
    return warmRate(
        8.0 * share * CORES,
        () ->
            IntStream.range(0, CORES).parallel().forEach(core -> read(data, core * share, share)));
  }

  private static void read(double[] data, int from, int length) {
    double[] sink = new double[VectorProbes.SINK];
    for (int at = from; at < from + length; at += READ_AT_ONCE) {
      VectorProbes.read(data, at, READ_AT_ONCE, sink);
    }
  }

  private static double warmRate(double amount, Runnable work) {
    return IntStream.range(0, 4).mapToDouble(round -> rate(amount, work)).max().orElseThrow();
  }

  /** Returns the amount per nanosecond. */
  private static double rate(double amount, Runnable work) {
    long best = Long.MAX_VALUE;
    long end = System.nanoTime() + NANOSECONDS_PER_RATE;
    for (int run = 0; run < 2 || System.nanoTime() < end; run++) {
      long began = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - began);
    }
    return amount / best;
  }

  private static R064Store storeOf(DMatrixRMaj a) {
    return R064Store.FACTORY.copy(RawStore.wrap(a.get2DData()));
  }

  private DMatrixRMaj matrix(int rows, int columns) {
    return DMatrixRMaj.wrap(rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
  }
}
