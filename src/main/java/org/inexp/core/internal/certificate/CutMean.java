package org.inexp.core.internal.certificate;

import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Primal;
import org.inexp.core.internal.model.SideCut;

/**
 * A running weighted mean of cuts, to which side cuts add without counting. It is compensated, so
 * its rounding does not grow with it.
 */
public final class CutMean {
  private static final int VALUE = 0;
  private static final int WEIGHT = 1;

  private final double[] anchor;
  private final CompensatedSums slope;
  private final CompensatedSums totals = new CompensatedSums(2);
  private final Primal.Mean primal = new Primal.Mean();
  private double magnitude;

  public CutMean(double[] anchor) {
    this.anchor = anchor;
    slope = new CompensatedSums(anchor.length);
  }

  /** Adds a cut, if its weight is positive. No other could keep the mean below f. */
  public void add(double weight, Cut cut) {
    if (weight > 0) {
      cut.addSlopeTo(slope, weight);
      totals.add(VALUE, weight, cut.at(anchor));
      totals.add(WEIGHT, weight, cut instanceof SideCut ? 0 : 1);
      magnitude += weight * cut.magnitudeAt(anchor);
      if (!(cut instanceof SideCut)) {
        primal.add(weight, cut.primal());
      }
    }
  }

  public double weight() {
    return totals.get(WEIGHT);
  }

  /** Returns the mean. That of no cuts is −∞. */
  public Minorant minorant() {
    double share = 1 / weight();
    return Double.isFinite(share)
        ? new Minorant(
            anchor,
            share * totals.get(VALUE),
            Vectors.scaled(share, slope.rounded()),
            share * magnitude,
            primal.get())
        : new Minorant(anchor, Double.NEGATIVE_INFINITY, new double[anchor.length], 0);
  }
}
