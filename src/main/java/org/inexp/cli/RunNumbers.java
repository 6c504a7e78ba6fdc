package org.inexp.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inexp.core.ProblemException;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.run.store.RunStore;

/** Finds the runs that the user names: by a number, a range such as 3..8, or "last". */
final class RunNumbers {
  static final String HELP = "RUN is a run's number, a range such as 3..8, or last.";

  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:\\.\\.(\\d{1,18}))?");

  private RunNumbers() {}

  static List<Long> resolve(List<String> words, RunStore store) {
    List<Long> stored = store.list().stream().map(RunSummary::id).toList();
    Set<Long> ids = new LinkedHashSet<>();
    for (String word : words) {
      List<Long> named = named(word, stored);
      if (named.isEmpty()) {
        throw missing(word);
      }
      ids.addAll(named);
    }
    return List.copyOf(ids);
  }

  static List<Run> load(List<String> words, RunStore store) {
    return resolve(words, store).stream()
        .map(id -> store.load(id).orElseThrow(() -> missing(id.toString())))
        .toList();
  }

  private static List<Long> named(String word, List<Long> stored) {
    if (word.equals("last")) {
      return stored.subList(Math.max(0, stored.size() - 1), stored.size());
    }
    Matcher range = RANGE.matcher(word);
    if (!range.matches()) {
      throw new ProblemException("\"" + word + "\" names no run. " + HELP);
    }
    long first = Long.parseLong(range.group(1));
    long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
    return stored.stream().filter(id -> first <= id && id <= last).toList();
  }

  private static ProblemException missing(String word) {
    return new ProblemException(
        "There is no run " + word + " in this workspace. inexp runs lists those that there are.");
  }
}
