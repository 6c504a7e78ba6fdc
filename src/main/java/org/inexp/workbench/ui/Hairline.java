package org.inexp.workbench.ui;

import java.awt.Component;
import java.awt.Graphics;
import javax.swing.JComponent;
import javax.swing.border.EmptyBorder;

/** A thin line in the theme's colour, along some sides of a pane. */
public final class Hairline extends EmptyBorder {
  private Hairline(int top, int left, int bottom, int right) {
    super(top, left, bottom, right);
  }

  public static <C extends JComponent> C above(C pane) {
    return new Hairline(1, 0, 0, 0).around(pane);
  }

  public static <C extends JComponent> C below(C pane) {
    return new Hairline(0, 0, 1, 0).around(pane);
  }

  public static <C extends JComponent> C beside(C pane) {
    return new Hairline(0, 1, 0, 1).around(pane);
  }

  private <C extends JComponent> C around(C pane) {
    pane.setBorder(this);
    return pane;
  }

  @Override
  public void paintBorder(Component pane, Graphics graphics, int x, int y, int width, int height) {
    graphics.setColor(Theme.color("hairline"));
    graphics.fillRect(x, y, width, top);
    graphics.fillRect(x, y, left, height);
    graphics.fillRect(x, y + height - bottom, width, bottom);
    graphics.fillRect(x + width - right, y, right, height);
  }
}
