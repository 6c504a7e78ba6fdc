package org.inexp.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Sets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The oracles of the matrix sets, on directions that differ by a tenth, as a solver's do. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class OracleBenchmark {
  private static final int DIRECTIONS = 32;

  private final double[][] large = directions(200 * 200);
  private final double[][] small = directions(60 * 60);
  private final LinearOracle birkhoff = Sets.birkhoff(200).linearOracle().orElseThrow();
  private final ConvexSet ball = Sets.nuclearBall(60, 60, 10);
  private final LinearOracle ballOracle = ball.linearOracle().orElseThrow();
  private final Projection ballProjection = ball.projection().orElseThrow();
  private int calls;

  @Benchmark
  public Vertex birkhoff200() {
    return birkhoff.minimize(large[calls++ % DIRECTIONS]);
  }

  @Benchmark
  public Vertex nuclearOracle60() {
    return ballOracle.minimize(small[calls++ % DIRECTIONS]);
  }

  @Benchmark
  public double[] nuclearProjection60() {
    return ballProjection.project(small[calls++ % DIRECTIONS]);
  }

  private static double[][] directions(int n) {
    Random random = new Random(1);
    double[] base = random.doubles(n, -1, 1).toArray();
    double[][] directions = new double[DIRECTIONS][];
    Arrays.setAll(directions, k -> Vectors.plus(base, 0.1, random.doubles(n, -1, 1).toArray()));
    return directions;
  }
}
