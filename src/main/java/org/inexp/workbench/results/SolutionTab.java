package org.inexp.workbench.results;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.figure.Figures;
import org.inexp.report.table.RecoveryTables;
import org.inexp.report.table.Tables;
import org.inexp.report.text.MixtureText;
import org.inexp.report.text.PrimalText;
import org.inexp.run.Run;
import org.inexp.run.RunAnswer;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * A run's best point above its constraints; or, where it has them, its primal solution or its
 * mixture.
 */
final class SolutionTab extends ResultView {
  private enum Page {
    POINT("Best point"),
    PRIMAL("Primal solution"),
    MIXTURE("Mixture");

    final String title;

    Page(String title) {
      this.title = title;
    }

    boolean isIn(RunAnswer answer) {
      return switch (this) {
        case POINT -> true;
        case PRIMAL -> answer.primal().length > 0;
        case MIXTURE -> !answer.mixture().isEmpty();
      };
    }
  }

  private final VectorPane point;
  private final VectorPane primal;
  private final MixturePane mixture = new MixturePane();
  private final ConditionsPane constraints;
  private final JPanel switches =
      Hairline.below(new JPanel(new MigLayout("insets 3 6 3 6, gap 2, hidemode 3")));
  private final Map<Page, JToggleButton> buttons = new EnumMap<>(Page.class);
  private final Note note = new Note("About this page");
  private Page wanted = Page.POINT;
  private @Nullable Run run;

  SolutionTab(Tools tools) {
    point = new VectorPane("Values", "Solution chart", false, tools);
    primal = new VectorPane("Entries", "Primal chart", true, tools);
    constraints = Hairline.above(new ConditionsPane(tools));
    ButtonGroup group = new ButtonGroup();
    for (Page page : Page.values()) {
      JToggleButton button = Widgets.named(page.title, new JToggleButton(page.title));
      button.putClientProperty(
          FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
      button.addActionListener(
          event -> {
            wanted = page;
            update();
          });
      buttons.put(page, button);
      group.add(button);
      switches.add(button);
    }
    setLayout(new MigLayout("insets 0, gap 0, fill, wrap, hidemode 3", "[0:0,fill]"));
    add(switches);
    List.of(point, primal, mixture).forEach(pane -> add(pane, "grow, push, h 0:0"));
    add(constraints, "h 0:pref:50%");
    add(Hairline.above(note));
  }

  @Override
  void display(List<Run> runs, Run focus) {
    run = focus;
    update();
  }

  private void update() {
    Run shown = run;
    if (shown == null) {
      return;
    }
    RunAnswer answer = shown.answer();
    Page page = wanted.isIn(answer) ? wanted : Page.POINT;
    buttons.forEach(
        (each, button) -> {
          button.setVisible(each.isIn(answer));
          button.setSelected(each == page);
        });
    switches.setVisible(Page.PRIMAL.isIn(answer) || Page.MIXTURE.isIn(answer));
    point.setVisible(page == Page.POINT);
    primal.setVisible(page == Page.PRIMAL);
    mixture.setVisible(page == Page.MIXTURE);
    note.setVisible(page != Page.POINT);
    constraints.display(page == Page.POINT ? answer.conditions() : List.of());
    // A mixture has no chart of its own, so Save chart takes the point's.
    if (page == Page.PRIMAL) {
      primal.display(
          answer.primal(), rows -> RecoveryTables.primal(shown, rows), () -> Figures.primal(shown));
      note.setText(PrimalText.of(shown));
    } else {
      point.display(
          answer.x(), rows -> Tables.solution(shown, rows), () -> Figures.solution(shown));
    }
    if (page == Page.MIXTURE) {
      mixture.display(shown);
      note.setText(MixtureText.brief(answer.mixture()));
    }
  }

  @Override
  List<ChartView> charts() {
    return List.of(primal.isVisible() ? primal.chart : point.chart);
  }
}
