package org.inexp.report.document;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.inexp.report.data.CommandLine;
import org.inexp.report.data.Csv;
import org.inexp.report.table.RunNames;
import org.inexp.report.table.RunSettings;
import org.inexp.run.Run;

/** The end of a report: what it takes to repeat the runs, with their data attached. */
final class Appendix {
  private static final int SHOWN_LINES = 120;
  private static final int SHOWN_CHARACTERS = 6000;

  private final Draft draft;
  private final List<Run> runs;

  private Appendix(Draft draft, List<Run> runs) {
    this.draft = draft;
    this.runs = runs;
  }

  static void add(Draft draft, List<Run> runs) {
    Appendix appendix = new Appendix(draft, runs);
    draft.heading(runs.size() == 1 ? "To repeat this run" : "To repeat these runs");
    appendix.commands();
    appendix.checksums();
    appendix.sources();
    appendix.data();
  }

  private void commands() {
    Set<String> lines = new LinkedHashSet<>();
    for (Run run : runs) {
      long id = run.summary().id();
      lines.add(CommandLine.of(run) + (runs.size() == 1 || id == 0 ? "" : "  # run " + id));
    }
    String versions =
        runs.stream()
            .map(run -> run.problem().version())
            .distinct()
            .collect(Collectors.joining(", "));
    String folders =
        runs.stream()
            .filter(run -> !run.summary().parameters().isEmpty())
            .map(run -> run.problem().folder())
            .distinct()
            .collect(Collectors.joining(", "));
    String caption =
        "With InexP Workbench " + versions + (folders.isEmpty() ? "" : ", from " + folders);
    draft.add(new Document.Code(caption, String.join("\n", lines)));
  }

  private void checksums() {
    String lines =
        runs.stream()
            .flatMap(run -> run.problem().checksums().entrySet().stream())
            .map(file -> file.getValue() + "  " + file.getKey())
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n"));
    if (!lines.isEmpty()) {
      draft.add(new Document.Code("Data files, by SHA-256", lines));
    }
  }

  private void sources() {
    Map<List<String>, List<String>> users = new LinkedHashMap<>();
    for (Run run : runs) {
      run.problem()
          .sources()
          .forEach(
              (path, text) ->
                  users
                      .computeIfAbsent(
                          List.of(RunSettings.fileName(path), text), unused -> new ArrayList<>())
                      .add(RunNames.number(run.summary())));
    }
    users.forEach(
        (source, numbers) -> {
          String text = source.get(1);
          String whose = numbers.size() == runs.size() ? "" : " of " + String.join(", ", numbers);
          String shown = beginning(text);
          String rest = shown.equals(text) ? "" : " (its beginning; the whole is attached)";
          draft.add(new Document.Code(source.get(0) + whose + rest, shown.stripTrailing()));
          draft
              .attachments()
              .add(
                  source.get(0),
                  "source" + whose,
                  out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        });
  }

  private static String beginning(String text) {
    if (text.length() <= SHOWN_CHARACTERS && text.lines().count() <= SHOWN_LINES) {
      return text;
    }
    String start = text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS / 3));
    return start.lines().limit(SHOWN_LINES / 3).collect(Collectors.joining("\n")) + " …";
  }

  private void data() {
    Attachments files = draft.attachments();
    long rows = runs.stream().mapToLong(run -> run.trace().size()).sum();
    files.addTable("trace", rows, "the trace", out -> Csv.writeTraces(runs, out));
    for (Run run : runs) {
      long id = run.summary().id();
      String whose = runs.size() == 1 ? "" : id == 0 ? "-n" + run.problem().dimension() : "-" + id;
      files.addTable(
          "solution" + whose, run.x().length, "the best point", out -> Csv.writeSolution(run, out));
      files.addTable(
          "constraints" + whose,
          run.conditions().size(),
          "the constraints and their shadow prices",
          out -> Csv.writeConditions(run, out));
      files.addTable(
          "primal" + whose,
          run.answer().primal().length,
          "the primal solution",
          out -> Csv.writePrimal(run, out));
      files.addTable(
          "mixture" + whose,
          run.answer().mixture().stream()
              .mapToLong(each -> Math.max(1, each.indices().length))
              .sum(),
          "the vertices that make up the best point",
          out -> Csv.writeMixture(run, out));
    }
  }
}
