package org.inexp.report.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.inexp.report.data.CommandLine;
import org.inexp.report.data.Csv;
import org.inexp.report.document.Document.Attachment;
import org.inexp.report.table.RunNames;
import org.inexp.report.table.Settings;
import org.inexp.report.text.Numbers;
import org.inexp.run.AtomicFile;
import org.inexp.run.Run;

/** The end of a report: what it takes to repeat the runs, and their data in full. */
final class Appendix {
  private static final int SHOWN_LINES = 120;
  private static final int SHOWN_CHARACTERS = 6000;

  /** The number of rows from which an attached table is zipped. */
  private static final int ZIPPED = 5000;

  private final Draft draft;
  private final List<Run> runs;
  private final List<Attachment> files = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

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
    appendix.attachData();
  }

  /** Adds the traces and the best points alone. */
  static void addData(Draft draft, List<Run> runs) {
    new Appendix(draft, runs).attachData();
  }

  private void commands() {
    List<String> lines = new ArrayList<>();
    for (Run run : runs) {
      String remark = runs.size() == 1 ? "" : "  # run " + run.summary().id();
      lines.add(CommandLine.of(run.summary()) + remark);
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
                          List.of(Settings.fileName(path), text), unused -> new ArrayList<>())
                      .add(RunNames.number(run.summary())));
    }
    users.forEach(
        (source, numbers) -> {
          String text = source.get(1);
          String whose = numbers.size() == runs.size() ? "" : " of " + String.join(", ", numbers);
          String shown = beginning(text);
          String rest = shown.equals(text) ? "" : " (its beginning; the whole is attached)";
          draft.add(new Document.Code(source.get(0) + whose + rest, shown.stripTrailing()));
          attach(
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

  private void attachData() {
    long rows = runs.stream().mapToLong(run -> run.trace().size()).sum();
    attachTable("trace", rows, "iterations", out -> Csv.writeTraces(runs, out));
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      long number = run.summary().id() == 0 ? i + 1 : run.summary().id();
      String name = runs.size() == 1 ? "solution" : "solution-" + number;
      attachTable(name, run.x().length, "variables", out -> Csv.writeSolution(run, out));
    }
    if (!files.isEmpty()) {
      draft.heading("Attached files");
      draft.add(new Document.Attachments(List.copyOf(files)));
    }
  }

  private void attachTable(String name, long rows, String unit, AtomicFile.Content content) {
    String description = Numbers.count(rows) + " " + unit;
    if (rows >= ZIPPED) {
      attach(name + ".zip", description, out -> zip(name + ".csv", content, out));
    } else if (rows > 0) {
      attach(name + ".csv", description, content);
    }
  }

  private void attach(String name, String description, AtomicFile.Content content) {
    String unique = name;
    for (int copy = 2; !names.add(unique); copy++) {
      unique = copy + "-" + name;
    }
    files.add(new Attachment(unique, description, content));
  }

  private static void zip(String name, AtomicFile.Content content, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(name));
      content.writeTo(zip);
    }
  }
}
