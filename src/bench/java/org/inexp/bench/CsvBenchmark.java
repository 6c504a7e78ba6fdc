package org.inexp.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inexp.core.Control;
import org.inexp.input.ProblemLoader;
import org.inexp.plugin.PluginSession;

/**
 * Loads CSV files of 100 MB, each in a new JVM with the product's options. The memory is the growth
 * of the process's peak resident size, which only Linux reports.
 */
public final class CsvBenchmark {
  private static final long BYTES = 100_000_000;
  private static final int COLUMNS = 50;
  private static final String PROBLEM =
      """
      {"objective": {"type": "norm", "p": 1, "data": {"file": "table.csv", "target": "c0"}}}
      """;

  private record Style(String name, String separator, DoubleFunction<String> cell) {}

  private static final List<Style> STYLES =
      List.of(
          new Style("17 digits", ",", Double::toString),
          new Style("4 decimals", ",", CsvBenchmark::rounded),
          new Style("decimal commas", ";", value -> rounded(value).replace('.', ',')),
          new Style("one digit", ",", value -> Long.toString(Math.round(Math.abs(value)))));

  private CsvBenchmark() {}

  /** Takes no arguments. The JVMs that it starts get a problem file and its count of numbers. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 0) {
      measure(Path.of(arguments[0]), Long.parseLong(arguments[1]));
      return;
    }
    Path folder = Files.createTempDirectory("inexp-csv");
    Path problem = Files.writeString(folder.resolve("problem.json"), PROBLEM);
    Path table = folder.resolve("table.csv");
    try {
      System.out.println("cells            seconds  CPU seconds  numbers MB  memory MB  ratio");
      for (Style style : STYLES) {
        long numbers = write(table, style);
        System.out.printf("%-15s", style.name());
        launch(problem, numbers);
      }
    } finally {
      Files.deleteIfExists(table);
      Files.delete(problem);
      Files.delete(folder);
    }
  }

  private static String rounded(double value) {
    return Double.toString(Math.rint(value * 1e4) / 1e4);
  }

  /** Returns how many numbers it wrote. */
  private static long write(Path table, Style style) throws IOException {
    Random random = new Random(1);
    long numbers = 0;
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write(
          IntStream.range(0, COLUMNS)
              .mapToObj(j -> "c" + j)
              .collect(Collectors.joining(style.separator(), "", "\n")));
      for (long bytes = 0; bytes < BYTES || numbers % COLUMNS != 0; ) {
        String cell = style.cell().apply(random.nextGaussian());
        out.write(cell);
        out.write(++numbers % COLUMNS == 0 ? "\n" : style.separator());
        bytes += cell.length() + 1;
      }
    }
    return numbers;
  }

  private static void launch(Path problem, long numbers) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(CsvBenchmark.class.getName(), problem.toString(), "" + numbers));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("The file did not load.");
    }
  }

  private static void measure(Path problem, long numbers) throws IOException {
    ProblemLoader.Messages messages =
        new ProblemLoader.Messages() {
          @Override
          public void notice(String text) {
            System.err.println(text);
          }

          @Override
          public void log(String line) {
            System.err.println(line);
          }
        };
    double before = peakMegabytes();
    double cpu = cpuSeconds();
    long start = System.nanoTime();
    try (PluginSession session = new PluginSession(new Control())) {
      new ProblemLoader(session, Map.of(), messages).load(problem, Map.of(), Path.of(""));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double memory = peakMegabytes() - before;
    double size = numbers * Double.BYTES / 1e6;
    System.out.printf(
        Locale.ROOT,
        "%9.2f %12.2f %11.0f %10.0f %6.2f%n",
        seconds,
        cpuSeconds() - cpu,
        size,
        memory,
        memory / size);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static double peakMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) {
      return Double.NaN;
    }
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
        .sum();
  }
}
