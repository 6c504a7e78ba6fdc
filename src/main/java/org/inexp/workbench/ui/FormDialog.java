package org.inexp.workbench.ui;

import java.awt.Component;
import java.awt.Window;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** A form with one button that acts on it. It stays open, as filled in, until that succeeds. */
public final class FormDialog extends JDialog {
  private final JTextArea fault = Widgets.styled("error", Widgets.paragraph("Fault"));
  private final JButton accept;

  /** Makes the dialog; {@code action} either disposes of it or tells it what is wrong. */
  public FormDialog(
      Component owner, String title, JComponent form, String verb, Consumer<FormDialog> action) {
    super(windowOf(owner), title, ModalityType.DOCUMENT_MODAL);
    accept = Widgets.button(new Command(verb, () -> action.accept(this)));
    Command cancel = new Command("Cancel", this::dispose).key("ESCAPE");
    JPanel content = new JPanel(new MigLayout("insets dialog, fill", "[grow][][]", "[grow][]"));
    content.add(form, "span, grow, wrap 12");
    content.add(fault, "growx, wmin 0");
    content.add(accept, "sizegroup button, bottom");
    content.add(Widgets.button(cancel), "sizegroup button, bottom");
    Widgets.bind(content, cancel);
    setContentPane(content);
    getRootPane().setDefaultButton(accept);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
  }

  private static Window windowOf(Component owner) {
    return owner instanceof Window window ? window : SwingUtilities.getWindowAncestor(owner);
  }

  public void open() {
    pack();
    setLocationRelativeTo(getOwner());
    setVisible(true);
  }

  /** Says what is wrong with the form. */
  public void complain(String message) {
    fault.setText(message);
    fault.setSize(fault.getWidth(), fault.getPreferredSize().height);
    setSize(getWidth(), Math.max(getHeight(), getPreferredSize().height));
  }

  /** Does the work in the background, and closes the dialog only if it succeeds. */
  public <T> void attempt(Background thread, Callable<T> work, Consumer<T> done) {
    accept.setEnabled(false);
    thread.call(
        work,
        result -> {
          dispose();
          done.accept(result);
        },
        message -> {
          accept.setEnabled(true);
          complain(message);
        });
  }
}
