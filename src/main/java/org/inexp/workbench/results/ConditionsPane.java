package org.inexp.workbench.results;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import org.inexp.core.Condition;
import org.inexp.report.table.Tables;
import org.inexp.report.text.ConditionText;
import org.inexp.run.Conditions;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.TableView;

/** The constraints of a run, with their slacks and shadow prices. Hidden while there are none. */
final class ConditionsPane extends JPanel {
  private final TableView table = TableView.titled("Constraints");
  private final Tools tools;
  private final Latest ranking;

  ConditionsPane(Tools tools) {
    super(new BorderLayout());
    this.tools = tools;
    ranking = new Latest(tools.drawing());
    Note footer = new Note("Meaning of a shadow price");
    footer.setText(ConditionText.MEANING);
    add(table);
    add(footer, BorderLayout.SOUTH);
    setVisible(false);
  }

  void display(List<Condition> conditions) {
    ranking.call(
        () -> Tables.conditions(Conditions.ranked(conditions)),
        ranked -> {
          table.display(ranked);
          setVisible(!ranked.rows().isEmpty());
        },
        tools.messages()::fail);
  }
}
