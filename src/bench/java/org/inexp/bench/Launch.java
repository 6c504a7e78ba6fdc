package org.inexp.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One {@code ./inexp solve}, as a whole process.
 *
 * @param peakMegabytes the resident memory at its highest, where Linux tells it, and otherwise 0
 */
record Launch(JsonNode result, double wallSeconds, double peakMegabytes) {
  /** Solves with a workspace in the given folder. */
  static Launch solve(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    Path out = folder.resolve("result.json");
    List<String> command =
        Stream.concat(
                Stream.of("./inexp", "solve", "--json", "--workspace", folder.toString()),
                arguments.stream())
            .toList();
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    double peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    if (process.exitValue() != 0 && process.exitValue() != 3) {
      throw new IllegalStateException(command + " failed: " + Files.readString(out));
    }
    return new Launch(new ObjectMapper().readTree(out.toFile()), seconds, peak);
  }

  private static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  /** Returns a new folder, once the launcher has nothing left to build. */
  static Path prepare() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("inexp-bench");
    solve(folder, List.of("sample-problems/paper-n2.json"));
    return folder;
  }

  static void remove(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
