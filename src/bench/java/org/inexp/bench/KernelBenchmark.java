package org.inexp.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.objective.Objectives;
import org.inexp.plugin.jvm.KernelWarmUp;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The value and a subgradient of ‖Ax − b‖₁: by EJML, by the plain kernels, by the Vector API. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  private static final int COLUMNS = 200;

  /** The smallest matrix stays in the cache and on one thread. */
  @Param({"500", "20000", "200000"})
  public int rows;

  private DMatrixRMaj a;
  private DMatrixRMaj b;
  private DMatrixRMaj x;
  private Objective objective;

  @Setup
  public void generate() {
    KernelWarmUp.install();
    Random random = new Random(1);
    a = DMatrixRMaj.wrap(rows, COLUMNS, random.doubles((long) rows * COLUMNS, -1, 1).toArray());
    b = new DMatrixRMaj(random.doubles(rows, -1, 1).toArray());
    x = new DMatrixRMaj(random.doubles(COLUMNS, -1, 1).toArray());
    objective = Objectives.norm(1, a, b.data);
  }

  @Benchmark
  public DMatrixRMaj ejml() {
    DMatrixRMaj signs = CommonOps_DDRM.mult(a, x, null);
    for (int i = 0; i < rows; i++) {
      signs.data[i] = Math.signum(signs.data[i] - b.data[i]);
    }
    return CommonOps_DDRM.multTransA(a, signs, null);
  }

  /** Without the launchers' options the Vector API is out of reach. */
  @Benchmark
  @Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
  public Evaluation plain() {
    return objective.evaluate(x.data, 0);
  }

  @Benchmark
  public Evaluation vector() {
    return objective.evaluate(x.data, 0);
  }
}
