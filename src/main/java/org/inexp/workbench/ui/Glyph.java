package org.inexp.workbench.ui;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A shape as an icon, sharp at any scale and by default in its component's text colour. */
public final class Glyph extends FlatAbstractIcon {
  private static final int SIZE = 14;
  private static final BasicStroke PEN =
      new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  private final Shape shape;

  private Glyph(Shape shape, @Nullable Color color) {
    super(SIZE, SIZE, color);
    this.shape = shape;
  }

  public static Glyph play() {
    return new Glyph(line(3, 2, 12, 7, 3, 12), null);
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

  /** Returns a dot in the colour of a run's lines in the charts. */
  public static Glyph ofRun(long id) {
    return dot(Theme.current().palette().runColor(id));
  }

  public static Glyph previous() {
    return drawn(line(9, 2.5, 4.5, 7, 9, 11.5));
  }

  public static Glyph next() {
    return drawn(line(5, 2.5, 9.5, 7, 5, 11.5));
  }

  public static Glyph tick() {
    return drawn(line(2, 7.5, 5.5, 11, 12, 3));
  }

  public static Glyph plus() {
    return drawn(line(7, 2.5, 7, 11.5), line(2.5, 7, 11.5, 7));
  }

  public static Glyph cross() {
    return drawn(line(3.5, 3.5, 10.5, 10.5), line(10.5, 3.5, 3.5, 10.5));
  }

  public static Glyph layers() {
    return drawn(
        line(7, 1.5, 12.5, 4.5, 7, 7.5, 1.5, 4.5, 7, 1.5),
        line(1.5, 7.3, 7, 10.3, 12.5, 7.3),
        line(1.5, 10, 7, 13, 12.5, 10));
  }

  public static Glyph export() {
    return drawn(
        line(7, 9, 7, 1.5), line(4, 4.5, 7, 1.5, 10, 4.5), line(2, 9, 2, 12.5, 12, 12.5, 12, 9));
  }

  public static Glyph folder() {
    return drawn(line(1.5, 2.5, 5.5, 2.5, 7, 4.5, 12.5, 4.5, 12.5, 11.5, 1.5, 11.5, 1.5, 2.5));
  }

  public static Glyph frame() {
    return drawn(
        line(2, 5, 2, 2, 5, 2),
        line(9, 2, 12, 2, 12, 5),
        line(12, 9, 12, 12, 9, 12),
        line(5, 12, 2, 12, 2, 9));
  }

  public static Glyph outward() {
    return drawn(
        line(8.5, 2, 12, 2, 12, 5.5),
        line(12, 2, 8.5, 5.5),
        line(2, 8.5, 2, 12, 5.5, 12),
        line(2, 12, 5.5, 8.5));
  }

  public static Glyph inward() {
    return drawn(
        line(8.5, 2, 8.5, 5.5, 12, 5.5),
        line(12.5, 1.5, 8.5, 5.5),
        line(2, 8.5, 5.5, 8.5, 5.5, 12),
        line(1.5, 12.5, 5.5, 8.5));
  }

  /** Returns the line through points, given as x and y in turn. */
  private static Shape line(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int index = 2; index < points.length; index += 2) {
      path.lineTo(points[index], points[index + 1]);
    }
    return path;
  }

  private static Glyph drawn(Shape... lines) {
    Path2D all = new Path2D.Double();
    for (Shape line : lines) {
      all.append(line, false);
    }
    return new Glyph(PEN.createStrokedShape(all), null);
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
