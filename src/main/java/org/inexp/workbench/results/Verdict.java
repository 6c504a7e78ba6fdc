package org.inexp.workbench.results;

import org.inexp.report.text.Numbers;
import org.inexp.run.Outcome;
import org.inexp.run.RunStatus;
import org.inexp.workbench.runs.RunText;

/** How a run stands, in a line or two. */
final class Verdict {
  private Verdict() {}

  static String of(Outcome outcome) {
    if (outcome.status() == RunStatus.RUNNING) {
      return "Running: " + RunText.progress(outcome);
    }
    String label = outcome.status().label().replace('-', ' ');
    String status = Character.toUpperCase(label.charAt(0)) + label.substring(1);
    String objective = Numbers.precise(outcome.objective());
    return status + (objective.isEmpty() ? ": " : ", f = " + objective + ". ") + outcome.message();
  }
}
