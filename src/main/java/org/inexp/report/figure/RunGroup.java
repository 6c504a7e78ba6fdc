package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.inexp.report.table.Settings;
import org.inexp.run.Run;

/**
 * Runs that differ in one parameter at most.
 *
 * @param over that parameter as words to follow "median", such as " over seed"; empty for repeats
 */
record RunGroup(String name, String over, List<Run> runs) {
  private static final Set<String> NEVER_POOLED =
      Set.of(Settings.PROBLEM, Settings.METHOD, Settings.SOURCE);

  /**
   * Pools the runs over one parameter, and groups them by the other settings. Where several
   * parameters differ, a seed is pooled, or else the one with the most values. Returns no groups if
   * each would be a single run.
   */
  static List<RunGroup> of(List<Run> runs) {
    List<Settings> settings = runs.stream().map(Settings::of).toList();
    List<String> others = new ArrayList<>(Settings.differing(settings));
    Optional<String> pooled =
        others.stream()
            .filter(name -> !NEVER_POOLED.contains(name))
            .max(
                Comparator.comparing(
                        (String name) -> name.toLowerCase(Locale.ROOT).contains("seed"))
                    .thenComparingLong(name -> Settings.distinctValues(settings, name)));
    pooled.ifPresent(others::remove);
    // A plugin may put a parameter into its name, so the same source is the same problem.
    if (Settings.distinctValues(settings, Settings.SOURCE) == 1) {
      others.remove(Settings.PROBLEM);
    }
    Map<List<String>, List<Run>> groups = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      List<String> identity = settings.get(i).meanings(others);
      groups.computeIfAbsent(identity, unused -> new ArrayList<>()).add(runs.get(i));
    }
    if (groups.size() == runs.size()) {
      return List.of();
    }
    List<String> telling = others.isEmpty() ? List.of(Settings.METHOD) : others;
    String over = pooled.map(name -> " over " + Settings.bare(name)).orElse("");
    return groups.values().stream()
        .map(members -> new RunGroup(name(members, telling), over, members))
        .toList();
  }

  private static String name(List<Run> members, List<String> telling) {
    String count = members.size() == 1 ? " (1 run)" : " (" + members.size() + " runs)";
    return Settings.of(members.get(0)).phrase(telling) + count;
  }
}
