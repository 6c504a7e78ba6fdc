package org.inexp.core.internal.qp;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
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
    this(center, groups, Metric.EUCLIDEAN);
  }

  public PolyhedralQp(double[] center, int groups, Metric metric) {
    super(groups, metric);
    this.center = center;
    step = new double[center.length];
    targetStep = step;
    dualResidual = step;
    rows = new ReducedRows(0, slopeNorms, List.of(), metric);
  }

  @Override
  public void add(Row row) {
    row.measureIn(metric);
    enlist(row);
  }

  /** Adds the finite sides of a box that holds the centre. */
  public void addBounds(double[] lower, double[] upper) {
    for (int j = 0; j < center.length; j++) {
      BoundRow.of(center, j, lower[j], upper[j]).forEach(this::add);
    }
  }

  /** Tells whether the last solution violates a constraint by more than rounding. */
  public boolean violates(ConstraintRow row) {
    return row.atImage(step)
        > NOISE * (row.norm * Vectors.norm(step) + row.given.absoluteDot(center));
  }

  @Override
  public void moveCenter(double[] point) {
    double[] move = Vectors.difference(point, center);
    all(ConstraintRow.class).forEach(row -> row.recenter(move, point));
    center = point;
    step = new double[point.length];
  }

  public double[] center() {
    return center;
  }

  @Override
  public double[] point() {
    List<Row> held = active.stream().filter(LinearRow.class::isInstance).toList();
    double[] x =
        metric.moved(center, step, j -> held.stream().allMatch(row -> row.given.get(j) == 0));
    for (Row row : held) {
      if (row instanceof BoundRow bound) {
        x[bound.coordinate] = bound.limit;
      }
    }
    return x;
  }

  /** Returns the QP's least value, by its dual. */
  public double value(double t) {
    double error = active.stream().mapToDouble(row -> row.value * row.offset).sum();
    return -(error + Vectors.dot(step, step) / 2) / t;
  }

  /** Returns x̂ − tg, where g is the cuts' aggregate slope, without that formula's cancellation. */
  public double[] unconstrainedPoint() {
    double[] free = step.clone();
    for (Row row : active) {
      if (row instanceof ConstraintRow) {
        row.slope.addTo(free, row.value);
      }
    }
    return metric.moved(center, free, j -> false);
  }

  @Override
  void measureSlacks(double t) {
    dualResidual = Vectors.scaled(-1, step);
    active.forEach(row -> row.slope.addTo(dualResidual, -row.value));
    double[] values = inequalities.stream().mapToDouble(row -> ((Row) row).atImage(step)).toArray();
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
    double[] levels = levels(cut -> cut.atImage(targetStep));
    double length = Vectors.norm(targetStep);
    for (Inequality inequality : inequalities) {
      if (inequality instanceof Row row && !row.active) {
        row.target = slack(row, row.atImage(targetStep), levels, length);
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
    rows = new ReducedRows(center.length, slopeNorms, active, metric);
    return rows.addOthers(active);
  }

  @Override
  boolean liftsSuit() {
    return rows.suits(slopeNorms);
  }
}
