package org.inexp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What storing a run adds to its solve, from the cheapest iterations to ordinary ones. Each figure
 * is the median of fresh processes, stored and unstored in turn.
 */
public final class TraceBenchmark {
  private static final int TRIALS = 5;
  private static final String ENDLESS = " --step=exogenous --tol=0 --abs-tol=0 --max-iterations=";
  private static final List<String> RUNS =
      List.of(
          "sample-problems/matrix-game.json" + ENDLESS + "500000",
          "sample-problems/cvar-portfolio.json" + ENDLESS + "200000",
          "sample-problems/matrix-completion.json" + ENDLESS + "200",
          "sample-problems/matrix-completion.json");

  private TraceBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Launch.prepare();
    for (String run : RUNS) {
      List<String> stored = List.of(run.split(" "));
      List<String> unstored = Stream.concat(stored.stream(), Stream.of("--no-save")).toList();
      double[] with = new double[TRIALS];
      double[] without = new double[TRIALS];
      for (int trial = 0; trial < TRIALS; trial++) {
        with[trial] = Launch.solve(folder, stored).result().get("seconds").asDouble();
        without[trial] = Launch.solve(folder, unstored).result().get("seconds").asDouble();
      }
      System.out.printf(
          Locale.ROOT,
          "%+.1f%%  %.2f s stored, %.2f s unstored  %s%n",
          100 * (Launch.median(with) / Launch.median(without) - 1),
          Launch.median(with),
          Launch.median(without),
          run);
    }
    Launch.remove(folder);
  }
}
