package org.inexp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.inexp.run.Outcome;
import org.inexp.run.request.RunRequest;
import org.inexp.run.worker.RunService;

/** A plugin's first runs as the window makes them: at once, and after it has been open a while. */
public final class ReadyWorkerBenchmark {
  private static final Path PLUGIN = Path.of("src/bench/js/knapsacks.js");

  private ReadyWorkerBenchmark() {}

  /** The argument, if any, is for how many seconds the plugin is open. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int wait = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 15;
    Path folder = Launch.prepare();
    for (int seconds : new int[] {0, wait}) {
      try (RunService service = new RunService(folder, 1)) {
        service.warmUp().join();
        if (seconds > 0) {
          service.inspect(PLUGIN, Map.of());
          TimeUnit.SECONDS.sleep(seconds);
        }
        System.out.printf(Locale.ROOT, "open for %d s:", seconds);
        for (int run = 0; run < 4; run++) {
          RunRequest request = RunRequest.of(PLUGIN, Map.of(), Map.of());
          Outcome outcome = service.submit(request).result().join().summary().outcome();
          System.out.printf(
              Locale.ROOT, "  %.2f s %s", outcome.seconds(), outcome.status().label());
        }
        System.out.println();
      }
    }
    Launch.remove(folder);
  }
}
