package org.inexp.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.inexp.run.diagnosis.CheckOutcome.Finding;
import org.inexp.run.diagnosis.Location;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Tone;
import org.inexp.workbench.ui.Widgets;

/** Says under the editor what is wrong with the problem, or that a check found nothing. */
final class FindingsBanner {
  private static final int MOST_LINE_BUTTONS = 3;

  private FindingsBanner() {}

  static Banner of(Diagnosis diagnosis, Consumer<Location> jump) {
    Banner banner = new Banner("Findings");
    Command stop = new Command("Stop", diagnosis::cancelCheck);
    Command dismiss = new Command("Dismiss", diagnosis::dismiss);
    Command details =
        new Command(
            "Details",
            () ->
                banner.display(
                    Tone.PASSED, "No faults", String.join("\n", diagnosis.passed()), dismiss));
    diagnosis.changed.follow(
        () -> {
          List<Finding> faults = diagnosis.faults();
          if (diagnosis.isChecking()) {
            banner.display(
                Tone.NOTICE, "Checking", "Testing the functions at points of the set…", stop);
          } else if (!faults.isEmpty()) {
            List<Command> commands = new ArrayList<>();
            for (Location place : places(faults).stream().limit(MOST_LINE_BUTTONS).toList()) {
              commands.add(new Command("Line " + place.line(), () -> jump.accept(place)));
            }
            commands.add(dismiss);
            String count = faults.size() == 1 ? "Fault" : faults.size() + " faults";
            banner.display(Tone.FAULT, count, describe(faults), commands.toArray(Command[]::new));
          } else if (!diagnosis.passed().isEmpty()) {
            String tested =
                "The functions passed "
                    + Widgets.counted(diagnosis.passed().size(), "kind")
                    + " of test.";
            banner.display(Tone.PASSED, "No faults", tested, details, dismiss);
          } else {
            banner.setVisible(false);
          }
        });
    return banner;
  }

  static List<Location> places(List<Finding> faults) {
    return faults.stream()
        .map(Finding::location)
        .filter(Objects::nonNull)
        .filter(place -> place.line() > 0)
        .distinct()
        .toList();
  }

  private static String describe(List<Finding> faults) {
    return faults.stream().map(Finding::text).collect(Collectors.joining("\n\n"));
  }
}
