package org.inexp.input.options;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.inexp.core.internal.plan.MethodDescriptor;

/** Combines a file's solver block with the user's options. */
public final class SolverSettings {
  private SolverSettings() {}

  /** Returns the options that apply, by key. */
  public static Map<String, String> merged(Map<String, String> file, Map<String, String> user) {
    Map<String, String> merged = overlaid(file, user);
    merged.values().removeIf(String::isEmpty);
    return merged;
  }

  /** Lays options over others. A choice of method empties the earlier ones that contradict it. */
  public static Map<String, String> overlaid(
      Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> chosen = byKey(later);
    Map<String, String> all = byKey(earlier);
    for (SolverOption option : MethodOptions.ALL) {
      if (contradicts(chosen, option, all.getOrDefault(option.key(), ""))) {
        all.replace(option.key(), "");
      }
    }
    all.putAll(chosen);
    return all;
  }

  private static boolean contradicts(Map<String, String> chosen, SolverOption option, String text) {
    Set<MethodDescriptor> allowed = MethodOptions.allowedBy(option, text);
    return MethodOptions.ALL.stream()
        .map(other -> MethodOptions.allowedBy(other, chosen.getOrDefault(other.key(), "")))
        .anyMatch(wanted -> Collections.disjoint(wanted, allowed));
  }

  /** Returns the user's time limit alone, which is known before the file is read. */
  public static double timeLimit(Map<String, String> user, double otherwise) {
    String key = SolverOption.TIME_LIMIT.key();
    String text = byKey(user).getOrDefault(key, "");
    return text.isEmpty() ? otherwise : SolverOption.parse(Map.of(key, text)).timeLimit();
  }

  private static Map<String, String> byKey(Map<String, String> options) {
    Map<String, String> keyed = new LinkedHashMap<>();
    for (Map.Entry<String, String> option : options.entrySet()) {
      SolverOption known = SolverOption.named(option.getKey()).orElse(null);
      keyed.put(known == null ? option.getKey() : known.key(), option.getValue().strip());
    }
    return keyed;
  }
}
