package org.inexp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.request.RunRequest;
import org.inexp.run.worker.RunService;

/** Times small runs from end to end, storing included: as whole processes, and in a warm worker. */
public final class StartBenchmark {
  private static final int TRIALS = 5;
  private static final String PLUGIN = "plugins/first-plugin.js";

  private StartBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Launch.prepare();
    for (String file :
        List.of(
            "sample-problems/paper-n2.json", "sample-problems/robust-regression.json", PLUGIN)) {
      double[] seconds = new double[TRIALS];
      for (int trial = 0; trial < TRIALS; trial++) {
        seconds[trial] = Launch.solve(folder, List.of(file)).wallSeconds();
      }
      print("inexp solve " + file, seconds);
    }
    double[] seconds = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      try (RunService service = new RunService(folder, 1)) {
        solve(service);
        seconds[trial] = solve(service);
      }
    }
    print("a worker's second run of " + PLUGIN + ", from request to result", seconds);
    Launch.remove(folder);
  }

  private static double solve(RunService service) {
    long began = System.nanoTime();
    RunResult result =
        service.submit(RunRequest.of(Path.of(PLUGIN), Map.of(), Map.of())).result().join();
    if (result.summary().outcome().status() != RunStatus.OPTIMAL) {
      throw new IllegalStateException(result.summary().outcome().message());
    }
    return (System.nanoTime() - began) / 1e9;
  }

  private static void print(String what, double[] seconds) {
    System.out.printf(Locale.ROOT, "%.2f s  %s%n", Launch.median(seconds), what);
  }
}
