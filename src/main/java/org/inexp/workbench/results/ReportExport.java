package org.inexp.workbench.results;

import java.nio.file.Path;
import java.util.List;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.inexp.report.Reports;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.runs.StoreAccess;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Widgets;

/** Writes a report of the selected runs, with the axes that the Convergence tab has. */
public record ReportExport(RunList list, Snapshots snapshots, StoreAccess store, Tools tools) {
  private static final List<FileNameExtensionFilter> FORMATS =
      List.of(
          new FileNameExtensionFilter("Web page (.html)", "html"),
          new FileNameExtensionFilter("PDF document (.pdf)", "pdf"),
          new FileNameExtensionFilter("Trace for a spreadsheet (.csv)", "csv"),
          new FileNameExtensionFilter("Everything as data (.json)", "json"));

  public Command command() {
    return new Command("Export…", this::ask)
        .key("menu E")
        .tip("Write a report of the selected runs")
        .icon(Glyph.export())
        .when(() -> !list.selected().isEmpty(), list.selectionChanged);
  }

  private void ask() {
    List<Long> ids = list.selectedIds();
    String name = ids.size() > 1 ? "comparison" : list.selected().get(0).title();
    String title = "Export " + Widgets.counted(ids.size(), "run");
    tools.dialogs().chooseToSave(title, name, FORMATS, file -> write(ids, file));
  }

  private void write(List<Long> ids, Path file) {
    ConvergenceView view = ConvergenceTab.viewOf(tools.preferences(), snapshots.runs());
    Messages messages = tools.messages();
    messages.tell("Writing " + Folders.nameOf(file) + "…");
    tools
        .saving()
        .call(
            () -> Reports.write(store.load(ids), view, file),
            notice -> messages.tellWritten("Exported", file, notice),
            fault -> {
              messages.tell("");
              messages.fail(fault);
            });
  }
}
