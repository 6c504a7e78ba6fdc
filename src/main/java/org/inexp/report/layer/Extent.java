package org.inexp.report.layer;

/** The finite values that some data spans, with the least positive one for logarithmic axes. */
public record Extent(double low, double high, double lowestPositive) {
  public static final Extent NONE =
      new Extent(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static Extent of(double... values) {
    return between(values, 0, values.length);
  }

  static Extent between(double[] values, int from, int to) {
    double low = NONE.low;
    double high = NONE.high;
    double positive = NONE.lowestPositive;
    for (int i = from; i < to; i++) {
      double value = values[i];
      if (Double.isFinite(value)) {
        low = value < low ? value : low;
        high = value > high ? value : high;
        positive = value > 0 && value < positive ? value : positive;
      }
    }
    return new Extent(low, high, positive);
  }

  public Extent and(Extent other) {
    return new Extent(
        Math.min(low, other.low),
        Math.max(high, other.high),
        Math.min(lowestPositive, other.lowestPositive));
  }

  public boolean isEmpty() {
    return low > high;
  }
}
