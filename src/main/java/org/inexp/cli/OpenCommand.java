package org.inexp.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.ProblemException;
import org.inexp.plugin.PluginJvm;
import org.inexp.run.execution.Execution;
import org.inexp.run.request.RunRequest;
import org.inexp.workbench.Workbench;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code inexp} with no command: the workbench, or a solve where there is no display. */
final class OpenCommand implements Subcommand {
  private static final String SAMPLE = "sample-problems/paper-n2.json";

  @Override
  public CommandSpec spec() {
    return new Flags(
            "",
            "[FILE | COMMAND] [OPTIONS]",
            "Minimises a nonsmooth convex function over a convex set, with a proven bound.",
            "",
            "With no command it opens the workbench, with FILE loaded if given. With no display, or"
                + " with --json, it solves FILE or the paper's sample here and writes an HTML report.",
            "",
            "Commands, each with its own --help:",
            "  solve FILE                Solves a problem file or a plugin.",
            "  check FILE                Tests a problem's oracles.",
            "  runs                      Lists, shows, imports and deletes stored runs.",
            "  report RUN... --out FILE  Exports a run or a comparison.",
            "  sweep FILE --vary KEY=A,B Solves once for each combination.",
            "  paper                     Reproduces the paper's Table 1 and Figure 1.",
            "  pipe                      Solves for a program, such as the Python package.",
            "",
            "Exit status: 0 optimal or converged, 3 stopped early, 2 bad input or a faulty plugin,"
                + " 130 cancelled, 1 a bug.")
        .positional("0..*")
        .build()
        .addOption(
            OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    Optional<Path> file = file(arguments.positional());
    if (terminal.wantsJson() || GraphicsEnvironment.isHeadless()) {
      return solveHere(file, arguments.workspace(), terminal);
    }
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (AWTError | HeadlessException | UnsatisfiedLinkError deadDisplay) {
      return restartHeadless(arguments.asTyped());
    }
    Workbench.open(arguments.workspace(), file);
    return ExitStatus.SUCCESS;
  }

  private static Optional<Path> file(List<String> words) {
    Optional<Path> file = words.stream().findFirst().map(Path::of);
    if (file.isPresent() && !Files.exists(file.get())) {
      throw new ProblemException(
          "There is no command or file \""
              + words.get(0)
              + "\". The commands are solve, check, runs, report, sweep and paper.");
    }
    if (words.size() > 1) {
      throw new ProblemException("Name one file to open, not " + words.size() + ".");
    }
    return file.map(Path::toAbsolutePath);
  }

  private static ExitStatus solveHere(Optional<Path> file, Path workspace, Terminal terminal) {
    Path problem = file.orElse(Path.of(System.getProperty("inexp.home", ""), SAMPLE));
    terminal.warn(
        (GraphicsEnvironment.isHeadless() ? "There is no display, so " : "With --json, ")
            + problem.getFileName()
            + " is solved in the terminal.");
    String stamp =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    String stem = String.valueOf(problem.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path report = workspace.toAbsolutePath().resolve("reports/" + stem + "-" + stamp + ".html");

    Execution execution = Execution.stored(RunRequest.of(problem, Map.of(), Map.of()), workspace);
    return SolveCommand.solve(execution, List.of(report), terminal);
  }

  /** Once AWT has failed to reach a display it cannot draw a report either, so start afresh. */
  private static ExitStatus restartHeadless(List<String> arguments) {
    List<String> command = new ArrayList<>(PluginJvm.command());
    command.addAll(List.of("-Djava.awt.headless=true", Main.class.getName()));
    command.addAll(arguments);
    try {
      Process child = new ProcessBuilder(command).inheritIO().start();
      Signals signals = Signals.cancelling(child::destroy);
      try (signals) {
        int code = child.onExit().join().exitValue();
        return Arrays.stream(ExitStatus.values())
            .filter(status -> status.code() == code)
            .findFirst()
            .orElse(ExitStatus.BUG);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
