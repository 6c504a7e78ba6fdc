package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.model.Cut;

/**
 * A cut of one term fₖ, which lies below fₖ(x̂ + d) − fₖ(x̂). Its offset is the linearisation
 * error. The cuts of a term form a group, whose maximum is the cutting-plane model of that term.
 */
public final class CutRow extends Row implements Cut {
  final int group;
  double weight;

  /** Creates a cut in a group, counted from 0. The array must not change afterwards. */
  public CutRow(int group, double[] slope, double error) {
    super(CompactVector.of(slope), Vectors.norm(slope), error);
    this.group = group;
  }

  /** Returns the sum of the cuts' slopes, each times its weight. */
  public static double[] meanSlope(List<CutRow> cuts) {
    return CompactVector.combine(cuts.stream().map(cut -> cut.slope).toList(), weights(cuts));
  }

  /** Returns, for each coordinate, the magnitude of the terms in a weighted sum of the slopes. */
  public static double[] slopeMagnitudes(List<CutRow> cuts, double[] weights, int dimension) {
    double[] magnitudes = new double[dimension];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        cuts.get(i).slope.addMagnitudesTo(magnitudes, weights[i]);
      }
    }
    return magnitudes;
  }

  public static double[] weights(List<CutRow> cuts) {
    return cuts.stream().mapToDouble(CutRow::weight).toArray();
  }

  /** Returns the convex multiplier α in the last solution. Those of a group sum to 1. */
  public double weight() {
    return weight;
  }

  public double error() {
    return offset;
  }

  /** Sets the linearisation error, after the centre has moved. */
  public void setError(double error) {
    offset = error;
  }

  @Override
  public double magnitudeAt(double[] step) {
    return slope.absoluteDot(step) + Math.abs(offset);
  }

  @Override
  public void addSlopeTo(CompensatedSums target, double factor) {
    slope.addTo(target, factor);
  }

  @Override
  double groupEntry(double[] byGroup) {
    return byGroup[group];
  }

  @Override
  void addToGroup(double[] byGroup, double amount) {
    byGroup[group] += amount;
  }
}
