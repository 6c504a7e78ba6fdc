package org.inexp.workbench.ui;

import com.formdev.flatlaf.ui.FlatLabelUI;
import javax.swing.JComponent;
import javax.swing.plaf.ComponentUI;

/**
 * Shows a label's text as it is, even if it starts with an HTML tag. Table and tree cells, message
 * boxes and the file chooser are all drawn by labels, so this one class covers them.
 */
public final class PlainLabelUi extends FlatLabelUI {
  private PlainLabelUi() {
    super(false);
  }

  /** Called by Swing, which finds this class through the theme. */
  public static ComponentUI createUI(JComponent label) {
    label.putClientProperty("html.disable", true);
    return new PlainLabelUi();
  }
}
