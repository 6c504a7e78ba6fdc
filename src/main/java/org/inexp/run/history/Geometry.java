package org.inexp.run.history;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The picture of a run in two dimensions.
 *
 * @param outline the set as a convex polygon, anticlockwise: one or two points for a point or a
 *     segment, cut at the grid's edge where the set is unbounded, and empty for the whole plane
 * @param steps the first iterations, in order
 */
public record Geometry(List<Point> outline, Grid grid, List<Step> steps) {
  /** A point of the plane. */
  public record Point(double x, double y) {
    public static Point of(double[] coordinates) {
      return new Point(coordinates[0], coordinates[1]);
    }

    public double[] toArray() {
      return new double[] {x, y};
    }
  }

  /**
   * One outer iteration. The last has no trial point.
   *
   * @param next the projection of the trial point
   * @param path the Frank-Wolfe points w of that projection
   * @param vertices the LO oracle's answer at each of them
   */
  public record Step(
      int iteration,
      Point point,
      @Nullable Point trial,
      @Nullable Point next,
      List<Point> path,
      List<Point> vertices) {}

  /**
   * Values of f on size × size nodes. They are NaN outside the set, except on a rim of nodes just
   * outside it, which carry a linear extension so that contours reach the outline.
   */
  public record Grid(
      double left, double right, double bottom, double top, int size, double[] values) {
    public double x(int i) {
      return left + (right - left) * i / (size - 1);
    }

    public double y(int j) {
      return bottom + (top - bottom) * j / (size - 1);
    }

    /** Returns f at (x(i), y(j)). */
    public double value(int i, int j) {
      return values[j * size + i];
    }
  }
}
