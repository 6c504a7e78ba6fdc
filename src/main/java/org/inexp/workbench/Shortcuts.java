package org.inexp.workbench;

import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.inexp.report.table.Table;
import org.inexp.workbench.ui.Command;

/**
 * Gives the menus' shortcuts the first turn. Swing asks the focused component first, and the editor
 * has uses of its own for keys such as Ctrl+Enter.
 */
final class Shortcuts implements KeyEventDispatcher {
  private final JMenuBar menus;
  private final Map<KeyStroke, Command> commands = new LinkedHashMap<>();

  Shortcuts(JMenuBar menus) {
    this.menus = menus;
    collect(menus);
  }

  private void collect(MenuElement element) {
    if (element instanceof JMenuItem item
        && item.getAction() instanceof Command command
        && item.getAccelerator() != null) {
      commands.put(item.getAccelerator(), command);
    }
    for (MenuElement child : element.getSubElements()) {
      collect(child);
    }
  }

  Table table() {
    return new Table(
        List.of(Table.Column.text("Command"), Table.Column.text("Keys")),
        commands.values().stream().map(each -> List.of(each.name(), each.shortcut())).toList());
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    Command command = commands.get(KeyStroke.getKeyStrokeForEvent(event));
    if (command == null
        || !command.isEnabled()
        || !SwingUtilities.getWindowAncestor(menus).isFocused()) {
      return false;
    }
    MenuSelectionManager.defaultManager().clearSelectedPath();
    event.consume();
    // Later, since a command may open a dialog, which would hold up the keys that follow.
    SwingUtilities.invokeLater(command::perform);
    return true;
  }
}
