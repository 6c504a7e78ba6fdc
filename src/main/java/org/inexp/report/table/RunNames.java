package org.inexp.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;

/** What runs and their variables are called in legends and tables. */
public final class RunNames {
  private RunNames() {}

  /** Returns {@code #12}, or nothing for a run that is not stored. */
  public static String number(RunSummary run) {
    return run.id() == 0 ? "" : "#" + run.id();
  }

  /** Returns for each run its number, and its name or else what sets it apart from the others. */
  public static List<String> of(List<Run> runs) {
    List<RunSettings> settings = runs.stream().map(RunSettings::of).toList();
    List<String> telling = telling(settings);
    return IntStream.range(0, runs.size())
        .mapToObj(
            i -> {
              RunSummary run = runs.get(i).summary();
              String name = run.name().isEmpty() ? settings.get(i).phrase(telling) : run.name();
              return (number(run) + " " + name).strip();
            })
        .toList();
  }

  /** Returns the settings that tell the runs apart, less those that earlier ones make needless. */
  private static List<String> telling(List<RunSettings> all) {
    List<String> names = new ArrayList<>();
    long told = 1;
    for (String name : RunSettings.differing(all)) {
      names.add(name);
      long kinds = all.stream().map(each -> each.meanings(names)).distinct().count();
      if (kinds == told) {
        names.remove(name);
      }
      told = kinds;
    }
    return names.isEmpty() ? List.of(RunSettings.METHOD) : names;
  }

  /** Returns the label of a variable, counted from 0: the user's, or else its place from 1. */
  public static String variable(Run run, int index) {
    List<String> labels = run.problem().labels();
    int columns = run.problem().columns();
    if (index < labels.size()) {
      return labels.get(index);
    }
    return columns > 0
        ? "X[" + (index / columns + 1) + ", " + (index % columns + 1) + "]"
        : "x" + (index + 1);
  }
}
