package org.inexp.report.layer;

import java.util.List;
import java.util.stream.IntStream;

/** Points of the plane in any order, each as {x, y}. */
public record Scatter(List<double[]> points) implements Points {
  public static Scatter of(double[]... points) {
    return new Scatter(List.of(points));
  }

  /** Returns a point that breaks the line. */
  public static double[] gap() {
    return new double[] {Double.NaN, Double.NaN};
  }

  @Override
  public double x(int index) {
    return points.get(index)[0];
  }

  @Override
  public double y(int index) {
    return points.get(index)[1];
  }

  /** Returns the extent along x, which is coordinate 0, or along y. */
  public Extent extent(int coordinate) {
    return Extent.of(points.stream().mapToDouble(point -> point[coordinate]).toArray());
  }

  /** Drops each point that is hardly away from the one kept before it. */
  @Override
  public int[] thinned(Viewport view, double pixels) {
    IntStream.Builder kept = IntStream.builder();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < points.size(); i++) {
      double x = view.pixelX(x(i));
      double y = view.pixelY(y(i));
      boolean near = Math.abs(x - lastX) + Math.abs(y - lastY) < pixels / 2;
      if (!near) {
        kept.add(i);
        lastX = x;
        lastY = y;
      }
    }
    return kept.build().toArray();
  }
}
