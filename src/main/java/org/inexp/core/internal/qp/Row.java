package org.inexp.core.internal.qp;

/** An affine function of the step d from the stability centre: ⟨slope, d⟩ − offset. */
public abstract sealed class Row extends Inequality permits CutRow, ConstraintRow {
  final CompactVector slope;
  final double norm;
  double offset;

  Row(CompactVector slope, double norm, double offset) {
    this.slope = slope;
    this.norm = norm;
    this.offset = offset;
  }

  /** Returns its own group's entry. A constraint is in no group, and gets 0. */
  abstract double groupEntry(double[] byGroup);

  /** Adds to its own group's entry, if it has a group. */
  abstract void addToGroup(double[] byGroup, double amount);

  public double at(double[] step) {
    return slope.dot(step) - offset;
  }

  public double norm() {
    return norm;
  }

  public long bytes() {
    return slope.bytes();
  }
}
