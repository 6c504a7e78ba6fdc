package org.inexp.report.document;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.inexp.core.Condition;
import org.inexp.core.Sense;
import org.inexp.input.options.SolverOption;
import org.inexp.report.data.Csv;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.table.RunSettings;
import org.inexp.report.table.Tables;
import org.inexp.report.text.ConditionText;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PlanText;
import org.inexp.run.Conditions;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;

/** The report of one run. */
public final class RunReport {
  private static final int LISTED_WHOLE = 40;
  private static final int LARGEST_LISTED = 20;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Draft draft = new Draft();
  private final Run run;

  private RunReport(Run run) {
    this.run = run;
  }

  public static Document of(Run run, ConvergenceView view) {
    RunReport report = new RunReport(run);
    report.result();
    report.problem();
    report.settings();
    if (run.trace().size() > (report.hasFailed() ? 1 : 0)) {
      report.convergence(view);
      report.frankWolfe();
    }
    if (run.x().length > 0) {
      report.solution();
    }
    if (!run.conditions().isEmpty()) {
      report.constraints();
    }
    RecoverySections.add(report.draft, run);
    Appendix.add(report.draft, List.of(run));
    RunSummary summary = run.summary();
    String number = summary.id() == 0 ? "Run" : "Run #" + summary.id();
    String started = TIME.format(Instant.ofEpochMilli(summary.startedMillis()));
    return report.draft.finish(
        summary.title(),
        number + " of " + started + " · InexP Workbench " + run.problem().version());
  }

  private void result() {
    Outcome outcome = run.summary().outcome();
    Map<String, String> headline = new LinkedHashMap<>();
    headline.put("status", outcome.status().label());
    headline.put("objective", Numbers.precise(outcome.objective()));
    if (!Double.isNaN(outcome.objective())) {
      boolean proven = !Double.isNaN(outcome.bound());
      String side = run.problem().sense() == Sense.MIN ? "lower" : "upper";
      headline.put("proven " + side + " bound", proven ? Numbers.precise(outcome.bound()) : "none");
      headline.put("gap", proven ? Numbers.rounded(outcome.gap(), 3) : "unknown");
    }
    draft.facts(headline, true);
    draft.paragraph(outcome.message());
    draft.paragraph(ConditionText.brief(run.conditions()));
    Map<String, String> cost = new LinkedHashMap<>();
    String levels = outcome.levels() > 0 ? " (" + Numbers.count(outcome.levels()) + " levels)" : "";
    cost.put("iterations", Numbers.count(outcome.iterations()) + levels);
    cost.put("f calls", Numbers.count(outcome.objectiveCalls()));
    cost.put("LO calls", Numbers.count(outcome.oracleCalls()));
    cost.put("time", Numbers.seconds(outcome.seconds()));
    draft.facts(cost, false);
    draft.paragraph(outcome.plan().isEmpty() ? "" : "Plan: " + PlanText.full(outcome.plan()) + ".");
    run.log().stream()
        .filter(line -> line.kind() == LogLine.Kind.NOTICE)
        .forEach(line -> draft.paragraph("Notice: " + line.text()));
    draft.paragraph(run.summary().note().isBlank() ? "" : "Note: " + run.summary().note());
  }

  private void problem() {
    StoredProblem problem = run.problem();
    draft.heading("Problem");
    draft.paragraph(problem.description());
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("name", run.summary().name().isEmpty() ? "" : run.summary().problem());
    if (problem.dimension() > 0) {
      facts.put("sense", problem.sense() == Sense.MIN ? "minimise" : "maximise");
      facts.put(
          "variables",
          problem.rows() > 0
              ? problem.rows() + " × " + problem.columns()
              : Numbers.count(problem.dimension()));
    }
    facts.put("given optimum f*", Numbers.precise(problem.optimum()));
    facts.put("file", RunSettings.fileName(run.summary().file()));
    draft.facts(facts, false);
  }

  private void settings() {
    Map<String, String> values = RunSettings.relevant(List.of(run));
    run.methodParameters()
        .forEach(
            (key, used) ->
                SolverOption.named(key)
                    .map(SolverOption::flag)
                    .filter(flag -> values.getOrDefault(flag, "").isEmpty())
                    .ifPresent(flag -> values.put(flag, Numbers.rounded(used, 7) + " (auto)")));
    draft.heading("Settings");
    draft.facts(values, false);
  }

  private void convergence(ConvergenceView view) {
    draft.heading("Convergence");
    String caption;
    if (hasFailed()) {
      caption = "The iterations before the failure. Their bounds prove nothing.";
    } else if (Double.isNaN(run.summary().outcome().bound())) {
      caption =
          "The objective at each iterate, with the best value so far. This run has no proven bound.";
    } else {
      caption =
          "The objective at each iterate, with the best value and the proven bound so far. The optimum lies between those two, and the gap is their distance.";
    }
    draft.figure(Figures.convergence(List.of(run), view), 450, caption);
  }

  private boolean hasFailed() {
    return run.summary().outcome().status() == RunStatus.FAILED;
  }

  private void frankWolfe() {
    double[] counts = run.trace().column(OuterTrace.Column.INNER_ITERATIONS);
    double[] iterations = run.trace().column(OuterTrace.Column.ITERATION);
    int longest = 0;
    for (int row = 1; row < counts.length; row++) {
      if (counts[row] > counts[longest]
          && run.inner().of((int) iterations[row]).gaps().length > 0) {
        longest = row;
      }
    }
    int k = (int) iterations[longest];
    boolean detailed = counts[longest] > 1;
    boolean bundle = run.summary().phaseAt(k).equals("bundle");
    draft.heading("Frank-Wolfe");
    draft.figure(
        Figures.innerIterations(List.of(run), detailed ? OptionalInt.of(k) : OptionalInt.empty()),
        220,
        "Inner iterations for each outer one."
            + (bundle ? " In a bundle phase they are the passes of its inner loop." : "")
            + (detailed ? " The dashed line marks the projection in the next figure." : ""));
    if (detailed) {
      draft.figure(
          Figures.innerGap(run, k),
          240,
          "The longest stored projection. It ends when its gap is within the tolerance, or its budget runs out."
              + (bundle ? " It goes on if the method then lengthens its step." : ""));
      InnerTrace.Projection drawn = run.inner().of(k);
      draft
          .attachments()
          .addTable(
              "projection",
              drawn.gaps().length,
              "the projection of iteration " + Numbers.count(k),
              out -> Csv.writeProjection(drawn, out));
    }
  }

  private void solution() {
    double[] x = run.x();
    draft.heading("Solution");
    if (run.geometry().isPresent()) {
      draft.figure(
          Figures.geometry(run, OptionalInt.empty()),
          460,
          "The iterates in the plane, over contours of f.");
    } else {
      int height = run.problem().rows() > 0 ? 400 : x.length <= 20 ? 90 + 20 * x.length : 240;
      draft.figure(Figures.solution(run), height, "The best point found.");
    }
    if (x.length <= LISTED_WHOLE) {
      draft.table(
          Tables.solution(run, IntStream.range(0, x.length).toArray()),
          List.of(),
          "The best point found.");
    } else if (run.problem().rows() == 0) {
      int[] listed = largest(x, LARGEST_LISTED).toArray();
      draft.table(
          Tables.solution(run, listed),
          List.of(),
          "The entries of the best point that are largest in size: "
              + listed.length
              + " of "
              + Numbers.count(x.length)
              + ". All of them are attached.");
    }
  }

  private void constraints() {
    List<Condition> ranked = Conditions.ranked(run.conditions());
    boolean whole = ranked.size() <= LISTED_WHOLE;
    draft.heading("Constraints");
    draft.table(
        Tables.conditions(whole ? ranked : ranked.subList(0, LARGEST_LISTED)),
        List.of(),
        (whole
                ? "The constraints at the optimum. "
                : "Side constraints first, then the highest prices: "
                    + LARGEST_LISTED
                    + " of "
                    + Numbers.count(ranked.size())
                    + ". All of them are attached. ")
            + ConditionText.MEANING);
  }

  /** Returns the places of the largest nonzero entries, in order of place. */
  static IntStream largest(double[] x, int most) {
    return IntStream.range(0, x.length)
        .filter(i -> x[i] != 0)
        .boxed()
        .sorted((i, j) -> Double.compare(Math.abs(x[j]), Math.abs(x[i])))
        .limit(most)
        .mapToInt(i -> i)
        .sorted();
  }
}
