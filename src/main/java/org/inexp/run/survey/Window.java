package org.inexp.run.survey;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Point;

/** The rectangle of the plane that a picture covers. */
record Window(double left, double right, double bottom, double top) {
  /** A side below this share of the other is rounding, so the points lie on a line. */
  private static final double FLAT = 1e-9;

  /** Returns the points' bounding box, widened by a share of each side and never flat. */
  static Window around(Collection<Point> points, double margin) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double longer = Math.max(width, height);
    double fallback = longer > 0 ? longer : 4 + Math.abs(xs.getMin()) + Math.abs(ys.getMin());
    double padX = margin * (width > FLAT * longer ? width : fallback);
    double padY = margin * (height > FLAT * longer ? height : fallback);
    return new Window(
        xs.getMin() - padX, xs.getMax() + padX, ys.getMin() - padY, ys.getMax() + padY);
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  /** Returns the square with the same centre that holds this window. */
  Window square() {
    double padX = Math.max(0, height() - width()) / 2;
    double padY = Math.max(0, width() - height()) / 2;
    return new Window(left - padX, right + padX, bottom - padY, top + padY);
  }

  /** Returns evenly spaced points of the edge, anticlockwise, the corners among them. */
  List<Point> perimeter(int pointsPerSide) {
    List<Point> corners =
        List.of(
            new Point(left, bottom),
            new Point(right, bottom),
            new Point(right, top),
            new Point(left, top));
    List<Point> points = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      for (int i = 0; i < pointsPerSide; i++) {
        points.add(
            Polygons.between(
                corners.get(side), corners.get((side + 1) % 4), (double) i / pointsPerSide));
      }
    }
    return points;
  }

  List<Point> clip(List<Point> polygon) {
    List<Point> inside = Polygons.cut(polygon, point -> point.x() - left);
    inside = Polygons.cut(inside, point -> right - point.x());
    inside = Polygons.cut(inside, point -> point.y() - bottom);
    return Polygons.hull(Polygons.cut(inside, point -> top - point.y()));
  }

  Geometry.Grid grid(int size) {
    return new Geometry.Grid(left, right, bottom, top, size, new double[size * size]);
  }
}
