package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.JPanel;
import org.inexp.report.table.Table;
import org.inexp.report.table.Tables;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.TableView;

/** The settings in which the selected runs differ, and how each run ended. */
final class CompareTab extends ResultView {
  private record Both(Table differences, Table summary) {}

  private final RunList list;
  private final Tools tools;
  private final Latest building;
  private final TableView differences = TableView.titled("Settings that differ");
  private final TableView summary = TableView.titled("Summary");
  private final Placeholder differencesOrAdvice = new Placeholder(differences);

  CompareTab(RunList list, Tools tools) {
    this.list = list;
    this.tools = tools;
    building = new Latest(tools.drawing());
    JPanel both = new JPanel(new GridLayout(2, 1));
    both.add(differencesOrAdvice);
    both.add(summary);
    setLayout(new BorderLayout());
    add(both);
  }

  @Override
  void display(List<Run> runs, Run focus) {
    List<RunSummary> all = list.selected();
    building.call(
        () -> new Both(Tables.differences(runs), Tables.summary(all)),
        tables -> {
          differences.display(tables.differences());
          summary.display(tables.summary());
          if (runs.size() == 1) {
            differencesOrAdvice.showAdvice(
                "One run is selected", "Ctrl+click or Shift+click others in the list to compare.");
          } else if (tables.differences().rows().isEmpty()) {
            differencesOrAdvice.showAdvice("", "These runs have the same settings.");
          } else {
            differencesOrAdvice.showContent();
          }
        },
        tools.messages()::fail);
  }
}
