package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.qp.ActiveRows.Solution;

/** The proximal QP over its constraint rows and bounds alone. With none, the set is all of ℝⁿ. */
public final class PolyhedralQp extends ProximalQp {
  private double[] center;
  private double[] step;
  private double[] targetStep;

  /** The residual of stationarity, −d − Σ multiplier·slope. */
  private double[] dualResidual;

  private ReducedRows rows;

  public PolyhedralQp(double[] center, int groups) {
    super(groups);
    this.center = center;
    step = new double[center.length];
    targetStep = step;
    dualResidual = step;
    rows = new ReducedRows(0, slopeNorms, List.of());
  }

  @Override
  public void add(Row row) {
    enlist(row);
  }

  /** Adds the finite sides of a box that holds the centre. */
  public void addBounds(double[] lower, double[] upper) {
    for (int j = 0; j < center.length; j++) {
      if (Double.isFinite(lower[j])) {
        add(new BoundRow(center, j, -1, lower[j]));
      }
      if (Double.isFinite(upper[j])) {
        add(new BoundRow(center, j, 1, upper[j]));
      }
    }
  }

  /** Tells whether the last solution violates a constraint by more than rounding. */
  boolean violates(ConstraintRow row) {
    return row.at(step) > NOISE * (Vectors.norm(step) + Vectors.norm(center));
  }

  @Override
  public void moveCenter(double[] point) {
    double[] move = Vectors.difference(point, center);
    all(ConstraintRow.class).forEach(row -> row.recenter(move, point));
    center = point;
    step = new double[point.length];
  }

  double[] center() {
    return center;
  }

  @Override
  public double[] point() {
    return Vectors.plus(center, 1, step);
  }

  /** Returns the QP's least value, by its dual. */
  public double value(double t) {
    return -aggregateError(t) - Vectors.dot(step, step) / (2 * t);
  }

  /** Returns the e with which f(z) ≥ f(x̂) − e − ‖p‖·‖z − x̂‖ on the whole set. */
  public double aggregateError(double t) {
    return active.stream().mapToDouble(row -> row.value * row.offset).sum() / t;
  }

  /** Returns that ‖p‖, where p = −d/t. */
  public double aggregateNorm(double t) {
    return Vectors.norm(step) / t;
  }

  /**
   * Returns the limits of these cuts' multipliers as t grows and the active set stays, by iterative
   * refinement and up to a common factor. Those that vanish on the way are taken as 0.
   */
  public double[] limitMultipliers(List<CutRow> cuts) {
    double[] multipliers = active.stream().mapToDouble(Row::multiplier).toArray();
    for (int round = 0; round < REFINEMENTS && !stale; round++) {
      CompensatedSums residual = new CompensatedSums(step.length);
      for (int i = 0; i < multipliers.length; i++) {
        active.get(i).slope.addTo(residual, -multipliers[i]);
      }
      Solution change =
          rows.solve(active, residual.rounded(), new double[active.size()], new double[groups()]);
      Vectors.addTo(multipliers, 1, change.multipliers());
    }
    double noise = NOISE * Vectors.maxAbs(groupTotals()) * slopeNorm;
    double[] byIndex = new double[inequalities.size()];
    for (int i = 0; i < multipliers.length; i++) {
      Row row = active.get(i);
      boolean vanishes = multipliers[i] < row.value / 2 && multipliers[i] * row.norm < noise;
      byIndex[row.index] = vanishes ? 0 : multipliers[i];
    }
    return cuts.stream().mapToDouble(cut -> byIndex[cut.index]).toArray();
  }

  /** Returns x̂ − tg, where g is the cuts' aggregate slope, without that formula's cancellation. */
  public double[] unconstrainedPoint() {
    double[] free = step.clone();
    for (Row row : active) {
      if (row instanceof ConstraintRow) {
        row.slope.addTo(free, row.value);
      }
    }
    return Vectors.plus(center, 1, free);
  }

  @Override
  void measureSlacks(double t) {
    dualResidual = Vectors.scaled(-1, step);
    active.forEach(row -> row.slope.addTo(dualResidual, -row.value));
    double[] values = inequalities.stream().mapToDouble(row -> ((Row) row).at(step)).toArray();
    double[] levels = meanLevels(values);
    double length = Vectors.norm(step);
    for (Inequality row : inequalities) {
      row.slack = slack((Row) row, values[row.index], levels, length);
    }
  }

  @Override
  void setTargets(double t) {
    double[] residuals = active.stream().mapToDouble(row -> -row.slack).toArray();
    Solution change = rows.solve(active, dualResidual, residuals, shortfalls(t));
    targetStep = Vectors.plus(step, 1, change.step());
    for (int i = 0; i < active.size(); i++) {
      active.get(i).target = active.get(i).value + change.multipliers()[i];
    }
    double[] levels = levels(cut -> cut.at(targetStep));
    double length = Vectors.norm(targetStep);
    for (Inequality inequality : inequalities) {
      if (inequality instanceof Row row && !row.active) {
        row.target = slack(row, row.at(targetStep), levels, length);
      }
    }
  }

  /** Returns a row's slack, given its value at a step of this length, and sets its noise. */
  private double slack(Row row, double value, double[] levels, double length) {
    double level = row.groupEntry(levels);
    double ofLevel = row.groupEntry(slopeNorms) * length + Math.abs(level);
    row.noise = NOISE * (row.norm * length + Math.abs(row.offset) + ofLevel);
    return level - value;
  }

  @Override
  void advanced(double share) {
    step =
        share == 1 ? targetStep : Vectors.plus(step, share, Vectors.difference(targetStep, step));
    dualResidual = Vectors.scaled(1 - share, dualResidual);
  }

  @Override
  boolean pivot(Inequality inequality) {
    Row row = (Row) inequality;
    if (row.active) {
      rows.remove(row);
      return active.remove(row);
    }
    return rows.add(row) && active.add(row);
  }

  @Override
  boolean factorize() {
    rows = new ReducedRows(center.length, slopeNorms, active);
    return active.stream().allMatch(row -> row instanceof BoundRow || rows.add(row));
  }

  @Override
  boolean liftsSuit() {
    return rows.suits(slopeNorms);
  }
}
