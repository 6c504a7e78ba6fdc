package org.inexp.workbench;

import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JRadioButtonMenuItem;
import net.miginfocom.swing.MigLayout;
import org.inexp.input.catalogue.PluginTemplates;
import org.inexp.input.catalogue.Template;
import org.inexp.workbench.editor.EditorPane;
import org.inexp.workbench.results.Tab;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Theme;
import org.inexp.workbench.ui.Widgets;

/** The top row of the window: the menus, and beside them the buttons for the main commands. */
final class Menus extends JMenuBar {
  static final String THEME = "theme";

  private final Session session;
  private final Panes panes;

  Menus(Session session, Panes panes, Runnable quit) {
    this.session = session;
    this.panes = panes;
    add(fileMenu(quit));
    add(editMenu());
    add(runMenu());
    add(viewMenu());
    add(menu("Help", Help.commands(this, panes.dialogs, session.folders)));
    add(Box.createHorizontalStrut(24));
    add(buttons());
  }

  private JPanel buttons() {
    SolveCommands solving = panes.solving;
    JPanel row = new JPanel(new MigLayout("insets 0, gap 2", "[]6[][]18[][][]", "[grow]"));
    row.setOpaque(false);
    row.setAlignmentY(CENTER_ALIGNMENT);
    row.add(Widgets.styled("primary", Widgets.button(solving.run)));
    // Wide enough for "Resume", so that nothing moves under the pointer.
    row.add(Widgets.tool(solving.pause), "wmin 88");
    List.of(solving.cancel, solving.check, solving.sweep, panes.export)
        .forEach(command -> row.add(Widgets.tool(command)));
    for (Component button : row.getComponents()) {
      // The caret stays in the editor or the form; the menus serve the keyboard.
      button.setFocusable(false);
    }
    return row;
  }

  private JMenu fileMenu(Runnable quit) {
    FileCommands filing = panes.filing;
    JMenu menu = menu("File", List.of(filing.open, filing.save, filing.saveAs, filing.revert));
    menu.insert(menu("New", filing.news), 0);
    group(menu, filing.tidying);
    group(menu, List.of(panes.export, panes.tabs.saveChart));
    group(menu, List.of(new Command("Quit", quit).key("menu Q")));
    return menu;
  }

  private JMenu editMenu() {
    JMenu menu =
        menu(
            "Edit",
            List.of(
                whileEditing("Undo", EditorPane::undo).key("menu Z"),
                whileEditing("Redo", EditorPane::redo).key("menu shift Z")));
    group(
        menu,
        List.of(
            inEditor("Find and replace", EditorPane::find).key("menu F"),
            inEditor("Find next", EditorPane::findNext).key("F3"),
            new Command("Filter runs", panes.runs::focusFilter).key("menu shift F")));
    menu.addSeparator();
    menu.add(menu("Insert objective", insertions(Template.objectives())));
    menu.add(menu("Insert set", insertions(Template.sets())));
    menu.add(menu("Insert constraint", insertions(Template.constraints())));
    menu.add(menu("Insert into a plugin", insertions(PluginTemplates.all())));
    return menu;
  }

  private List<Command> insertions(List<Template> templates) {
    return templates.stream()
        .map(
            each ->
                inEditor(each.type(), editor -> editor.insert(each.snippet())).tip(each.summary()))
        .toList();
  }

  private Command inEditor(String name, Consumer<EditorPane> effect) {
    Runnable showAndDo =
        () -> {
          panes.showSource();
          effect.accept(panes.editor());
        };
    return new Command(name, showAndDo)
        .when(
            () -> session.source.file().isPresent() && !session.source.isTooLarge(),
            session.source.changed);
  }

  /** Undo must not change text that is out of sight. */
  private Command whileEditing(String name, Consumer<EditorPane> effect) {
    Command command = new Command(name, () -> effect.accept(panes.editor()));
    return command.when(() -> panes.tabs.current() == Tab.SOURCE, panes.tabs.turned);
  }

  private JMenu runMenu() {
    SolveCommands solving = panes.solving;
    JMenu menu = menu("Run", List.of(solving.run, solving.sweep, solving.check));
    group(menu, List.of(solving.pause, solving.cancel, solving.cancelAll));
    group(menu, List.of(panes.runs.compare));
    panes.runCommands.forSelection().forEach(menu::add);
    return menu;
  }

  private JMenu viewMenu() {
    JMenu menu = menu("View", List.of());
    for (Tab tab : Tab.values()) {
      Runnable show = tab == Tab.SOURCE ? panes::showSource : () -> panes.tabs.select(tab);
      menu.add(new Command(tab.title(), show).key("menu " + (tab.index() + 1)));
    }
    group(
        menu,
        List.of(
            panes.tabs.resetZoom, panes.enlarge, new Command("Reset layout", panes::resetLayout)));
    menu.addSeparator();
    ButtonGroup themes = new ButtonGroup();
    for (Theme theme : Theme.values()) {
      Runnable apply =
          () -> {
            session.preferences.put(THEME, theme);
            theme.apply();
          };
      String name = theme == Theme.DARK ? "Dark theme" : "Light theme";
      JRadioButtonMenuItem item = new JRadioButtonMenuItem(new Command(name, apply));
      item.setSelected(theme == Theme.current());
      themes.add(item);
      menu.add(item);
    }
    return menu;
  }

  private static JMenu menu(String title, List<Command> commands) {
    JMenu menu = new JMenu(title);
    menu.setMnemonic(title.charAt(0));
    commands.forEach(menu::add);
    return menu;
  }

  private static void group(JMenu menu, List<Command> commands) {
    menu.addSeparator();
    commands.forEach(menu::add);
  }
}
