package org.inexp.report.layer;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.IntFunction;

/** Points in drawing order. One that is not finite breaks the line. */
public interface Points {
  /** The description of points that have no tooltip. */
  IntFunction<String> SILENT = index -> "";

  double x(int index);

  double y(int index);

  /** Returns the indices that draw the same picture as all would, to within the given pixels. */
  int[] thinned(Viewport view, double pixels);

  /** Returns the visible point nearest to the pointer, as the description words it. */
  default Optional<Layer.Hit> nearest(
      Viewport view, Point2D pointer, IntFunction<String> description) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index : thinned(view, 1)) {
      double distance = pointer.distance(view.pixelX(x(index)), view.pixelY(y(index)));
      if (distance < least) {
        least = distance;
        nearest = index;
      }
    }
    return Layer.Hit.of(nearest, description, least);
  }
}
