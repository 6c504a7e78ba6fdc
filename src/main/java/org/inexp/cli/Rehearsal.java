package org.inexp.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.run.worker.RunService;
import org.inexp.workbench.Workbench;

/**
 * Does once what most starts do, so that the launcher can have the JVM archive the classes that
 * this loads. Its one argument is a folder to work in.
 */
final class Rehearsal {
  private static final List<String> SAMPLES =
      List.of(
          "sample-problems/paper-n2.json",
          "sample-problems/robust-regression.json",
          "sample-problems/mps-polytope.json",
          "plugins/first-plugin.js");

  /** A few iterations of each load the parts of JavaScript that it uses. */
  private static final List<String> PLUGINS =
      List.of("assignment.js", "held-karp.js", "largest-eigenvalue.js", "newsvendor.js");

  private Rehearsal() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Path folder = Path.of(arguments[0]);
    Path home = Path.of(System.getProperty("inexp.home"));
    for (String sample : SAMPLES) {
      perform(folder, "solve", home.resolve(sample).toString());
    }
    for (String plugin : PLUGINS) {
      perform(folder, "solve", home.resolve("plugins/" + plugin).toString(), "--max-iterations=2");
    }
    perform(folder, "solve", "--again=1", "--preset=paper", "--json");
    perform(folder, "runs");
    perform(folder, "report", "1", "--out", folder.resolve("report.html").toString());
    PhaseRehearsal.perform();
    RunService.rehearse();
    try {
      Workbench.rehearse(folder);
    } finally {
      // Drawing fails on a server without fonts, and the rest is worth archiving all the same.
      System.exit(0);
    }
  }

  private static void perform(Path workspace, String... words) {
    PrintStream unheard =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Main.run(
        Stream.concat(Stream.of(words), Stream.of(Flags.WORKSPACE + "=" + workspace)).toList(),
        new Terminal(unheard, unheard, true, 80));
  }
}
