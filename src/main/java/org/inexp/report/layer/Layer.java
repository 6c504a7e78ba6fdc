package org.inexp.report.layer;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.IntFunction;

/** One thing drawn in a chart. Immutable. */
public interface Layer {
  /** A value near the pointer, in words, and its distance in pixels. */
  record Hit(String text, double distance) {
    /** Returns the hit of a point, unless its index is -1 or it has no description. */
    static Optional<Hit> of(int index, IntFunction<String> description, double distance) {
      String text = index < 0 ? "" : description.apply(index);
      return text.isEmpty() ? Optional.empty() : Optional.of(new Hit(text, distance));
    }
  }

  void draw(Canvas canvas);

  /** Returns the value nearest to the pointer, if this layer has values to tell. */
  default Optional<Hit> nearest(Viewport view, Point2D pointer) {
    return Optional.empty();
  }
}
