package org.inexp.report.layer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.IntFunction;

/** A line through points, with the tooltip of each. */
public record Line(Points points, Pen pen, IntFunction<String> description) implements Layer {
  /** The length in pixels from which a line is a scribble that smoothing only makes slow. */
  private static final double SCRIBBLE = 20_000;

  public Line(Points points, Pen pen) {
    this(points, pen, Points.SILENT);
  }

  @Override
  public void draw(Canvas canvas) {
    Viewport view = canvas.view();
    Polyline line = new Polyline(view.reach());
    for (int index : points.thinned(view, 1)) {
      line.add(view.pixelX(points.x(index)), view.pixelY(points.y(index)));
    }
    if (line.length() < SCRIBBLE) {
      canvas.draw(line.path(), pen);
    } else if (canvas.interactive()) {
      sketch(canvas, line.path());
    } else {
      canvas.draw(line.path(), Pen.solid(pen.ink(), Math.min(pen.width(), 1)));
    }
  }

  @Override
  public Optional<Hit> nearest(Viewport view, Point2D pointer) {
    return points.nearest(view, pointer, description);
  }

  /** Opaque, jagged, single segments are what Java2D has fast loops for. */
  private void sketch(Canvas canvas, Path2D path) {
    Graphics2D graphics = (Graphics2D) canvas.graphics().create();
    Color color = pen.ink().on(canvas.dark());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    graphics.setPaint(Ink.mix(canvas.background(), color, color.getAlpha() / 255.0));
    graphics.setStroke(new BasicStroke(1));
    double[] point = new double[6];
    int x = 0;
    int y = 0;
    for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
      if (steps.currentSegment(point) == PathIterator.SEG_LINETO) {
        graphics.drawLine(x, y, (int) point[0], (int) point[1]);
      }
      x = (int) point[0];
      y = (int) point[1];
    }
    graphics.dispose();
  }
}
