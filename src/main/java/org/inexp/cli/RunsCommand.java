package org.inexp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.inexp.core.ProblemException;
import org.inexp.report.text.PlanText;
import org.inexp.run.RunSummary;
import org.inexp.run.store.RunStore;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp runs}. */
final class RunsCommand implements Subcommand {
  private static final String IMPORT = "--import";
  private static final String DELETE = "--delete";

  @Override
  public CommandSpec spec() {
    return new Flags(
            "runs",
            "[RUN...] [OPTIONS]",
            "Lists the stored runs, or shows those that are named. " + RunNumbers.HELP)
        .positional("0..*")
        .values(
            IMPORT,
            "1..*",
            "STORE",
            "Copies in the runs of other workspace folders or store files, each run only once.")
        .values(DELETE, "1..*", "RUN", "Deletes runs. On a terminal it asks first.")
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    boolean changes = arguments.has(IMPORT) || arguments.has(DELETE);
    Path workspace = arguments.workspace();
    try (RunStore store = changes ? RunStore.open(workspace) : RunStore.openToRead(workspace)) {
      if (arguments.has(DELETE)) {
        delete(RunNumbers.resolve(arguments.values(DELETE), store), store, terminal);
      }
      importAll(arguments.values(IMPORT), store, terminal);
      List<String> named = arguments.positional();
      if (terminal.wantsJson()) {
        terminal.printJson(named.isEmpty() ? briefResults(store) : wholeResults(named, store));
      } else if (!named.isEmpty()) {
        terminal.print(
            RunNumbers.load(named, store).stream()
                .map(RunText::details)
                .collect(Collectors.joining("\n\n")));
      } else if (!changes) {
        terminal.print(table(store.list(), workspace, terminal.width()));
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static List<Map<String, Object>> briefResults(RunStore store) {
    return store.list().stream()
        .map(run -> RunText.listFields(run, run.briefFields(store.conditions(run.id()))))
        .toList();
  }

  private static List<Map<String, Object>> wholeResults(List<String> named, RunStore store) {
    return RunNumbers.resolve(named, store).stream()
        .sorted()
        .flatMap(id -> store.load(id).stream())
        .map(run -> RunText.listFields(run.summary(), run.resultFields()))
        .toList();
  }

  /**
   * Takes in every sound store before it reports the others, as one lost shard should not block.
   */
  private static void importAll(List<String> others, RunStore store, Terminal terminal) {
    List<String> faults = new ArrayList<>();
    for (String other : others) {
      try {
        terminal.announce("Imported " + count(store.importFrom(Path.of(other))) + " from " + other);
      } catch (ProblemException e) {
        faults.add(e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new ProblemException(String.join("\n", faults));
    }
  }

  private static void delete(List<Long> ids, RunStore store, Terminal terminal) {
    if (terminal.confirms("Delete " + count(ids.size()) + " for good?")) {
      store.delete(ids);
      terminal.announce("Deleted " + count(ids.size()) + ".");
    } else {
      terminal.announce("Nothing was deleted.");
    }
  }

  private static String count(int runs) {
    return runs == 1 ? "1 run" : runs + " runs";
  }

  private static String table(List<RunSummary> runs, Path workspace, int width) {
    if (runs.isEmpty()) {
      return "There are no runs in " + workspace + " yet. Make one with inexp solve FILE.";
    }
    List<String> titles = new ArrayList<>(List.of("run", "started", "name", "method"));
    titles.addAll(RunText.OUTCOME_TITLES);
    titles.addAll(List.of("settings", "plan"));
    TextTable table = new TextTable("rlll" + RunText.OUTCOME_ALIGNMENT + "ll").row(titles);
    for (RunSummary run : runs) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  Long.toString(run.id()),
                  RunText.started(run),
                  run.title(),
                  run.method().label()));
      row.addAll(RunText.outcomeCells(run.outcome()));
      row.add(RunText.settings(run));
      row.add(PlanText.brief(run.outcome().plan()));
      table.row(row);
    }
    return table.textWithin(
        width, List.of("f calls", "started", "LO calls", "time", "settings", "plan", "gap"));
  }
}
