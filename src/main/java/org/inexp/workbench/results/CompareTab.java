package org.inexp.workbench.results;

import java.util.List;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.table.Table;
import org.inexp.report.table.Tables;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.workbench.runs.RunList;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.TableView;
import org.inexp.workbench.ui.Tone;

/** The settings in which the selected runs differ, and how each run ended. */
final class CompareTab extends ResultView {
  private record Both(Table differences, Table summary) {}

  private final RunList list;
  private final Tools tools;
  private final Latest building;
  private final Banner advice = new Banner("Comparison");
  private final TableView differences = Hairline.below(TableView.titled("Settings that differ"));
  private final TableView summary = TableView.titled("Summary");

  CompareTab(RunList list, Tools tools) {
    this.list = list;
    this.tools = tools;
    building = new Latest(tools.drawing());
    setLayout(new MigLayout("insets 0, gap 0, fill, wrap, hidemode 3", "[0:0,fill]"));
    add(Hairline.below(advice));
    add(differences, "h 0:pref:40%");
    add(summary, "grow, push, h 0:0");
  }

  @Override
  void display(List<Run> runs, Run focus) {
    List<RunSummary> all = list.selected();
    building.call(
        () -> new Both(Tables.differences(runs), Tables.summary(all)),
        tables -> {
          differences.display(tables.differences(), Snapshots.idsOf(runs));
          differences.setVisible(!tables.differences().rows().isEmpty());
          summary.display(tables.summary(), all.stream().map(RunSummary::id).toList());
          if (runs.size() == 1) {
            advice.display(Tone.PLAIN, "1 run", "Ctrl+click others in the list to compare them.");
          } else {
            advice.display(Tone.PLAIN, runs.size() + " runs", "They have the same settings.");
          }
          advice.setVisible(!differences.isVisible());
        },
        tools.messages()::fail);
  }
}
