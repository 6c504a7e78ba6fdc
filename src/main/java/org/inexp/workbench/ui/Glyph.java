package org.inexp.workbench.ui;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A filled shape as an icon, sharp at any scale and by default in its component's text colour. */
public final class Glyph extends FlatAbstractIcon {
  private static final int SIZE = 14;

  private final Shape shape;

  private Glyph(Shape shape, @Nullable Color color) {
    super(SIZE, SIZE, color);
    this.shape = shape;
  }

  public static Glyph play() {
    return new Glyph(new Polygon(new int[] {3, 12, 3}, new int[] {2, 7, 12}, 3), null);
  }

  public static Glyph back() {
    return new Glyph(new Polygon(new int[] {11, 2, 11}, new int[] {2, 7, 12}, 3), null);
  }

  public static Glyph pause() {
    Area bars = new Area(new RoundRectangle2D.Double(3, 2, 3, 10, 1, 1));
    bars.add(new Area(new RoundRectangle2D.Double(8, 2, 3, 10, 1, 1)));
    return new Glyph(bars, null);
  }

  public static Glyph stop() {
    return new Glyph(new RoundRectangle2D.Double(2, 2, 10, 10, 2, 2), null);
  }

  public static Glyph dot(Color color) {
    return new Glyph(new Ellipse2D.Double(2, 2, 10, 10), color);
  }

  @Override
  protected void paintIcon(Component component, Graphics2D graphics) {
    if (color == null) {
      graphics.setColor(
          component.isEnabled()
              ? component.getForeground()
              : UIManager.getColor("Button.disabledText"));
    }
    graphics.fill(shape);
  }
}
