package org.inexp.report.layer;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** A symbol at each point, with its tooltip. Of marks that would cover each other, one is drawn. */
public record Marks(Points points, Symbol symbol, IntFunction<String> description)
    implements Layer {

  public Marks(Points points, Symbol symbol) {
    this(points, symbol, Points.SILENT);
  }

  @Override
  public void draw(Canvas canvas) {
    Viewport view = canvas.view();
    Rectangle2D reach = view.reach();
    double size = 2 * symbol.radius() * canvas.unit();
    Pen outline = Pen.solid(symbol.ink(), 1.1);
    Set<Long> taken = new HashSet<>();
    for (int index : points.thinned(view, 2 * size)) {
      double x = view.pixelX(points.x(index));
      double y = view.pixelY(points.y(index));
      if (reach.contains(x, y) && taken.add(((long) (x / size) << 32) + (long) (y / size))) {
        Shape shape = symbol.at(x, y, canvas.unit());
        canvas.fill(
            shape,
            symbol.filled() ? symbol.ink() : new Ink(canvas.background(), canvas.background()));
        if (!symbol.filled()) {
          canvas.draw(shape, outline);
        }
      }
    }
  }

  /** A mark counts as near from its edge, so it wins over the line that it lies on. */
  @Override
  public Optional<Hit> nearest(Viewport view, Point2D pointer) {
    return points
        .nearest(view, pointer, description)
        .map(hit -> new Hit(hit.text(), hit.distance() - symbol.radius()));
  }
}
