package org.inexp.bench;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The peak resident memory of a stored ℓ₁ regression, beside twice its data plus 400 MB. Linux. */
public final class MemoryBenchmark {
  private static final int COLUMNS = 200;
  private static final String PROBLEM =
      """
      {"objective": {"type": "norm", "p": 1, "A": "A.npy", "b": "b.npy"},
       "set": {"type": "ball", "p": 1, "radius": 1}}
      """;

  private MemoryBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Launch.prepare();
    Path problem = Files.writeString(folder.resolve("regression.json"), PROBLEM);
    for (int rows : List.of(5_000, 50_000, 500_000)) {
      writeRandom(folder.resolve("A.npy"), rows, COLUMNS);
      writeRandom(folder.resolve("b.npy"), rows, 1);
      Launch launch = Launch.solve(folder, List.of(problem.toString(), "--max-iterations=200"));
      double data = 8e-6 * rows * (COLUMNS + 1);
      System.out.printf(
          Locale.ROOT,
          "%,d rows: data %.0f MB, peak %.0f MB, allowed %.0f MB%n",
          rows,
          data,
          launch.peakMegabytes(),
          2 * data + 400);
    }
    Launch.remove(folder);
  }

  private static void writeRandom(Path file, int rows, int columns) throws IOException {
    String header =
        "{'descr': '>f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + ")}\n";
    Random random = new Random(columns);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.write("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
      out.writeShort(Short.reverseBytes((short) header.length()));
      out.writeBytes(header);
      for (long entry = 0; entry < (long) rows * columns; entry++) {
        out.writeDouble(2 * random.nextDouble() - 1);
      }
    }
  }
}
