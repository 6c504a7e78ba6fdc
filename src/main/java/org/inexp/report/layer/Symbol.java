package org.inexp.report.layer;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** How a point is marked. The radius is in points at a font size of 12. */
public record Symbol(Form form, Ink ink, double radius, boolean filled) {
  /** The outline of a mark. */
  public enum Form {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    TRIANGLE_DOWN
  }

  public static Symbol solid(Form form, Ink ink, double radius) {
    return new Symbol(form, ink, radius, true);
  }

  public static Symbol hollow(Form form, Ink ink, double radius) {
    return new Symbol(form, ink, radius, false);
  }

  /** Returns the mark of a run. Runs that share a colour differ in form, up to 30 in a row. */
  public static Symbol ofRun(long id) {
    Form[] forms = Form.values();
    return solid(forms[Math.floorMod(id - 1, forms.length)], Ink.ofRun(id), 3.5);
  }

  public Symbol scaled(double factor) {
    return new Symbol(form, ink, radius * factor, filled);
  }

  /** Returns the outline around a centre, where a point is {@code unit} pixels. */
  public Shape at(double x, double y, double unit) {
    double r = radius * unit;
    return switch (form) {
      case CIRCLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
      case SQUARE -> polygon(x, y, 1.25 * r, 4, 45);
      case DIAMOND -> polygon(x, y, 1.3 * r, 4, 0);
      case TRIANGLE -> polygon(x, y, 1.35 * r, 3, -90);
      case TRIANGLE_DOWN -> polygon(x, y, 1.35 * r, 3, 90);
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners, double degrees) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(degrees + 360.0 * i / corners);
      if (i == 0) {
        path.moveTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      } else {
        path.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      }
    }
    path.closePath();
    return path;
  }
}
