package org.inexp.report.layer;

import java.awt.BasicStroke;

/** How a line is drawn. The width is in points at a font size of 12. */
public record Pen(Ink ink, double width, Dash dash) {
  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT
  }

  public static Pen solid(Ink ink, double width) {
    return new Pen(ink, width, Dash.SOLID);
  }

  /** Returns the stroke, where a point is {@code unit} pixels. */
  public BasicStroke stroke(double unit) {
    float u = (float) unit;
    float[] pattern =
        switch (dash) {
          case SOLID -> null;
          case DASHED -> new float[] {5 * u, 4 * u};
          case DOTTED -> new float[] {u / 2, 3 * u};
          case DASH_DOT -> new float[] {8 * u, 3.5f * u, u / 2, 3.5f * u};
        };
    return new BasicStroke(
        (float) width * u, BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL, 1, pattern, 0);
  }
}
