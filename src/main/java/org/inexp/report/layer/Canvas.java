package org.inexp.report.layer;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/**
 * What layers draw on.
 *
 * @param unit pixels for each point of a pen's width or a mark's radius
 * @param interactive whether a window is waiting, so that speed counts for more than smoothness
 */
public record Canvas(
    Graphics2D graphics,
    Viewport view,
    boolean dark,
    Color background,
    double unit,
    boolean interactive) {

  void draw(Shape shape, Pen pen) {
    graphics.setPaint(pen.ink().on(dark));
    graphics.setStroke(pen.stroke(unit));
    graphics.draw(shape);
  }

  void fill(Shape shape, Ink ink) {
    graphics.setPaint(ink.on(dark));
    graphics.fill(shape);
  }
}
