package org.inexp.cli;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import org.inexp.plugin.PluginSession;
import org.inexp.plugin.jvm.KernelWarmUp;
import org.inexp.run.BuildInfo;
import org.inexp.run.diagnosis.Faults;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code inexp}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    KernelWarmUp.install();
    if (arguments.length > 1 && (arguments[0].equals("solve") || arguments[0].equals("check"))) {
      warmUpFor(arguments[1]);
    }
    // These converters load much of java.sql and java.time, and no option needs them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    if (!(takeCommand(new ArrayList<>(List.of(arguments))) instanceof OpenCommand)) {
      System.setProperty("java.awt.headless", "true");
    }
    System.exit(run(List.of(arguments), Terminal.ofProcess()).code());
  }

  /** Starts the JavaScript engine beside the rest of the start. */
  private static void warmUpFor(String file) {
    if (PluginSession.isPluginName(file)) {
      Thread thread = new Thread(PluginSession::warmUp, "inexp-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static ExitStatus run(List<String> arguments, Terminal output) {
    Terminal terminal = output.withJson(arguments.contains(Flags.JSON));
    try {
      ExitStatus status = dispatch(new ArrayList<>(arguments), terminal);
      if (terminal.lostOutput()) {
        terminal.warn("inexp: The output could not be written to its file. Is the disk full?");
        return status.orWorse(ExitStatus.BAD_INPUT);
      }
      return status;
    } catch (InvalidPathException e) {
      terminal.fail(
          "\"" + e.getInput() + "\" cannot be a file's name here: " + e.getReason() + ".");
      return ExitStatus.BAD_INPUT;
    } catch (RuntimeException | Error e) {
      terminal.fail(Faults.describe(e));
      if (Faults.isBug(e)) {
        terminal.showTrace(e);
        return ExitStatus.BUG;
      }
      return ExitStatus.BAD_INPUT;
    }
  }

  private static ExitStatus dispatch(List<String> arguments, Terminal terminal) {
    Subcommand command = takeCommand(arguments);
    CommandSpec spec = command.spec();
    CommandLine line = new CommandLine(spec).setExpandAtFiles(false);
    ParseResult parsed;
    try {
      parsed = line.setOverwrittenOptionsAllowed(true).parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      terminal.fail(inPlainWords(e) + " See " + spec.name() + " --help.");
      return ExitStatus.BAD_INPUT;
    }
    if (parsed.isUsageHelpRequested()) {
      terminal.showHelp(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return ExitStatus.SUCCESS;
    }
    if (parsed.isVersionHelpRequested()) {
      terminal.showHelp("InexP Workbench " + BuildInfo.version());
      return ExitStatus.SUCCESS;
    }

    return command.run(new Arguments(parsed), terminal);
  }

  /** Takes the command's name out of the arguments. The shared options may stand before it. */
  private static Subcommand takeCommand(List<String> arguments) {
    int at = 0;
    while (at < arguments.size() && arguments.get(at).startsWith("-")) {
      at += arguments.get(at).equals(Flags.WORKSPACE) ? 2 : 1;
    }
    if (at >= arguments.size()) {
      return new OpenCommand();
    }
    if (arguments.get(at).equals("help")) {
      arguments.set(at, "--help");
      return takeCommand(arguments);
    }
    Subcommand command =
        switch (arguments.get(at)) {
          case "solve" -> new SolveCommand();
          case "check" -> new CheckCommand();
          case "runs" -> new RunsCommand();
          case "report" -> new ReportCommand();
          case "sweep" -> new SweepCommand();
          case "paper" -> new PaperCommand();
          case "pipe" -> new PipeCommand();
          default -> new OpenCommand();
        };
    if (!(command instanceof OpenCommand)) {
      arguments.remove(at);
    }
    return command;
  }

  private static String inPlainWords(ParameterException fault) {
    if (fault instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.longestName() + " needs a value: " + option.paramLabel() + ".";
    }
    if (!(fault instanceof UnmatchedArgumentException unmatched)) {
      return fault.getMessage() + ".";
    }
    String word = unmatched.getUnmatched().get(0);
    if (!unmatched.isUnknownOption()) {
      return "\"" + word + "\" is one argument too many.";
    }
    if (fault.getCommandLine().getCommandName().equals("inexp")
        && new SolveCommand().spec().optionsMap().containsKey(word.split("=", 2)[0])) {
      return word + " is an option of a command: begin with inexp solve FILE.";
    }
    List<String> near = unmatched.getSuggestions();
    return "There is no option "
        + word
        + "."
        + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?");
  }
}
