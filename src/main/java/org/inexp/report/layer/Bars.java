package org.inexp.report.layer;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Bars from zero at whole-numbered x, with the tooltip of each. */
public record Bars(Series series, Ink ink, IntFunction<String> description) implements Layer {
  @Override
  public void draw(Canvas canvas) {
    Viewport view = canvas.view();
    Rectangle2D reach = view.reach();
    double pitch = view.area().getWidth() / (view.x().high() - view.x().low());
    double width = Math.max(1.2, pitch < 3 ? pitch : Math.min(0.75 * pitch, 28 * canvas.unit()));
    double zero = within(reach, view.pixelY(0));
    Path2D bars = new Path2D.Double();
    Rectangle2D bar = null;
    for (int index : series.thinned(view, 1)) {
      double x = view.pixelX(series.x(index));
      double y = within(reach, view.pixelY(series.y(index)));
      Rectangle2D next =
          new Rectangle2D.Double(x - width / 2, Math.min(y, zero), width, Math.abs(y - zero));
      if (!Double.isNaN(y) && next.intersects(reach)) {
        if (bar != null && next.getX() - bar.getX() < 1) {
          bar.add(next);
        } else {
          append(bars, bar);
          bar = next;
        }
      }
    }
    append(bars, bar);
    canvas.fill(bars, ink);
  }

  /** The whole column above and below a bar belongs to it. */
  @Override
  public Optional<Hit> nearest(Viewport view, Point2D pointer) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index : series.thinned(view, 1)) {
      double distance =
          Math.abs(view.pixelX(series.x(index)) - pointer.getX())
              + Math.abs(view.pixelY(series.y(index)) - pointer.getY()) / 100;
      if (distance < least) {
        least = distance;
        nearest = index;
      }
    }
    return Hit.of(nearest, description, least);
  }

  private static void append(Path2D bars, @Nullable Rectangle2D bar) {
    if (bar != null) {
      bars.append(bar, false);
    }
  }

  private static double within(Rectangle2D reach, double y) {
    return Math.max(reach.getMinY(), Math.min(y, reach.getMaxY()));
  }
}
