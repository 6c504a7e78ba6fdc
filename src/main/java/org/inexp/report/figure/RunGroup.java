package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.inexp.report.table.RunSettings;
import org.inexp.run.Run;

/**
 * Runs that differ in one parameter at most.
 *
 * @param over that parameter as words to follow "median", such as " over seed"; empty for repeats
 */
record RunGroup(String name, String over, List<Run> runs) {
  private static final Set<String> NEVER_POOLED =
      Set.of(RunSettings.PROBLEM, RunSettings.METHOD, RunSettings.SOURCE);

  /**
   * Pools the runs over one parameter, and groups them by the other settings. Where several
   * parameters differ, a seed is pooled, or else the one with the most values. Returns no groups if
   * each would be a single run.
   */
  static List<RunGroup> of(List<Run> runs) {
    List<RunSettings> settings = runs.stream().map(RunSettings::of).toList();
    List<String> others = new ArrayList<>(RunSettings.differing(settings));
    Optional<String> pooled =
        others.stream()
            .filter(name -> !NEVER_POOLED.contains(name))
            .max(
                Comparator.comparing(
                        (String name) -> name.toLowerCase(Locale.ROOT).contains("seed"))
                    .thenComparingLong(name -> RunSettings.distinctValues(settings, name)));
    pooled.ifPresent(others::remove);
    // A plugin may put a parameter into its name, so the same source is the same problem.
    if (RunSettings.distinctValues(settings, RunSettings.SOURCE) == 1) {
      others.remove(RunSettings.PROBLEM);
    }
    Map<List<String>, List<Run>> groups = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      List<String> identity = settings.get(i).meanings(others);
      groups.computeIfAbsent(identity, unused -> new ArrayList<>()).add(runs.get(i));
    }
    if (groups.size() == runs.size()) {
      return List.of();
    }
    List<String> telling = others.isEmpty() ? List.of(RunSettings.METHOD) : others;
    String over = pooled.map(name -> " over " + RunSettings.bare(name)).orElse("");
    return groups.values().stream()
        .map(members -> new RunGroup(name(members, telling), over, members))
        .toList();
  }

  private static String name(List<Run> members, List<String> telling) {
    String count = members.size() == 1 ? " (1 run)" : " (" + members.size() + " runs)";
    return RunSettings.of(members.get(0)).phrase(telling) + count;
  }
}
