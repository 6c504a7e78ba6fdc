package org.inexp.report.layer;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * A line in pixels, cut to a rectangle as it grows. Under deep zoom its ends lie billions of pixels
 * away, and dashing all that way would hang Java2D or a PDF viewer.
 */
final class Polyline {
  private final Rectangle2D bounds;
  private final Path2D path = new Path2D.Double();
  private double lastX = Double.NaN;
  private double lastY = Double.NaN;
  private boolean penDown;
  private double length;

  Polyline(Rectangle2D bounds) {
    this.bounds = bounds;
  }

  /** Goes on to a point. NaN lifts the pen, and a point between two breaks becomes a dot. */
  void add(double x, double y) {
    if (Double.isNaN(x + y)) {
      penDown = false;
    } else if (Double.isNaN(lastX + lastY)) {
      segment(x, y, 0, 0);
    } else {
      segment(lastX, lastY, x - lastX, y - lastY);
    }
    lastX = x;
    lastY = y;
  }

  Path2D path() {
    return path;
  }

  /** Returns the visible length in pixels. */
  double length() {
    return length;
  }

  /** Liang and Barsky's clipping. */
  private void segment(double x, double y, double dx, double dy) {
    double[] slopes = {-dx, dx, -dy, dy};
    double[] slack = {
      x - bounds.getMinX(), bounds.getMaxX() - x, y - bounds.getMinY(), bounds.getMaxY() - y
    };
    double enter = 0;
    double leave = 1;
    for (int side = 0; side < 4; side++) {
      if (slopes[side] < 0) {
        enter = Math.max(enter, slack[side] / slopes[side]);
      } else if (slopes[side] > 0) {
        leave = Math.min(leave, slack[side] / slopes[side]);
      } else if (slack[side] < 0) {
        leave = -1;
      }
    }
    if (enter <= leave) {
      if (!penDown || enter > 0) {
        path.moveTo(x + enter * dx, y + enter * dy);
      }
      path.lineTo(x + leave * dx, y + leave * dy);
      length += (leave - enter) * Math.hypot(dx, dy);
    }
    penDown = enter <= leave && leave == 1;
  }
}
