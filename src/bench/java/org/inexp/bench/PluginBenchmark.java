package org.inexp.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.internal.repeat.Subresult;
import org.inexp.plugin.PluginHost;
import org.inexp.plugin.PluginSession;
import org.inexp.plugin.PluginSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A warmed-up plugin's objective, ‖x − b‖₁ at n = 1,000, beside the same loop in Java. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PluginBenchmark {
  private static final int N = 1000;
  private static final String PLUGIN =
      """
      const b = Float64Array.from({length: 1000}, (_, i) => i / 1000);
      export function objective(x) {
        let sum = 0;
        for (let i = 0; i < x.length; i++) sum += Math.abs(x[i] - b[i]);
        return sum;
      }
      export const subgradient = x => x.map((v, i) => Math.sign(v - b[i]));
      """;

  private final double[] x = new Random(1).doubles(N).toArray();
  private final double[] b = new double[N];
  private final PluginSession session = new PluginSession(new Control());
  private Objective objective;

  @Setup
  public void load() {
    Arrays.setAll(b, i -> i / (double) N);
    PluginSource source = new PluginSource(Path.of("distance.js"), PLUGIN, Map.of(), Path.of(""));
    objective = session.load(source, new NoFiles()).objective(N);
    if (plugin() != java()) {
      throw new IllegalStateException("The two loops differ.");
    }
  }

  @TearDown
  public void close() {
    session.close();
  }

  @Benchmark
  public double plugin() {
    return objective.value(x);
  }

  @Benchmark
  public double java() {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += Math.abs(x[i] - b[i]);
    }
    return sum;
  }

  private static final class NoFiles implements PluginHost {
    @Override
    public String readText(Path file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double[][] readMatrix(Path file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public ConvexSet buildSet(
        Map<String, Object> description, OptionalInt dimension, Function<String, Path> files) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Subresult solve(Object problem, Function<String, Path> files, Control inner) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void log(String line) {
      System.out.println(line);
    }
  }
}
