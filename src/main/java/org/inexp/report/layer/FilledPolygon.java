package org.inexp.report.layer;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A filled polygon. */
public record FilledPolygon(Scatter corners, Ink ink) implements Layer {
  @Override
  public void draw(Canvas canvas) {
    Viewport view = canvas.view();
    Rectangle2D reach = view.reach();
    List<double[]> polygon =
        corners.points().stream()
            .map(corner -> new double[] {view.pixelX(corner[0]), view.pixelY(corner[1])})
            .filter(pixel -> !Double.isNaN(pixel[0] + pixel[1]))
            .toList();
    polygon = cut(cut(polygon, 0, reach.getMinX(), 1), 0, reach.getMaxX(), -1);
    polygon = cut(cut(polygon, 1, reach.getMinY(), 1), 1, reach.getMaxY(), -1);
    if (!polygon.isEmpty()) {
      Path2D path = new Path2D.Double();
      path.moveTo(polygon.get(0)[0], polygon.get(0)[1]);
      polygon.forEach(corner -> path.lineTo(corner[0], corner[1]));
      path.closePath();
      canvas.fill(path, ink);
    }
  }

  /** One step of Sutherland and Hodgman's clipping: keeps the given side of an edge. */
  private static List<double[]> cut(List<double[]> polygon, int axis, double edge, int side) {
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      double[] from = polygon.get(i);
      double[] to = polygon.get((i + 1) % polygon.size());
      boolean inside = side * (from[axis] - edge) >= 0;
      if (inside) {
        kept.add(from);
      }
      if (inside != (side * (to[axis] - edge) >= 0)) {
        double share = (edge - from[axis]) / (to[axis] - from[axis]);
        kept.add(
            new double[] {
              from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])
            });
      }
    }
    return kept;
  }
}
