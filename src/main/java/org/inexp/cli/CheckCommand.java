package org.inexp.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inexp.core.Control;
import org.inexp.core.ProblemException;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.diagnosis.CheckOutcome;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.diagnosis.Location;
import org.inexp.run.execution.Examiner;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp check}. */
final class CheckCommand implements Subcommand {
  @Override
  public CommandSpec spec() {
    return new Flags(
            "check",
            "FILE [OPTIONS]",
            "Tests a problem's oracles at seeded points of its set, and prints each fault with a"
                + " counterexample. The exit status is 2 if there is one.")
        .positional("0..1")
        .parameters()
        .value(
            "--time-limit",
            "SECONDS",
            "Breaks off a plugin that is still busy after this long. Default: "
                + Examiner.CHECK_SECONDS
                + ".")
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    Control control = new Control();
    Examiner examiner = new Examiner(arguments.request(), control);
    terminal.showProgress("Checking...");
    CheckOutcome report;
    Signals signals = Signals.cancelling(control::cancel);
    try (signals) {
      report = examiner.check();
    } catch (ProblemException givenUp) {
      report = CheckOutcome.failed(Faults.describe(givenUp), null);
    }
    if (signals.wasReceived()) {
      terminal.end(RunStatus.CANCELLED, "The check was cancelled.");
      return ExitStatus.CANCELLED;
    }
    if (terminal.wantsJson()) {
      terminal.printJson(fields(report));
    } else {
      terminal.print(text(report));
    }
    return report.findings().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
  }

  private static String text(CheckOutcome report) {
    int count = report.findings().size();
    if (count == 0) {
      return "No fault found. Tested:\n  " + String.join("\n  ", report.passed());
    }
    StringBuilder text =
        new StringBuilder(count == 1 ? "1 fault found." : count + " faults found.");
    for (int i = 0; i < count; i++) {
      text.append("\n\n")
          .append(i + 1)
          .append(". ")
          .append(placed(report.findings().get(i)).replace("\n", "\n   "));
    }
    return text.toString();
  }

  /** Returns a finding's text, led by its place unless it names that itself. */
  private static String placed(CheckOutcome.Finding finding) {
    Location location = finding.location();
    String place =
        location == null ? "" : location.file().getFileName() + ", line " + location.line();
    return finding.text().contains(place) ? finding.text() : place + ": " + finding.text();
  }

  private static Map<String, Object> fields(CheckOutcome report) {
    Map<String, Object> fields = RunResult.fieldsWithoutRun(RunStatus.FAILED, text(report));
    if (report.findings().isEmpty()) {
      fields.put("status", "passed");
      fields.put("message", "No fault found.");
    }
    List<Map<String, Object>> faults = new ArrayList<>();
    for (CheckOutcome.Finding finding : report.findings()) {
      Map<String, Object> fault = new LinkedHashMap<>();
      fault.put("message", finding.text());
      if (finding.location() != null) {
        fault.put("file", finding.location().file().toString());
        fault.put("line", finding.location().line());
      }
      faults.add(fault);
    }
    fields.put("faults", faults);
    fields.put("tested", report.passed());
    return fields;
  }
}
