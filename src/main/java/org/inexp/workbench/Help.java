package org.inexp.workbench;

import java.util.List;
import javax.swing.JMenuBar;
import org.inexp.run.BuildInfo;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Dialogs;
import org.inexp.workbench.ui.TableView;

/** The Help menu. */
final class Help {
  private static final String FIRST_STEPS =
      """
      1. Pick a sample on the left and press Run.

      2. For a problem of your own, choose a template under File > New, or drop a CSV file on \
      the window. Edit it in the Source tab, and press Check to test it.

      3. Change the method under Settings and run again. Ctrl+click runs to compare them.

      4. Press Export for a report of the selected runs.

      Only the status "optimal" comes with a proof. The manual is in\s""";

  private Help() {}

  static List<Command> commands(JMenuBar menus, Dialogs dialogs, Folders folders) {
    String about =
        "InexP Workbench "
            + BuildInfo.version()
            + ", under the Apache License 2.0.\n\nAfter Aguiar, Ferreira and Prudente, “Subgradient"
            + " method with feasible inexact projections for constrained convex optimization"
            + " problems”, Optimization 71(12), 2022.\n\nYour runs and files are in "
            + folders.workspace();
    String firstSteps = FIRST_STEPS + folders.home().resolve("docs");
    return List.of(
        new Command("First steps", () -> dialogs.inform("First steps", firstSteps)).key("F1"),
        new Command("Shortcuts", () -> dialogs.display("Shortcuts", shortcuts(menus))),
        new Command("About", () -> dialogs.inform("About", about)));
  }

  private static TableView shortcuts(JMenuBar menus) {
    TableView view = new TableView("Shortcuts");
    view.display(new Shortcuts(menus).table());
    return view;
  }
}
