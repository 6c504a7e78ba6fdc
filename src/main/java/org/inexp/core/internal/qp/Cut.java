package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * An affine function of the step d from the centre: ⟨slope, d⟩ − error. As a cut it lies below f(x̂
 * + d) − f(x̂). As a halfspace of the set, it is at most 0.
 */
public sealed class Cut extends Pair permits BoxQp.Side {
  final CompactVector slope;
  final boolean isHalfspace;
  final double norm;
  double error;
  double weight;

  Cut(CompactVector slope, double norm, double error, boolean isHalfspace) {
    this.slope = slope;
    this.norm = norm;
    this.error = error;
    this.isHalfspace = isHalfspace;
  }

  /** Returns a cut. The array must not change afterwards. */
  public static Cut of(double[] slope, double error) {
    return new Cut(CompactVector.of(slope), Vectors.norm(slope), error, false);
  }

  static Cut halfspace(double[] normal, double room) {
    return new Cut(CompactVector.of(normal), Vectors.norm(normal), room, true);
  }

  public double at(double[] step) {
    return slope.dot(step) - error;
  }

  /** Returns the size of the terms of ⟨slope, step⟩. */
  public double termSize(double[] step) {
    return slope.absoluteDot(step);
  }

  public double error() {
    return error;
  }

  /** Sets the error, after the centre has moved. */
  public void setError(double error) {
    this.error = error;
  }

  public double norm() {
    return norm;
  }

  /** Returns the multiplier α in the last solution. Those of all cuts sum to 1. */
  public double weight() {
    return weight;
  }

  /** Returns the sum of the cuts' slopes, each times its weight. */
  public static double[] meanSlope(List<Cut> cuts) {
    return CompactVector.combine(
        cuts.stream().map(cut -> cut.slope).toList(),
        cuts.stream().mapToDouble(cut -> cut.weight).toArray());
  }

  /** Adds a multiple of the slope, losing no digit to cancellation. */
  public void addSlopeTo(CompensatedSums target, double factor) {
    slope.addTo(target, factor);
  }

  void addSlopeTo(double[] target, double factor) {
    slope.addTo(target, factor);
  }

  public long bytes() {
    return slope.bytes();
  }
}
