package org.inexp.bench;

import java.util.Arrays;
import java.util.stream.Stream;
import org.inexp.plugin.jvm.KernelWarmUp;

/** Runs one benchmark of this package: a class with a main method, or else a JMH class. */
public final class BenchmarkRunner {
  private BenchmarkRunner() {}

  /** Takes the class's simple name, then the arguments for its main method or for JMH. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0) {
      System.err.println("Name a class of src/bench: mvn -q -Pbench test -Dbench=PluginBenchmark");
      System.exit(2);
    }
    KernelWarmUp.install();
    Class<?> benchmark = Class.forName("org.inexp.bench." + arguments[0]);
    String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
    if (Stream.of(benchmark.getMethods()).anyMatch(method -> method.getName().equals("main"))) {
      benchmark.getMethod("main", String[].class).invoke(null, (Object) rest);
    } else {
      org.openjdk.jmh.Main.main(
          Stream.concat(Stream.of(benchmark.getName() + "\\."), Stream.of(rest))
              .toArray(String[]::new));
    }
  }
}
