package org.inexp.report.layer;

import java.awt.geom.Rectangle2D;

/**
 * The map between values and pixels.
 *
 * @param downward whether y grows down the page, as the rows of a matrix do
 */
public record Viewport(Rectangle2D area, Span x, Span y, boolean downward) {
  /** Where zero and negative values go on a logarithmic y-axis: out through its lower edge. */
  private static final double BELOW = -0.1;

  /** Returns the pixel of an x, or NaN if it has none. */
  public double pixelX(double value) {
    return area.getMinX() + x.shareOf(value) * area.getWidth();
  }

  /** Returns the pixel of a y, or NaN if it has none. */
  public double pixelY(double value) {
    double share =
        y.logarithmic() && value <= 0 && Double.isFinite(value) ? BELOW : y.shareOf(value);
    return area.getMinY() + (downward ? share : 1 - share) * area.getHeight();
  }

  public double valueX(double pixel) {
    return x.valueAt((pixel - area.getMinX()) / area.getWidth());
  }

  public double valueY(double pixel) {
    double share = (pixel - area.getMinY()) / area.getHeight();
    return y.valueAt(downward ? share : 1 - share);
  }

  /**
   * Returns the area with a border, within which wide lines and marks may still reach into view.
   */
  Rectangle2D reach() {
    return new Rectangle2D.Double(
        area.getX() - 12, area.getY() - 12, area.getWidth() + 24, area.getHeight() + 24);
  }
}
