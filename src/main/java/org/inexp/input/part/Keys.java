package org.inexp.input.part;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.inexp.input.json.Section;
import org.inexp.input.options.SolverOption;
import org.inexp.input.text.Words;

/** Refuses unknown keys, and works out what the user may have meant. */
public final class Keys {
  /** The keys of a problem file itself. */
  public static final List<String> TOP_LEVEL =
      List.of(
          "name",
          "description",
          "objective",
          "set",
          "constraints",
          "sense",
          "dimension",
          "start",
          "optimum",
          "solution",
          "solver");

  public static final String SOLVER_EXAMPLE = "{\"tol\": 1e-8}";

  /** What other tools call our keys. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("x0", "start"),
          Map.entry("subjectTo", "constraints"),
          Map.entry("subject_to", "constraints"),
          Map.entry("options", "solver"),
          Map.entry("n", "dimension"),
          Map.entry("lb", "lower"),
          Map.entry("ub", "upper"),
          Map.entry("min", "lower"),
          Map.entry("max", "upper"),
          Map.entry("path", "file"),
          Map.entry("y", "target"),
          Map.entry("minimize", "objective"),
          Map.entry("A_ub", "A"),
          Map.entry("b_ub", "b"),
          Map.entry("label", "target"));

  /** What a constraint's limit is often called. */
  private static final Map<String, String> LIMITS =
      Map.of(
          "max", "atMost",
          "upper", "atMost",
          "ub", "atMost",
          "min", "atLeast",
          "lower", "atLeast",
          "lb", "atLeast",
          "eq", "equals");

  private Keys() {}

  public static void allowOnly(Section section, Collection<String> keys) {
    for (String key : section.keys()) {
      if (!keys.contains(key)) {
        throw section
            .placeOf(key)
            .fault(
                "Unknown key %s in %s.%s"
                    .formatted(Words.quote(key), section.name(), advice(key, keys)));
      }
    }
  }

  private static String advice(String key, Collection<String> keys) {
    if (keys.contains("atMost") && LIMITS.containsKey(key)) {
      return Words.advice(LIMITS.get(key), keys);
    }
    if (LIMITS.containsValue(key)) {
      return " It belongs to an entry of \"constraints\", beside that entry's own type.";
    }
    if (TOP_LEVEL.contains(key)) {
      return " It belongs at the top level of a problem file; check the braces before it.";
    }
    if (DataRows.DATA_KEYS.contains(key) && keys.contains("data")) {
      return " It belongs in a data block, as in \"data\": " + DataRows.DATA_EXAMPLE + ".";
    }
    if (SolverOption.named(key).isPresent() && keys.contains("solver")) {
      return " It belongs in the solver block, as in \"solver\": " + SOLVER_EXAMPLE + ".";
    }
    String ours = SYNONYMS.getOrDefault(key, key);
    return Words.advice(keys.contains(ours) ? ours : key, keys);
  }
}
