package org.inexp.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/** The time of an iteration of ℓ₁ regression as the rows grow tenfold. */
public final class ScalingBenchmark {
  private static final int COLUMNS = 200;

  private ScalingBenchmark() {}

  public static void main(String[] arguments) {
    double before = Double.NaN;
    for (int rows = 5_000; rows <= 500_000; rows *= 10) {
      Problem problem = regression(rows);
      Options options = Options.builder().maxIterations(40).tolerance(0).build();
      double[] seconds = new double[9];
      for (int i = 0; i < seconds.length; i++) {
        Result result = Solver.solve(problem, options);
        seconds[i] = result.seconds() / result.objectiveCalls();
      }
      double each = Launch.median(seconds);
      System.out.printf(Locale.ROOT, "%,d rows: %.2f ms an iteration", rows, 1e3 * each);
      System.out.println(
          before > 0 ? String.format(Locale.ROOT, ", %.1f times the last", each / before) : "");
      before = each;
    }
  }

  private static Problem regression(int rows) {
    Random random = new Random(0);
    DMatrixRMaj a = new DMatrixRMaj(rows, COLUMNS);
    Arrays.setAll(a.data, i -> random.nextDouble() - 0.5);
    double[] b = new double[rows];
    Arrays.setAll(b, i -> a.get(i, 0) - 2 * a.get(i, 1) + random.nextDouble() - 0.5);
    return Problem.minimize(Objectives.norm(1, a, b), Sets.ball(1, 3.2, new double[COLUMNS]));
  }
}
