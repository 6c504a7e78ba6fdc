package org.inexp.workbench.runs;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inexp.input.options.MethodOptions;
import org.inexp.input.options.SolverOption;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PlanText;
import org.inexp.run.Outcome;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.workbench.ui.Widgets;

/** A run in words: for tooltips, the status bar and the filter. */
public final class RunLabels {
  private static final DateTimeFormatter STARTED =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private RunLabels() {}

  /** Returns where a run stands, such as "objective 12.5 · gap 3e-9 · 52 iterations · 40 ms". */
  public static String progress(Outcome outcome) {
    return joined(
        " · ",
        labelled("objective ", Numbers.precise(outcome.objective())),
        labelled("gap ", Numbers.rounded(outcome.gap(), 2)),
        Widgets.counted(outcome.iterations(), "iteration"),
        Numbers.seconds(outcome.seconds()));
  }

  /** Returns how several runs ended, such as "5 runs: 4 optimal, 1 stalled". */
  public static String tally(List<RunStatus> endings) {
    return endings.stream()
        .distinct()
        .sorted()
        .map(status -> Collections.frequency(endings, status) + " " + status.label())
        .collect(Collectors.joining(", ", Widgets.counted(endings.size(), "run") + ": ", ""));
  }

  static String details(RunSummary run) {
    return joined(
        "\n",
        run.title(),
        run.file(),
        "Started "
            + STARTED.format(Instant.ofEpochMilli(run.startedMillis()))
            + (run.parent().exists() ? " from " + run.parent().phrase() : ""),
        progress(run.outcome()),
        labelled("Plan: ", PlanText.full(run.outcome().plan())),
        settings(run.options(), run.parameters()),
        run.note());
  }

  /** Returns what follows the method's name: the first phase if it is another, and the tuning. */
  static String methodDetail(RunSummary run) {
    boolean other =
        !run.phaseAt(0).equals(MethodOptions.spelling(run.method(), SolverOption.METHOD));
    return joined(" ", other ? "by " + run.phaseAt(0) : "", from(run), tuning(run));
  }

  private static String from(RunSummary run) {
    return run.parent().id() > 0 ? "from #" + run.parent().id() : "";
  }

  /** Returns the settings that steer a run, other than its method and its budgets. */
  private static String tuning(RunSummary run) {
    Map<String, String> options = new TreeMap<>(run.options());
    Stream.concat(
            MethodOptions.ALL.stream(),
            Stream.of(SolverOption.MAX_ITERATIONS, SolverOption.TIME_LIMIT))
        .forEach(option -> options.remove(option.key()));
    return settings(options, run.parameters());
  }

  static String settings(Map<String, String> options, Map<String, String> parameters) {
    return Stream.of(parameters, options)
        .flatMap(values -> new TreeMap<>(values).entrySet().stream())
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }

  /**
   * Accepts the runs whose names, note, method, phases, status or settings hold each word of a
   * filter.
   */
  static Predicate<RunSummary> matching(String filter) {
    List<String> words = SPACES.splitAsStream(filter.toLowerCase(Locale.ROOT)).toList();
    return run -> {
      String text =
          String.join(
              " ",
              "#" + run.id(),
              run.name(),
              run.problem(),
              run.note(),
              run.method().label(),
              PlanText.brief(run.outcome().plan()),
              run.outcome().status().label(),
              settings(run.options(), run.parameters()));
      return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    };
  }

  private static String labelled(String label, String value) {
    return value.isEmpty() ? "" : label + value;
  }

  private static String joined(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }
}
