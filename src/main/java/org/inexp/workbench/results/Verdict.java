package org.inexp.workbench.results;

import org.inexp.report.text.ConditionText;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PlanText;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.request.Parent;
import org.inexp.workbench.runs.RunLabels;
import org.inexp.workbench.ui.Tone;

/** How a run stands, what binds, and by which phases, in a few lines. */
record Verdict(Tone tone, String status, String detail) {
  static Verdict of(Run run) {
    Outcome outcome = run.summary().outcome();
    String label = outcome.status().label().replace('-', ' ');
    String status = Character.toUpperCase(label.charAt(0)) + label.substring(1);
    String plan = outcome.plan().isEmpty() ? "" : "\nPlan: " + PlanText.full(outcome.plan());
    Parent parent = run.summary().parent();
    String from = parent.exists() ? "\nStarted from " + parent.phrase() + "." : "";
    String binding = ConditionText.brief(run.conditions());
    String detail = detailOf(outcome) + (binding.isEmpty() ? "" : "\n" + binding) + plan + from;
    return new Verdict(Tone.of(outcome.status()), status, detail);
  }

  private static String detailOf(Outcome outcome) {
    if (outcome.status() == RunStatus.RUNNING) {
      return RunLabels.progress(outcome);
    }
    String objective = Numbers.precise(outcome.objective());
    return (objective.isEmpty() ? "" : "f = " + objective + ". ") + outcome.message();
  }
}
