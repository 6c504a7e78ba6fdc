package org.inexp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.run.request.RunRequest;
import org.inexp.run.worker.Job;
import org.inexp.run.worker.RunService;

/**
 * Times the window: its start with no runs and with 5,000, opening a run of a million iterations,
 * Cancel, and the longest hold of the event thread during a live run. Each trial is a start of the
 * launcher that {@link WindowProbe} drives. It needs a display. Give it a folder to keep the
 * prepared workspaces.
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
    Path agent = agent(folder);
    // The first launch may have to build.
    launch("", folder, "--version");
    for (int trial = 0; trial < TRIALS; trial++) {
      probe(agent, "launch", 0, Files.createTempDirectory(folder, "empty"));
      probe(agent, "launch", MANY_RUNS, many);
      probe(agent, "open", 1, million);
      // Under a new name, so that the window does not open with the last trial's run.
      Path live = Files.writeString(Files.createTempFile(folder, "live", ".json"), SLOW_PROBLEM);
      probe(agent, "live", MANY_RUNS, many, live.toString());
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

  /** Returns a jar that only names the probe and where its classes are. */
  private static Path agent(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", WindowProbe.class.getName());
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            WindowProbe.class.getProtectionDomain().getCodeSource().getLocation().toString());
    Path jar = folder.resolve("probe.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  private static void probe(Path agent, String scene, int runs, Path workspace, String... words)
      throws IOException, InterruptedException {
    Files.deleteIfExists(workspace.resolve("window.properties"));
    String trial = scene + "," + runs + "," + System.currentTimeMillis();
    launch("-javaagent:" + agent + "=" + trial, workspace, words);
  }

  private static void launch(String options, Path workspace, String... words)
      throws IOException, InterruptedException {
    ProcessBuilder launcher =
        new ProcessBuilder(Path.of(System.getProperty("inexp.home"), "inexp").toString());
    launcher.command().addAll(List.of(words));
    launcher.environment().put("INEXP_WORKSPACE", workspace.toString());
    launcher.environment().merge("INEXP_JAVA_OPTS", options, (own, added) -> own + " " + added);
    if (launcher.inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("The launch with " + options + " failed.");
    }
  }
}
