package org.inexp.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.inexp.input.SolverOption;

/** Combines a file's solver block with the user's options. */
public final class SolverSettings {
  private static final String METHOD = SolverOption.METHOD.key();
  private static final String STEP = SolverOption.STEP.key();
  private static final String PRESET = SolverOption.PRESET.key();

  private SolverSettings() {}

  /** Returns the options that apply, by key. */
  public static Map<String, String> merged(Map<String, String> file, Map<String, String> user) {
    Map<String, String> merged = overlaid(file, user);
    merged.values().removeIf(String::isEmpty);
    return merged;
  }

  /** Lays options over others. A choice of method empties the earlier ones that contradict it. */
  static Map<String, String> overlaid(Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> chosen = byKey(later);
    Map<String, String> all = byKey(earlier);
    String step = chosen.getOrDefault(STEP, "");
    boolean preset = !chosen.getOrDefault(PRESET, "").isEmpty();
    boolean bundle = "bundle".equals(chosen.get(METHOD));
    if (preset || !step.isEmpty()) {
      all.replace(METHOD, "bundle", "");
    }
    if (preset || bundle) {
      all.replace(STEP, "");
    }
    if (bundle || !(step.isEmpty() || step.equals("dynamic"))) {
      all.replace(PRESET, "");
    }
    all.putAll(chosen);
    return all;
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
