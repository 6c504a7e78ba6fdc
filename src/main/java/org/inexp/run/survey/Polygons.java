package org.inexp.run.survey;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.inexp.run.history.Geometry.Point;

/** Convex polygons, as lists of corners in anticlockwise order. */
final class Polygons {
  private Polygons() {}

  /**
   * Returns twice the signed area of a triangle: positive if c lies left of the ray from a to b.
   */
  static double turn(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }

  static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  /** Returns the convex hull, by Andrew's monotone chain. */
  static List<Point> hull(Collection<Point> points) {
    List<Point> sorted =
        new ArrayList<>(
            points.stream()
                .map(point -> new Point(point.x() + 0.0, point.y() + 0.0)) // −0 becomes 0
                .distinct()
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList());
    if (sorted.size() < 3) {
      return sorted;
    }
    List<Point> hull = chain(sorted);
    Collections.reverse(sorted);
    hull.addAll(chain(sorted));
    return hull;
  }

  private static List<Point> chain(List<Point> sorted) {
    List<Point> chain = new ArrayList<>();
    for (Point point : sorted) {
      while (chain.size() > 1
          && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) {
        chain.remove(chain.size() - 1);
      }
      chain.add(point);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }

  /** Returns the part of a polygon where an affine function is at least 0. */
  static List<Point> cut(List<Point> polygon, ToDoubleFunction<Point> side) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point a = polygon.get(i);
      Point b = polygon.get((i + 1) % polygon.size());
      double atA = side.applyAsDouble(a);
      double atB = side.applyAsDouble(b);
      if (atA >= 0) {
        kept.add(a);
      }
      if ((atA >= 0) != (atB >= 0)) {
        kept.add(between(a, b, atA / (atA - atB)));
      }
    }
    return kept;
  }

  static boolean strictlyContains(List<Point> polygon, Point point) {
    for (int i = 0; i < polygon.size(); i++) {
      if (turn(polygon.get(i), polygon.get((i + 1) % polygon.size()), point) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the point of the boundary that is nearest when x and y are measured in these units. */
  static Point nearest(List<Point> polygon, Point point, double xUnit, double yUnit) {
    Point nearest = polygon.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < polygon.size(); i++) {
      Point a = polygon.get(i);
      Point b = polygon.get((i + 1) % polygon.size());
      double edgeX = (b.x() - a.x()) / xUnit;
      double edgeY = (b.y() - a.y()) / yUnit;
      double offX = (point.x() - a.x()) / xUnit;
      double offY = (point.y() - a.y()) / yUnit;
      double along = (offX * edgeX + offY * edgeY) / (edgeX * edgeX + edgeY * edgeY);
      double share = along > 0 ? Math.min(along, 1) : 0;
      offX -= share * edgeX;
      offY -= share * edgeY;
      if (offX * offX + offY * offY < least) {
        least = offX * offX + offY * offY;
        nearest = between(a, b, share);
      }
    }
    return nearest;
  }
}
