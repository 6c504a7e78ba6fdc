package org.inexp.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Control;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Solver;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.inexp.input.ProblemLoader;
import org.inexp.plugin.PluginSession;

/**
 * What a call of {@code inexp.solve} costs, on a transportation problem with new supplies and
 * demands each time, beside a new solver for each of the same LPs in Java. Then what a sum of many
 * sparse terms costs. The arguments are the seconds for each figure, and numbers of depots.
 */
public final class SubproblemBenchmark {
  private static final String TRANSPORT =
      """
      const depots = inexp.param("depots", 3), shops = 2 * depots, roads = depots * shops;
      const c = Array.from({length: roads}, (_, k) => -10 - ((k * k * 37 + 11 * k) % 101) / 10);
      const A = Array.from({length: depots + shops}, (_, row) =>
        c.map((_, k) => (Math.floor(k / shops) === row || depots + (k % shops) === row ? 1 : 0)));
      export const dimension = depots + shops, subgradient = b => b;
      export const objective = b =>
        inexp.solve({objective: {type: "linear", c}, set: {type: "polytope", A, b, lower: 0}}).objective;
      """;
  private static final int TERMS = 5000;
  private static final String SPARSE =
      """
      export const dimension = 5000;
      export const terms = Array.from({length: dimension}, (_, i) => ({
        objective: x => Math.abs(x[i] - x[(i + 1) % dimension]),
        subgradient(x) {
          const next = (i + 1) % dimension, sign = Math.sign(x[i] - x[next]);
          return {indices: [i, next], values: [sign, -sign]};
        },
      }));
      """;

  /** The clock is the calling thread's, so that other work on the machine does not count. */
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private SubproblemBenchmark() {}

  /** Prints a line for each size, and one for the terms. */
  public static void main(String[] arguments) throws IOException {
    double seconds = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 10;
    int[] sizes =
        arguments.length > 1
            ? Arrays.stream(arguments).skip(1).mapToInt(Integer::parseInt).toArray()
            : new int[] {3, 10, 30};
    try (PluginSession session = new PluginSession(new Control())) {
      for (int depots : sizes) {
        compare(load(session, TRANSPORT, Map.of("depots", "" + depots)), depots, seconds);
      }
      Objective sum = load(session, SPARSE, Map.of());
      Random random = new Random(1);
      double each =
          microseconds(() -> sum.evaluate(random.doubles(TERMS).toArray(), 0).value(), seconds);
      System.out.printf("%d sparse terms: %.2f µs for each, value and cut%n", TERMS, each / TERMS);
    }
  }

  private static void compare(Objective plugin, int depots, double seconds) {
    Random random = new Random(1);
    long start = THREADS.getCurrentThreadCpuTime();
    for (int call = 0; call < 1000; call++) {
      plugin.value(sides(depots, random));
    }
    double early = (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
    double warm = microseconds(() -> plugin.value(sides(depots, random)), seconds);
    double fresh = microseconds(() -> byNewSolver(depots, sides(depots, random)), seconds);
    double[] b = sides(depots, random);
    if (Math.abs(plugin.value(b) / byNewSolver(depots, b) - 1) > 1e-6) {
      throw new IllegalStateException("The two optima differ.");
    }
    System.out.printf(
        "%d rows, %d variables: inexp.solve %.0f µs (%.0f µs in the first 1,000 calls), a new solver %.0f µs%n",
        3 * depots, 2 * depots * depots, warm, early, fresh);
  }

  private static double[] sides(int depots, Random random) {
    double[] b = random.doubles(3L * depots, 5, 15).toArray();
    Arrays.setAll(b, row -> row < depots ? 2 * b[row] : b[row]);
    return b;
  }

  private static double byNewSolver(int depots, double[] b) {
    int shops = 2 * depots;
    int n = depots * shops;
    DMatrixRMaj a = new DMatrixRMaj(b.length, n);
    double[] c = new double[n];
    for (int k = 0; k < n; k++) {
      a.set(k / shops, k, 1);
      a.set(depots + k % shops, k, 1);
      c[k] = -10 - (37L * k * k + 11L * k) % 101 / 10.0;
    }
    double[] none = Vectors.constant(b.length, Double.NEGATIVE_INFINITY);
    double[] upper = Vectors.constant(n, Double.POSITIVE_INFINITY);
    return Solver.solve(
            Problem.minimize(
                Objectives.linear(c, 0), Sets.polytope(a, none, b, new double[n], upper)))
        .objective();
  }

  /** Returns the mean time of a call in the fastest of ten stretches. */
  private static double microseconds(DoubleSupplier call, double seconds) {
    double least = Double.POSITIVE_INFINITY;
    for (int stretch = 0; stretch < 10; stretch++) {
      long start = THREADS.getCurrentThreadCpuTime();
      int calls = 0;
      do {
        if (!Double.isFinite(call.getAsDouble())) {
          throw new IllegalStateException("A call failed.");
        }
        calls++;
      } while (THREADS.getCurrentThreadCpuTime() - start < seconds * 1e8);
      least = Math.min(least, (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / calls);
    }
    return least;
  }

  private static Objective load(PluginSession session, String text, Map<String, String> parameters)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("subproblem", ".js"), text);
    ProblemLoader.Messages printed =
        new ProblemLoader.Messages() {
          @Override
          public void notice(String line) {
            log(line);
          }

          @Override
          public void log(String line) {
            System.out.println(line);
          }
        };
    try {
      return new ProblemLoader(session, Map.of(), printed)
          .load(file, parameters, Path.of(""))
          .problem()
          .objective();
    } finally {
      Files.delete(file);
    }
  }
}
