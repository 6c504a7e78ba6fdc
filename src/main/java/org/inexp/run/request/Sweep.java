package org.inexp.run.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.inexp.core.ProblemException;
import org.inexp.input.options.SolverOption;

/** Turns lists of values into one request for each combination. */
public final class Sweep {
  /** What a key starts with when it names a plugin's parameter. */
  public static final String PARAMETER = "param.";

  private static final int MOST_RUNS = 100_000;
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,15})\\.\\.(-?\\d{1,15})");

  private Sweep() {}

  /** Reads texts such as {@code step=dynamic,polyak} and {@code param.seed=1..20}. */
  public static Map<String, List<String>> parse(List<String> texts) {
    Map<String, List<String>> varied = new LinkedHashMap<>();
    for (String text : texts) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2) {
        throw new ProblemException(
            "\"" + text + "\" lists no values. Write KEY=A,B, as in step=dynamic,polyak.");
      }
      String key = canonical(sides[0].strip());
      List<String> values = new ArrayList<>();
      for (String value : sides[1].split(",", -1)) {
        values.addAll(values(value.strip(), text));
      }
      if (varied.put(key, values) != null) {
        throw new ProblemException(key + " is varied twice. List all of its values at once.");
      }
    }
    return varied;
  }

  private static List<String> values(String value, String text) {
    if (value.isEmpty()) {
      throw new ProblemException("\"" + text + "\" has an empty value. Write KEY=A,B.");
    }
    Matcher range = RANGE.matcher(value);
    if (!range.matches()) {
      return List.of(value);
    }
    long first = Long.parseLong(range.group(1));
    long last = Long.parseLong(range.group(2));
    if (first > last) {
      throw new ProblemException("The range " + value + " is empty. Put the smaller end first.");
    }
    requireFewEnough(last - first + 1.0);
    return LongStream.rangeClosed(first, last).mapToObj(Long::toString).toList();
  }

  private static String canonical(String key) {
    if (key.startsWith(PARAMETER) && key.length() > PARAMETER.length()) {
      return key;
    }
    return SolverOption.named(key).orElseThrow(() -> unknown(key)).key();
  }

  private static ProblemException unknown(String key) {
    return new ProblemException(
        "Cannot vary \""
            + key
            + "\". For a plugin's parameter write param.NAME; the solver options are "
            + Arrays.stream(SolverOption.values())
                .map(SolverOption::flag)
                .collect(Collectors.joining(", "))
            + ".");
  }

  /**
   * Returns every distinct combination, the last key changing fastest. A value that no run could
   * accept is refused here, before any run starts.
   */
  public static List<RunRequest> expand(RunRequest base, Map<String, List<String>> varied) {
    requireFewEnough(varied.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b));
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> axis : varied.entrySet()) {
      String key = canonical(axis.getKey());
      if (!key.startsWith(PARAMETER)) {
        axis.getValue().forEach(value -> SolverOption.parse(Map.of(key, value)));
      }
      combinations =
          combinations.stream()
              .flatMap(earlier -> axis.getValue().stream().map(value -> with(earlier, key, value)))
              .toList();
    }
    return combinations.stream().map(values -> request(base, values)).distinct().toList();
  }

  private static Map<String, String> with(Map<String, String> earlier, String key, String value) {
    Map<String, String> values = new LinkedHashMap<>(earlier);
    values.put(key, value);
    return values;
  }

  private static RunRequest request(RunRequest base, Map<String, String> values) {
    RunRequest request = base;
    for (Map.Entry<String, String> value : values.entrySet()) {
      request = set(request, value.getKey(), value.getValue());
    }
    // A method that is varied wins over a step rule, whichever was listed first.
    String method = values.get(SolverOption.METHOD.key());
    return method == null ? request : set(request, SolverOption.METHOD.key(), method);
  }

  /** Returns the value that a request has for a key of the sweep. */
  public static String valueOf(RunRequest request, String key) {
    return key.startsWith(PARAMETER)
        ? request.parameters().getOrDefault(key.substring(PARAMETER.length()), "")
        : request.options().getOrDefault(key, "");
  }

  private static RunRequest set(RunRequest request, String key, String value) {
    return key.startsWith(PARAMETER)
        ? request.overlaid(Map.of(), Map.of(key.substring(PARAMETER.length()), value))
        : request.overlaid(Map.of(key, value), Map.of());
  }

  private static void requireFewEnough(double runs) {
    if (runs > MOST_RUNS) {
      throw new ProblemException("A sweep may have up to 100,000 runs. List fewer values.");
    }
  }
}
