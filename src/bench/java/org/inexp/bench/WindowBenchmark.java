package org.inexp.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.run.RunRequest;
import org.inexp.run.worker.Job;
import org.inexp.run.worker.RunService;

/**
 * Times the window: its start with no runs and with 5,000, opening a run of a million iterations,
 * Cancel, and the longest hold of the event thread during a live run. Each trial is a new JVM that
 * {@link WindowProbe} drives. It needs a display. Give it a folder to keep the prepared workspaces.
 */
public final class WindowBenchmark {
  private static final int TRIALS = 3;
  private static final int MANY_RUNS = 5000;

  /** Steps that shrink like 1/k never meet a tolerance of 0 here. */
  private static final String SLOW_PROBLEM =
      """
      {"objective": {"type": "norm", "p": 1, "A": [[1, 2, 0], [0, 1, 3], [2, 0, 1], [1, 1, 1]], "b": [1, 2, 3, 0]},
       "set": {"type": "ball", "p": 2, "radius": 0.9},
       "solver": {"step": "exogenous", "tol": 0, "absTol": 0, "maxIterations": 2000000000}}
      """;

  private WindowBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    boolean keep = arguments.length > 0;
    Path folder = keep ? Path.of(arguments[0]) : Files.createTempDirectory("inexp-window");
    Path problem =
        Files.writeString(Files.createDirectories(folder).resolve("slow.json"), SLOW_PROBLEM);
    Path many = prepare(folder.resolve("many"), problem, MANY_RUNS, 20);
    Path million = prepare(folder.resolve("million"), problem, 1, 1_000_000);
    for (int trial = 0; trial < TRIALS; trial++) {
      probe("launch", Files.createTempDirectory(folder, "empty"), problem, 0);
      probe("launch", many, problem, MANY_RUNS);
      probe("open", million, problem, 1);
      probe("live", many, problem, MANY_RUNS);
    }
    if (!keep) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static Path prepare(Path workspace, Path problem, int runs, int iterations) {
    if (!Files.exists(workspace)) {
      RunRequest request =
          RunRequest.of(problem, Map.of("maxIterations", String.valueOf(iterations)), Map.of());
      try (RunService service = new RunService(workspace, 2)) {
        List<Job> jobs = IntStream.range(0, runs).mapToObj(run -> service.submit(request)).toList();
        jobs.forEach(job -> job.result().join());
      }
    }
    return workspace;
  }

  private static void probe(String scene, Path workspace, Path problem, int runs)
      throws IOException, InterruptedException {
    Files.deleteIfExists(workspace.resolve("window.properties"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), WindowProbe.class.getName()));
    command.addAll(List.of(scene, workspace.toString(), problem.toString(), String.valueOf(runs)));
    command.add(String.valueOf(System.currentTimeMillis()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("The scene " + scene + " failed.");
    }
  }
}
