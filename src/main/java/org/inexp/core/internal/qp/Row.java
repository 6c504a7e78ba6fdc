package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.Cut;

/**
 * An affine function of the step d from the stability centre: ⟨slope, d⟩ − offset. Its public
 * methods speak of the user's variables, whatever the metric of its QP.
 */
public abstract sealed class Row extends Inequality implements Cut permits CutRow, ConstraintRow {
  /** The slope in the user's variables. */
  final CompactVector given;

  private final double givenNorm;

  /** The slope and its norm in the coordinates of the QP's metric. */
  CompactVector slope;

  double norm;
  double offset;
  double weight;

  Row(CompactVector slope, double norm, double offset) {
    given = slope;
    givenNorm = norm;
    this.slope = slope;
    this.norm = norm;
    this.offset = offset;
  }

  /** Returns the sum of the rows' slopes, each times its weight. */
  public static double[] meanSlope(List<? extends Row> rows) {
    return CompactVector.combine(rows.stream().map(row -> row.given).toList(), weights(rows));
  }

  public static double[] weights(List<? extends Row> rows) {
    return rows.stream().mapToDouble(Row::weight).toArray();
  }

  void measureIn(Metric metric) {
    double[] image = metric.isEuclidean() ? null : metric.ofSlope(given.dense());
    slope = image == null ? given : CompactVector.of(image);
    norm = image == null ? givenNorm : Vectors.norm(image);
  }

  /** Returns its own group's entry. A constraint is in no group, and gets 0. */
  abstract double groupEntry(double[] byGroup);

  /** Adds to its own group's entry, if it has a group. */
  abstract void addToGroup(double[] byGroup, double amount);

  /** Returns its value at a step that is given in the QP's coordinates. */
  final double atImage(double[] image) {
    return slope.dot(image) - offset;
  }

  @Override
  public double at(double[] step) {
    return given.dot(step) - offset;
  }

  @Override
  public double magnitudeAt(double[] step) {
    return given.absoluteDot(step) + Math.abs(offset);
  }

  @Override
  public double[] slope() {
    return given.dense();
  }

  /** Returns the slope as it is kept. */
  public CompactVector compactSlope() {
    return given;
  }

  @Override
  public void addSlopeTo(CompensatedSums target, double factor) {
    given.addTo(target, factor);
  }

  /** Returns its multiplier in the last solution, with those of a group of cuts summing to 1. */
  public double weight() {
    return weight;
  }

  /** Returns a cut's linearisation error, or a constraint's slack, at the centre. */
  public double error() {
    return offset;
  }

  /** Returns its slope's norm in the metric. */
  public double norm() {
    return norm;
  }

  public double euclideanNorm() {
    return givenNorm;
  }

  public long bytes() {
    return given.bytes() + (slope.equals(given) ? 0 : slope.bytes());
  }
}
