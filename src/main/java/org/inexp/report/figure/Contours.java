package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.Scatter;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Point;

/** Level curves of f within the set, from its values on a grid. */
final class Contours {
  private static final int LEVELS = 14;

  private Contours() {}

  /** Returns evenly spaced values strictly between the grid's least and greatest. */
  static double[] levels(Geometry.Grid grid) {
    Extent values = Extent.of(grid.values());
    double spacing = (values.high() - values.low()) / LEVELS;
    return IntStream.range(0, spacing > 0 ? LEVELS : 0)
        .mapToDouble(i -> values.low() + (i + 0.5) * spacing)
        .toArray();
  }

  /** Returns the curve f = level as separate segments: one for each half cell that it crosses. */
  static Scatter at(Geometry geometry, double level) {
    Geometry.Grid grid = geometry.grid();
    List<double[]> points = new ArrayList<>();
    for (int j = 0; j + 1 < grid.size(); j++) {
      for (int i = 0; i + 1 < grid.size(); i++) {
        for (int side = 0; side < 2; side++) {
          int[] is = {i, i + 1 - side, i + 1};
          int[] js = {j, j + side, j + 1};
          List<double[]> ends = crossings(grid, is, js, level);
          if (ends.size() == 2) {
            addInside(geometry.outline(), ends.get(0), ends.get(1), points);
          }
        }
      }
    }
    return new Scatter(points);
  }

  private static List<double[]> crossings(Geometry.Grid grid, int[] is, int[] js, double level) {
    List<double[]> ends = new ArrayList<>(0);
    for (int a = 0; a < 3; a++) {
      int b = (a + 1) % 3;
      double from = grid.value(is[a], js[a]);
      double to = grid.value(is[b], js[b]);
      if (Double.isFinite(from + to) && (from < level) != (to < level)) {
        double share = (level - from) / (to - from);
        ends.add(
            new double[] {
              grid.x(is[a]) + share * (grid.x(is[b]) - grid.x(is[a])),
              grid.y(js[a]) + share * (grid.y(js[b]) - grid.y(js[a]))
            });
      }
    }
    return ends;
  }

  /** Adds the part of a segment that lies to the left of every edge of a convex outline. */
  private static void addInside(
      List<Point> outline, double[] from, double[] to, List<double[]> points) {
    double enter = 0;
    double leave = 1;
    for (int i = 0; i < outline.size(); i++) {
      Point a = outline.get(i);
      Point b = outline.get((i + 1) % outline.size());
      double first = leftOf(a, b, from);
      double last = leftOf(a, b, to);
      if (first < 0 && last < 0) {
        return;
      } else if (first < 0) {
        enter = Math.max(enter, first / (first - last));
      } else if (last < 0) {
        leave = Math.min(leave, first / (first - last));
      }
    }
    if (enter < leave) {
      points.addAll(List.of(between(from, to, enter), between(from, to, leave), Scatter.gap()));
    }
  }

  private static double leftOf(Point a, Point b, double[] point) {
    return (b.x() - a.x()) * (point[1] - a.y()) - (b.y() - a.y()) * (point[0] - a.x());
  }

  private static double[] between(double[] from, double[] to, double share) {
    return new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])};
  }
}
