package org.inexp.report.layer;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** A line across the whole chart at one value. */
public record Rule(boolean vertical, double value, Pen pen) implements Layer {
  public static Rule atX(double x, Pen pen) {
    return new Rule(true, x, pen);
  }

  public static Rule atY(double y, Pen pen) {
    return new Rule(false, y, pen);
  }

  @Override
  public void draw(Canvas canvas) {
    Rectangle2D area = canvas.view().area();
    double at = vertical ? canvas.view().pixelX(value) : canvas.view().pixelY(value);
    Line2D line =
        vertical
            ? new Line2D.Double(at, area.getMinY(), at, area.getMaxY())
            : new Line2D.Double(area.getMinX(), at, area.getMaxX(), at);
    if (area.contains(line.getP1())) {
      canvas.draw(line, pen);
    }
  }
}
