package org.inexp.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeSet;

/**
 * A sparse classifier with a million variables on an ℓ₁ ball, as a whole process. To cap its heap,
 * set INEXP_JAVA_OPTS=-Xmx2g.
 */
public final class MillionBenchmark {
  private static final int VARIABLES = 1_000_000;
  private static final int ROWS = 100_000;
  private static final int TELLING = 30;
  private static final String PROBLEM =
      """
      {"objective": {"type": "hinge", "data": {"file": "words.libsvm"}},
       "set": {"type": "ball", "p": 1, "radius": 10}}
      """;

  private MillionBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Launch.prepare();
    writeData(folder.resolve("words.libsvm"));
    Path problem = Files.writeString(folder.resolve("classifier.json"), PROBLEM);
    Launch launch = Launch.solve(folder, List.of(problem.toString()));
    System.out.printf(
        Locale.ROOT,
        "%,d variables: %s after %s f calls in %.1f s (%.1f s as a process), peak %.0f MB%n",
        launch.result().get("x").size(),
        launch.result().get("status").asText(),
        launch.result().get("objectiveCalls"),
        launch.result().get("seconds").asDouble(),
        launch.wallSeconds(),
        launch.peakMegabytes());
    Launch.remove(folder);
  }

  /** Each row has thirty random features, and a few of those that decide its label. */
  private static void writeData(Path file) throws IOException {
    Random random = new Random(0);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int row = 0; row < ROWS; row++) {
        TreeSet<Integer> features = new TreeSet<>();
        random.ints(30, TELLING + 1, VARIABLES + 1).forEach(features::add);
        random.ints(6, 1, TELLING + 1).forEach(features::add);
        features.add(row == 0 ? VARIABLES : features.first());
        StringBuilder line = new StringBuilder();
        double score = 0.5 * random.nextGaussian();
        for (int feature : features) {
          int value = 1 + random.nextInt(99);
          score += feature > TELLING ? 0 : (feature % 2 == 0 ? value : -value) / 50.0;
          line.append(' ').append(feature).append(':').append(value / 50.0);
        }
        out.write((score > 0 ? "1" : "-1") + line + "\n");
      }
    }
  }
}
