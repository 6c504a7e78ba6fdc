package org.inexp.workbench.ui;

import com.formdev.flatlaf.ui.FlatToolTipUI;
import javax.swing.JComponent;
import javax.swing.JToolTip;
import javax.swing.plaf.ComponentUI;

/** Shows a tooltip's text as it is, even if it starts with an HTML tag. */
public final class PlainToolTipUi extends FlatToolTipUI {
  private PlainToolTipUi() {}

  /** Called by Swing for each {@link JToolTip}; it finds this class through the theme. */
  public static ComponentUI createUI(JComponent tip) {
    tip.putClientProperty("html.disable", true);
    return new PlainToolTipUi();
  }
}
