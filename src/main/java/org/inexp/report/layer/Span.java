package org.inexp.report.layer;

/**
 * The values that an axis shows. Any two numbers give a span that can be drawn: it is finite, not
 * empty, and wide enough for doubles to tell its ticks apart.
 */
public record Span(double low, double high, boolean logarithmic) {
  /** The ends stay between these sizes, so that lengths and margins neither overflow nor vanish. */
  private static final double LARGEST = 1e300;

  private static final double SMALLEST = 1e-300;

  /**
   * The least length, as a share of the ends: some hundreds of doubles, enough for distinct ticks.
   */
  private static final double RESOLUTION = 1e-13;

  /**
   * A span that was widened to the least length may round to just below it, and must stay as it is.
   */
  private static final double ALMOST = 0.99;

  /** Shares are cut off this far outside the span, which keeps pixel positions finite. */
  private static final double FARTHEST = 1e12;

  public Span {
    double floor = logarithmic ? SMALLEST : -LARGEST;
    low = Double.isNaN(low) ? 1 : Math.max(floor, Math.min(low, LARGEST));
    high = Double.isNaN(high) ? low : Math.max(low, Math.min(high, LARGEST));
    double magnitude = Math.max(Math.abs(low), Math.abs(high));
    double least = Math.max(RESOLUTION * magnitude, logarithmic ? 0 : SMALLEST);
    if (high - low < ALMOST * least) {
      low = low / 2 + high / 2 - least / 2;
      high = low + least;
    }
  }

  /** Returns the span that holds the data, with a margin as a share of its length on each side. */
  public static Span around(Extent data, boolean logarithmic, double margin) {
    double low = logarithmic ? data.lowestPositive() : data.low();
    double high = data.high();
    if (low > high) {
      return logarithmic ? new Span(1, 10, true) : new Span(0, 1, false);
    }
    if (high - low <= RESOLUTION * Math.abs(high) && margin > 0) {
      double padding = high == 0 ? 1 : Math.abs(high) / 10;
      return logarithmic
          ? new Span(low / 10, high * 10, true)
          : new Span(low - padding, high + padding, false);
    }
    return new Span(low, high, logarithmic).part(-margin, 1 + margin);
  }

  /** Returns where a value lies: 0 at the low end, 1 at the high end, NaN if it has no place. */
  public double shareOf(double value) {
    if (!Double.isFinite(value) || (logarithmic && value <= 0)) {
      return Double.NaN;
    }
    double share =
        logarithmic ? logRatio(value, low) / logRatio(high, low) : (value - low) / (high - low);
    return Math.max(-FARTHEST, Math.min(share, FARTHEST));
  }

  /** The inverse of {@link #shareOf}. */
  public double valueAt(double share) {
    if (!logarithmic) {
      return low + share * (high - low);
    }
    double exponent = share * logRatio(high, low);
    return Math.abs(exponent) < 1 ? low * Math.exp(exponent) : Math.exp(Math.log(low) + exponent);
  }

  /** Returns the span between two shares of this one; they may lie outside 0 to 1. */
  public Span part(double from, double to) {
    return from == 0 && to == 1 ? this : new Span(valueAt(from), valueAt(to), logarithmic);
  }

  /**
   * A quotient keeps its digits in a narrow span, and a difference cannot overflow in a wide one.
   */
  private static double logRatio(double a, double b) {
    double ratio = a / b;
    return ratio > SMALLEST && ratio < LARGEST ? Math.log(ratio) : Math.log(a) - Math.log(b);
  }
}
