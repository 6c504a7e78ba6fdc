package org.inexp.workbench.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.inexp.report.text.Numbers;

/** Small components, made the same way throughout the window. */
public final class Widgets {
  private Widgets() {}

  /** Gives a component the name by which screen readers and tests know it. */
  public static <C extends JComponent> C named(String name, C component) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  /** Gives a component one of the theme's style classes. */
  public static <C extends JComponent> C styled(String style, C component) {
    component.putClientProperty(FlatClientProperties.STYLE_CLASS, style);
    return component;
  }

  public static JLabel heading(String text) {
    return styled("heading", new JLabel(text));
  }

  public static JLabel muted(String text) {
    return styled("muted", new JLabel(text));
  }

  public static JButton button(Command command) {
    return named(command.name(), new JButton(command));
  }

  /** Returns a button without a frame, for a row of tools. */
  public static JButton tool(Command command) {
    JButton button = button(command);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setRequestFocusEnabled(false);
    return button;
  }

  /** Returns a tool in the colour of links, for a place where it could pass for mere text. */
  public static JButton link(Command command) {
    return styled("active", tool(command));
  }

  /** Returns a tool that shows only its icon, and a tooltip. */
  public static JButton iconTool(Command command) {
    JButton button = tool(command);
    button.setHideActionText(true);
    if (button.getToolTipText() == null) {
      button.setToolTipText(command.name());
    }
    return button;
  }

  /** Returns the row at the top of a pane: its title, and other parts at the right. */
  public static JPanel header(String title, JComponent... trailing) {
    JPanel header = new JPanel(new MigLayout("insets 0 10 0 4, gap 2", "[]8:push[]2[]", "[34!]"));
    header.add(heading(title), "wmin 0");
    for (JComponent part : trailing) {
      header.add(part);
    }
    return header;
  }

  public static JPopupMenu popup(List<Command> commands) {
    JPopupMenu menu = new JPopupMenu();
    commands.forEach(menu::add);
    return menu;
  }

  /** Returns a check box whose text may be the user's. */
  public static JCheckBox checkBox(String text, boolean selected) {
    JCheckBox box = named(text, new JCheckBox("", selected));
    box.putClientProperty("html.disable", true);
    box.setText(text);
    return box;
  }

  /** Returns a field that shows a hint while it is empty. */
  public static JTextField field(String name, String hint) {
    JTextField field = named(name, new JTextField());
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
    return field;
  }

  /** Adds a labelled row to a two-column form, and returns the label. */
  public static JLabel addRow(JPanel form, String label, JComponent input) {
    JLabel caption = new JLabel(label);
    caption.setLabelFor(input);
    caption.setToolTipText(input.getToolTipText());
    form.add(caption, "wmin 30");
    form.add(input, "growx, wmin 60, wrap");
    return caption;
  }

  /** Returns a number with its noun, such as "1 run" or "5,000 runs". */
  public static String counted(long number, String noun) {
    return Numbers.count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns read-only text that wraps and can be copied. Lay it out with "growx, wmin 0". */
  public static JTextArea paragraph(String name) {
    JTextArea text = named(name, new JTextArea());
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setBorder(BorderFactory.createEmptyBorder());
    // The theme's own caret would be replaced along with the theme, and scroll to each new text.
    DefaultCaret caret = new DefaultCaret();
    caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    text.setCaret(caret);
    // Its height is known only once it has a width.
    text.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            text.revalidate();
          }
        });
    return text;
  }

  /** Returns a panel in the colour of tables and charts. */
  public static JPanel paper(String layout, String columns, String rows) {
    return styled("paper", new JPanel(new MigLayout(layout, columns, rows)));
  }

  public static JScrollPane scrolling(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** Calls a listener after each change of a component's text. */
  public static void onEdit(JTextComponent component, Runnable listener) {
    component
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                listener.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                listener.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** Makes a command's shortcut work while the focus is in a component or one of its children. */
  public static void bind(JComponent component, Command command) {
    component
        .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
        .put((KeyStroke) command.getValue(Action.ACCELERATOR_KEY), command);
    component.getActionMap().put(command, command);
  }

  /** Lets Tab leave a table and Enter reach the dialog, as its cells hold nothing to edit. */
  public static void passKeys(JTable table) {
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    table
        .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
        .put(KeyStroke.getKeyStroke("ENTER"), "none");
  }
}
