package org.inexp.workbench.runs;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.text.Numbers;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Hairline;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.Widgets;

/** The table of runs under its filter. */
public final class RunsPane extends JPanel {
  public final Command compare =
      new Command("Compare all", this::compare)
          .key("menu shift A")
          .tip("Overlay all runs of this problem. Ctrl+click picks single runs");

  private final RunList list;
  private final Runnable onCompare;
  private final RunTable table;
  private final Placeholder placeholder;
  private final JTextField filter = Widgets.field("Filter runs", "Filter");
  private final JLabel count = Widgets.styled("muted", Widgets.named("Run count", new JLabel()));

  public RunsPane(RunList list, RunCommands commands, Command export, Runnable onCompare) {
    super(new BorderLayout());
    this.onCompare = onCompare;
    this.list = list;
    table = new RunTable(list);
    placeholder = new Placeholder(Widgets.scrolling(table));
    filter.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    filter.setToolTipText("Words from a name, note, method, status or setting, such as tol=1e-8");
    JPanel header = new JPanel(new MigLayout("insets 0 10 0 6", "[]8[]push[][]", "[34!]"));
    header.add(Widgets.heading("Runs"));
    header.add(count, "wmin 0");
    header.add(Widgets.link(compare));
    header.add(filter, "w 90:180");
    Hairline.below(header);
    add(header, BorderLayout.NORTH);
    add(placeholder);

    JPopupMenu menu = Widgets.popup(commands.forSelection());
    menu.insert(export, 0);
    table.setComponentPopupMenu(menu);
    table.getActionMap().put("copy", commands.copy);
    table.getActionMap().put("startEditing", commands.describe);
    Widgets.bind(table, new Command("Delete", commands.delete::perform).key("DELETE"));
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            if (row >= 0 && event.getButton() == MouseEvent.BUTTON1 && event.getClickCount() == 2) {
              commands.describe.perform();
            }
          }
        });
    Widgets.onEdit(
        filter,
        () -> {
          table.filter(filter.getText());
          update();
        });
    list.changed.follow(this::update);
    list.selectionChanged.listen(this::update);
  }

  private void compare() {
    list.picked.fire();
    list.select(table.siblings());
    onCompare.run();
  }

  public void focusFilter() {
    filter.requestFocusInWindow();
  }

  /** Shows all runs again, so that a new one is not hidden. */
  public void clearFilter() {
    filter.setText("");
  }

  private void update() {
    int all = list.all().size();
    int shown = table.getRowCount();
    int selected = list.selected().size();
    String total = (shown < all ? Numbers.count(shown) + " of " : "") + Numbers.count(all);
    String hint = selected > 1 ? " · " + selected + " selected" : " · Ctrl+click to compare";
    count.setText(all == 0 ? "" : total + (shown > 1 ? hint : ""));
    compare.setEnabled(table.siblings().size() > 1);
    if (!list.isLoaded()) {
      placeholder.showAdvice("", "");
    } else if (all == 0) {
      placeholder.showAdvice("", "Your runs will be listed here, and kept across restarts.");
    } else if (shown == 0) {
      placeholder.showAdvice("", "No run matches the filter. Try fewer words.");
    } else {
      placeholder.showContent();
    }
  }
}
