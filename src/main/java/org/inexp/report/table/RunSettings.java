package org.inexp.report.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.input.options.MethodOptions;
import org.inexp.input.options.SolverOption;
import org.inexp.report.text.SafeText;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;

/** Everything that was chosen for a run, by name, with the defaults filled in. */
public record RunSettings(Map<String, String> values) {
  public static final String PROBLEM = "problem";
  public static final String METHOD = "method";
  private static final String FROM = "from";

  /**
   * A fingerprint of the problem's text and data, which tells an edited problem from the original.
   */
  public static final String SOURCE = "source";

  public static final String PARAMETER_PREFIX = "param.";

  /** Returns the settings that a list of runs knows: a plugin's defaults are not among them. */
  static RunSettings of(RunSummary run) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put(PROBLEM, run.problem());
    values.put(METHOD, run.method().label());
    for (SolverOption option : SolverOption.values()) {
      if (!MethodOptions.ALL.contains(option)) {
        values.put(option.flag(), run.options().getOrDefault(option.key(), option.defaultText()));
      }
    }
    if (run.parent().exists()) {
      values.put(FROM, run.parent().phrase());
    }
    new TreeMap<>(run.parameters())
        .forEach((name, text) -> values.put(PARAMETER_PREFIX + name, text));
    return new RunSettings(values);
  }

  public static RunSettings of(Run run) {
    Map<String, String> values = new LinkedHashMap<>(of(run.summary()).values);
    run.problem()
        .parameterValues()
        .forEach((name, text) -> values.putIfAbsent(PARAMETER_PREFIX + name, text));
    values.put(SOURCE, fingerprint(run));
    return new RunSettings(values);
  }

  /** Returns the first run's settings, less its problem and those that none of the runs uses. */
  public static Map<String, String> relevant(List<Run> runs) {
    Map<String, String> values = new LinkedHashMap<>(of(runs.get(0)).values);
    values.keySet().removeAll(List.of(PROBLEM, SOURCE));
    List<MethodDescriptor> methods = runs.stream().map(run -> run.summary().method()).toList();
    values.keySet().removeIf(name -> methods.stream().noneMatch(method -> method.reads(name)));
    int presets = Collections.frequency(methods, MethodDescriptor.PAPER_PRESET);
    if (presets > 0) {
      String meant = presets == runs.size() ? "frank-wolfe" : "auto; frank-wolfe in the preset";
      values.replace(SolverOption.PROJECTION.flag(), "auto", meant);
    }
    return values;
  }

  /** Returns the names of the settings that are not the same in all. */
  public static List<String> differing(List<RunSettings> all) {
    List<String> names =
        all.stream()
            .flatMap(settings -> settings.values.keySet().stream())
            .distinct()
            .filter(name -> distinctValues(all, name) > 1)
            .collect(Collectors.toCollection(ArrayList::new));
    if (names.contains(PROBLEM)) {
      names.remove(SOURCE);
    }
    return names;
  }

  public static long distinctValues(List<RunSettings> all, String name) {
    return all.stream().map(settings -> settings.meaning(name)).distinct().count();
  }

  /** Returns a setting as it was written; empty if it has no value. */
  public String get(String name) {
    return values.getOrDefault(name, "");
  }

  /** Returns the named settings so that two spellings of one number are equal. */
  public List<String> meanings(List<String> names) {
    return names.stream().map(this::meaning).toList();
  }

  private String meaning(String name) {
    String text = get(name);
    return SafeText.isNumber(text) ? Double.toString(Double.parseDouble(text)) : text;
  }

  /** Returns the named settings as a phrase, such as {@code polyak, seed = 3}. */
  public String phrase(List<String> names) {
    return names.stream()
        .filter(name -> !get(name).isEmpty())
        .map(
            name ->
                name.equals(PROBLEM) || name.equals(METHOD)
                    ? get(name)
                    : bare(name) + " = " + get(name))
        .collect(Collectors.joining(", "));
  }

  /** Returns a setting's name without the prefix of plugin parameters. */
  public static String bare(String name) {
    return name.startsWith(PARAMETER_PREFIX) ? name.substring(PARAMETER_PREFIX.length()) : name;
  }

  /** A data file that a parameter names is left out, since that parameter shows the difference. */
  private static String fingerprint(Run run) {
    List<String> parts = new ArrayList<>(run.problem().sources().values());
    List<String> named =
        run.problem().parameterValues().values().stream().map(RunSettings::fileName).toList();
    new TreeMap<>(run.problem().checksums())
        .forEach(
            (path, checksum) -> {
              if (!named.contains(fileName(path))) {
                parts.add(checksum);
              }
            });
    byte[] bytes = String.join("\0", parts).getBytes(StandardCharsets.UTF_8);
    return UUID.nameUUIDFromBytes(bytes).toString().substring(0, 8);
  }

  /** Returns the last part of a path, which may come from another system. */
  public static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
