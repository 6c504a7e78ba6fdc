package org.inexp.workbench.ui;

import com.formdev.flatlaf.ui.FlatLabelUI;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.plaf.ComponentUI;
import org.jspecify.annotations.Nullable;

/**
 * Shows a label's text as it is, even if it starts with an HTML tag. Table and tree cells, message
 * boxes and the file chooser are all drawn by labels, so this one class covers them.
 */
public final class PlainLabelUi extends FlatLabelUI {
  private static final Pattern NUMBERED_END = Pattern.compile("(?<=.{12}) .{0,6}\\d$");

  private PlainLabelUi() {
    super(false);
  }

  /** Called by Swing, which finds this class through the theme. */
  public static ComponentUI createUI(JComponent label) {
    label.putClientProperty("html.disable", true);
    return new PlainLabelUi();
  }

  /**
   * A text that is cut short keeps a number at its end, since ends such as "n = 100" tell names
   * apart.
   */
  @Override
  protected String layoutCL(
      JLabel label,
      FontMetrics metrics,
      @Nullable String text,
      @Nullable Icon icon,
      Rectangle view,
      Rectangle iconPlace,
      Rectangle textPlace) {
    String cut = super.layoutCL(label, metrics, text, icon, view, iconPlace, textPlace);
    if (text == null || cut.equals(text) || icon != null) {
      return cut;
    }
    Matcher end = NUMBERED_END.matcher(text);
    if (!end.find() || 2 * metrics.stringWidth(end.group()) > view.width) {
      return cut;
    }
    Rectangle rest = new Rectangle(view);
    rest.width -= metrics.stringWidth(end.group());
    return super.layoutCL(
            label,
            metrics,
            text.substring(0, end.start()),
            null,
            rest,
            new Rectangle(),
            new Rectangle())
        + end.group();
  }
}
