package org.inexp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inexp.run.execution.Execution;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.RunRequest;

/** Small problems whose answers are known, written into a test's folder. */
public final class Problems {
  /** ‖x − (2, −3, 1)‖₁ over [−1, 1]³ is least at (1, −1, 1), where it is 3. */
  public static final String QUICK =
      """
      {"name": "Nearest corner",
       "objective": {"type": "norm", "p": 1, "b": [2, -3, 1]},
       "set": {"type": "box", "lower": -1, "upper": 1}}
      """;

  /** Walks from 0 towards 1000 in steps of 1/(k + 1), and never gets there. */
  public static final String ENDLESS =
      """
      {"name": "Long walk",
       "objective": {"type": "norm", "p": 1, "b": [1000]},
       "start": [0],
       "solver": {"step": "exogenous", "alpha": 1, "maxIterations": 2000000000}}
      """;

  /**
   * ‖x − (shift, −3)‖₁ over [−1, 1]², which is shift + 1 at best, with the fault that is chosen.
   */
  public static final String PLUGIN =
      """
      const fault = inexp.param("fault", "none");
      const shift = inexp.param("shift", 2);
      const hoard = [];
      while (fault === "endless-load");
      console.log("shift is " + shift);
      export const dimension = 2;
      export function objective(x) {
        while (fault === "endless");
        while (fault === "memory") hoard.push(new Array(1000).fill(hoard.length));
        while (fault === "flood") console.log("again");
        if (fault === "recursion") return objective(x) + 1;
        if (fault === "unstoppable") return Number(7n ** 300000000n > 0n);
        return Math.abs(x[0] - shift) + Math.abs(x[1] + 3);
      }
      export function subgradient(x) {
        const factor = fault === "doubled" ? 2 : 1;
        return [factor * Math.sign(x[0] - shift), factor * Math.sign(x[1] + 3)];
      }
      export function linearOracle(c) {
        return c.map(v => (v > 0 ? -1 : 1));
      }
      """;

  private Problems() {}

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path quick(Path folder) {
    return write(folder, "quick.json", QUICK);
  }

  public static Path endless(Path folder) {
    return write(folder, "endless.json", ENDLESS);
  }

  public static Path plugin(Path folder) {
    return write(folder, "plugin.js", PLUGIN);
  }

  /** Returns a request with options given as key, value, key, value. */
  public static RunRequest request(Path file, String... options) {
    Map<String, String> chosen = new LinkedHashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      chosen.put(options[i], options[i + 1]);
    }
    return RunRequest.of(file, chosen, Map.of());
  }

  /** Solves in this process, and stores the run. */
  public static RunResult solve(RunRequest request, Path workspace) {
    return Execution.stored(request, workspace).run(new Execution.Watcher() {});
  }

  /** Checks that a trace of {@link #ENDLESS} lacks no row and has each right. */
  public static void assertIsTheWalk(OuterTrace trace) {
    double[] iterations = trace.column(OuterTrace.Column.ITERATION);
    double[] values = trace.column(OuterTrace.Column.OBJECTIVE);
    double walked = 0;
    double worst = 0;
    int k = 0;
    for (int row = 0; row < trace.size(); row++) {
      // Only a trace past its limit of rows may skip iterations.
      for (double index = row < 2_000_000 ? row : iterations[row]; k < index; k++) {
        walked += 1.0 / (k + 1);
      }
      worst =
          Math.max(worst, Math.abs(iterations[row] - k) + Math.abs(1000 - walked - values[row]));
    }
    assertThat(trace.size()).isPositive();
    assertThat(worst).isLessThan(1e-9);
  }
}
