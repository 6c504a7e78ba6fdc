package org.inexp.run.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.run.concurrent.Deadline;
import org.inexp.run.history.Geometry.Point;

/**
 * A set of the plane as a polygon that lies inside it, and the window that shows it.
 *
 * @param corners empty for the whole plane
 */
record Outline(List<Point> corners, Window window) {
  private static final int MOST_CORNERS = 512;
  private static final int POINTS_PER_SIDE = 64;

  /** An edge is straight enough when it cuts off less than this share of the window's area. */
  private static final double FLAT = 1e-6;

  /** A point this many windows away stands for a direction, when it is projected. */
  private static final double FAR = 1e4;

  /** A projection within this many windows marks an end of the set that is worth showing. */
  private static final double NEARBY = 20;

  /** A set that holds points this many windows away on all sides is drawn as the whole plane. */
  private static final double HORIZON = 1e6;

  /** Bisection ends at this share of a ray, which is less than a pixel. */
  private static final double FINEST_STEP = 1e-4;

  private record Edge(Point from, Point to) {}

  /** Traces a set, of which the iterates are known to be points. */
  static Outline of(ConvexSet set, List<Point> iterates, Deadline deadline) {
    Optional<LinearOracle> oracle = set.linearOracle();
    if (oracle.isPresent()) {
      try {
        return throughOracle(oracle.get(), iterates, deadline);
      } catch (ProblemException unbounded) {
        if (set.projection().isEmpty()) {
          return throughMembership(set, iterates).orElseThrow(() -> unbounded);
        }
      }
    }
    return set.projection()
        .map(projection -> throughProjection(projection, iterates, deadline))
        .orElseGet(() -> new Outline(List.of(), near(iterates)));
  }

  /** Returns a window on the iterates, for a set that no window holds. */
  static Window near(List<Point> iterates) {
    return Window.around(iterates, 0.25).square();
  }

  /** Pushes each edge outwards along its normal, so a polytope comes out exactly. */
  private static Outline throughOracle(
      LinearOracle oracle, List<Point> iterates, Deadline deadline) {
    List<Point> found = new ArrayList<>();
    for (double[] direction : new double[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
      found.add(checked(oracle.minimize(direction).point()));
    }
    Window box = Window.around(found, 0.05);
    Deque<Edge> open = new ArrayDeque<>();
    for (int i = 0; i < 4; i++) {
      open.add(new Edge(found.get(i), found.get((i + 1) % 4)));
    }
    while (!open.isEmpty() && found.size() < MOST_CORNERS && !deadline.hasPassed()) {
      Edge edge = open.remove();
      double[] inward = {edge.from.y() - edge.to.y(), edge.to.x() - edge.from.x()};
      if (inward[0] != 0 || inward[1] != 0) {
        Point beyond = checked(oracle.minimize(inward).point());
        if (-Polygons.turn(edge.from, edge.to, beyond) > FLAT * box.width() * box.height()) {
          found.add(beyond);
          open.add(new Edge(edge.from, beyond));
          open.add(new Edge(beyond, edge.to));
        }
      }
    }
    // Where time ran out, the iterates still fill in some of the set.
    if (!open.isEmpty()) {
      found.addAll(iterates);
    }
    return new Outline(Polygons.hull(found), box);
  }

  /** Projects the edge of a window onto the set. */
  private static Outline throughProjection(
      Projection projection, List<Point> iterates, Deadline deadline) {
    List<Point> shown = new ArrayList<>(iterates);
    Window near = near(iterates);
    // Projections of far points that stay nearby mark where the set ends, if it does.
    for (Point far : Window.around(near.perimeter(1), FAR).perimeter(2)) {
      Point end = checked(projection.project(far.toArray()));
      if (Math.hypot(end.x() - near.left(), end.y() - near.bottom()) < NEARBY * near.width()) {
        shown.add(end);
      }
    }
    Window window = Window.around(shown, 0.15).square();
    for (Point point : window.perimeter(POINTS_PER_SIDE)) {
      if (!deadline.hasPassed()) {
        shown.add(checked(projection.project(point.toArray())));
      }
    }
    return new Outline(window.clip(Polygons.hull(shown)), window);
  }

  /** Bisects rays from the iterates' mean; empty if the set never says that a point is outside. */
  private static Optional<Outline> throughMembership(ConvexSet set, List<Point> iterates) {
    Window window = near(iterates);
    Point inner = mean(iterates);
    if (Window.around(window.perimeter(1), HORIZON).perimeter(2).stream()
        .allMatch(far -> set.contains(far.toArray()))) {
      return Optional.empty();
    }
    List<Point> found = new ArrayList<>(iterates);
    for (Point edge : window.perimeter(POINTS_PER_SIDE)) {
      double reach = 0;
      for (double step = 1; reach < 1 && step > FINEST_STEP; step /= 2) {
        if (set.contains(Polygons.between(inner, edge, reach + step).toArray())) {
          reach += step;
        }
      }
      found.add(Polygons.between(inner, edge, reach));
    }
    return Optional.of(new Outline(Polygons.hull(found), window));
  }

  static Point mean(List<Point> points) {
    return new Point(
        points.stream().mapToDouble(Point::x).average().orElse(0),
        points.stream().mapToDouble(Point::y).average().orElse(0));
  }

  private static Point checked(double[] point) {
    if (point.length != 2 || !Double.isFinite(point[0]) || !Double.isFinite(point[1])) {
      throw new ProblemException("The set answered with something that is no point of the plane.");
    }
    return Point.of(point);
  }
}
