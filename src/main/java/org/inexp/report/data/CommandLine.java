package org.inexp.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.inexp.input.options.SolverOption;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;

/** The command that repeats a run. */
public final class CommandLine {
  private CommandLine() {}

  /** Returns the command, quoted for a POSIX shell. */
  public static String of(Run run) {
    if (!run.problem().hasNoSource()) {
      return solve(run.summary());
    }
    // Only the paper's generated instances have no source and no place in the store.
    return run.summary().id() == 0
        ? "inexp paper"
        : "# Run the program " + quoted(run.summary().file()).replaceAll("\\R", " ") + " again.";
  }

  private static String solve(RunSummary run) {
    List<String> words = new ArrayList<>(List.of("inexp", "solve", run.file()));
    for (SolverOption option : SolverOption.values()) {
      String value = run.options().get(option.key());
      if (value != null) {
        words.addAll(List.of("--" + option.flag(), value));
      }
    }
    new TreeMap<>(run.parameters())
        .forEach((name, value) -> words.addAll(List.of("--param", name + "=" + value)));
    if (run.parent().id() > 0) {
      words.addAll(List.of("--from", Long.toString(run.parent().id())));
    }
    return words.stream().map(CommandLine::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
