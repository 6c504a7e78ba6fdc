package org.inexp.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.inexp.core.Condition;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.figure.XAxis;
import org.inexp.report.layer.Ink;
import org.inexp.report.table.RunNames;
import org.inexp.report.table.RunSettings;
import org.inexp.report.table.Table;
import org.inexp.report.table.Tables;
import org.inexp.report.text.ConditionText;
import org.inexp.run.BuildInfo;
import org.inexp.run.Conditions;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;

/** The report of several runs. */
public final class ComparisonReport {
  private static final int BINDING_LISTED = 5;

  private ComparisonReport() {}

  public static Document of(List<Run> runs, ConvergenceView view) {
    Draft draft = new Draft();
    List<Ink> inks = runs.stream().map(run -> Ink.ofRun(run.summary().id())).toList();
    boolean oneProblem = runs.stream().map(run -> run.summary().problem()).distinct().count() == 1;
    draft.paragraph(oneProblem ? runs.get(0).problem().description() : "");
    draft.heading("Results");
    draft.table(
        Tables.outcomes(runs.stream().map(Run::summary).toList(), RunNames.of(runs)),
        inks,
        "How each run ended. The gap is proven, and only “optimal” says that it is within tolerance.");
    plans(draft, runs);
    binding(draft, runs);
    remarks(draft, runs);
    convergence(draft, runs, view);
    settings(draft, runs, inks);
    oracleCalls(draft, runs, view);
    Appendix.add(draft, runs);
    String comparison = "Comparison of " + runs.size() + " runs";
    String product = "InexP Workbench " + BuildInfo.version();
    return oneProblem
        ? draft.finish(runs.get(0).summary().problem(), comparison + " · " + product)
        : draft.finish(comparison, product);
  }

  private static void plans(Draft draft, List<Run> runs) {
    List<RunSummary> summaries = runs.stream().map(Run::summary).toList();
    List<Ink> inks =
        summaries.stream()
            .flatMap(run -> run.outcome().plan().stream().map(phase -> Ink.ofRun(run.id())))
            .toList();
    draft.table(
        Tables.plans(summaries, RunNames.of(runs)),
        inks,
        "The plan of each run: the phases that ran, in order.");
  }

  private static void binding(Draft draft, List<Run> runs) {
    List<String> names = RunNames.of(runs);
    List<Condition> listed = new ArrayList<>();
    List<String> owners = new ArrayList<>();
    List<Ink> inks = new ArrayList<>();
    boolean whole = true;
    for (int i = 0; i < runs.size(); i++) {
      List<Condition> all = runs.get(i).conditions();
      whole &= Conditions.countBinding(all) <= BINDING_LISTED;
      for (Condition condition : Conditions.firstBinding(all, BINDING_LISTED)) {
        listed.add(condition);
        owners.add(names.get(i));
        inks.add(Ink.ofRun(runs.get(i).summary().id()));
      }
    }
    draft.table(
        Tables.conditions(listed).plus(0, Table.Column.text("run"), owners),
        inks,
        "What binds in each run"
            + (whole ? ". " : ": its first " + BINDING_LISTED + ". All of them are attached. ")
            + ConditionText.MEANING);
  }

  private static void remarks(Draft draft, List<Run> runs) {
    for (Run run : runs) {
      String name = "Run " + RunNames.number(run.summary());
      if (run.summary().outcome().status() == RunStatus.FAILED) {
        draft.paragraph(name + " failed: " + run.summary().outcome().message());
      }
      if (!run.summary().note().isBlank()) {
        draft.paragraph(name + ": " + run.summary().note());
      }
    }
  }

  private static void settings(Draft draft, List<Run> runs, List<Ink> inks) {
    draft.heading("Settings");
    Table differences = Tables.differences(runs);
    draft.table(differences, inks, "The settings that differ.");
    Map<String, String> shared = RunSettings.relevant(runs);
    differences.titles().forEach(shared::remove);

    draft.paragraph(
        differences.rows().isEmpty()
            ? "The runs have the same settings:"
            : "The rest are the same:");
    draft.facts(shared, false);
  }

  private static void convergence(Draft draft, List<Run> runs, ConvergenceView view) {
    draft.heading("Convergence");
    draft.figure(
        Figures.convergence(runs, view.withMedianBand(false)),
        450,
        "The best value and the proven bound of each run, and the gap between them.");
    if (Figures.hasMedian(runs) && (view.medianBand() || runs.size() > 4)) {
      draft.figure(
          Figures.convergence(runs, view.withMedianBand(true)),
          430,
          "The same runs as a median, with a band from the least to the greatest.");
    }
  }

  private static void oracleCalls(Draft draft, List<Run> runs, ConvergenceView view) {
    if (runs.stream().anyMatch(run -> run.summary().outcome().oracleCalls() > 0)) {
      draft.heading("LO calls and Frank-Wolfe");
      if (view.x() != XAxis.ORACLE_CALLS) {
        draft.figure(
            Figures.convergence(
                runs, view.withX(XAxis.ORACLE_CALLS).withLogX(true).withMedianBand(false)),
            450,
            "Progress against calls of the LO oracle.");
      }

      draft.figure(
          Figures.innerIterations(runs, OptionalInt.empty()),
          260,
          "Inner iterations for each outer one.");
    }
  }
}
