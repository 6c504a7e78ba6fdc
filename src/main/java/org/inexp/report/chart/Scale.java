package org.inexp.report.chart;

import java.util.List;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.Span;
import org.inexp.report.text.SafeText;

/**
 * An axis of a figure.
 *
 * @param span what it shows until the user zooms
 * @param names the labels of 1, 2, and so on, in place of numbers; usually empty
 */
public record Scale(String label, Kind kind, Span span, List<String> names) {
  /** What an axis measures. */
  public enum Kind {
    /** Any numbers. */
    REAL,
    /** Counts, so ticks are whole numbers. */
    COUNT,
    /** Rows, which are whole numbers that grow down the page. */
    ROW
  }

  public Scale {
    label = SafeText.shortened(label, 48);
  }

  /** Returns an axis of real numbers that holds the data with a margin. */
  public static Scale of(String label, Extent data, boolean logarithmic) {
    return new Scale(label, Kind.REAL, Span.around(data, logarithmic, 0.05), List.of());
  }

  /** Returns an axis of counts that holds the data, with room for a bar at each end. */
  public static Scale counting(String label, Extent data) {
    Extent padded = data.and(Extent.of(data.low() - 0.5, data.high() + 0.5));
    return new Scale(label, Kind.COUNT, Span.around(padded, false, 0.015), List.of());
  }

  public Scale showing(Span value) {
    return new Scale(label, kind, value, names);
  }

  /** Tells whether a zoom of this axis means the same on the other. */
  boolean measuresLike(Scale other) {
    return label.equals(other.label) && span.logarithmic() == other.span.logarithmic();
  }
}
