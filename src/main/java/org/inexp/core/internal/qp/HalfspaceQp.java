package org.inexp.core.internal.qp;

import java.util.Comparator;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/** The proximal QP over halfspaces that contain the set. With none, the set is all of ℝⁿ. */
public sealed class HalfspaceQp extends ProximalQp permits BoxQp {
  private double[] center;
  private double[] step;
  private double[] targetStep;

  /** How far the step is from −Σ weight·slope, which it equals at the solution. */
  private double[] pull;

  TightRows rows = new TightRows(0, 1);

  public HalfspaceQp(double[] center) {
    this.center = center;
    step = new double[center.length];
    targetStep = step;
    pull = step;
  }

  @Override
  public void add(Cut cut) {
    enlist(cut);
  }

  /**
   * Adds the halfspace that touches the set at a point, with an outward normal. Long-unused ones
   * go; at the cap, the lighter half of the tight ones is merged into one.
   */
  public boolean addHalfspace(double[] normal, double[] touching, Capacity capacity) {
    halfspaces().stream()
        .filter(halfspace -> idleSolves(halfspace) > Capacity.IDLE_HALFSPACE)
        .forEach(this::remove);
    List<Cut> kept = halfspaces();
    if (capacity.isReachedBy(kept.size(), kept.stream().mapToLong(Cut::bytes).sum())) {
      Cut idlest =
          kept.stream()
              .min(Comparator.comparingLong(halfspace -> halfspace.lastUsed))
              .orElseThrow();
      if (idlest.basic) {
        mergeHalfspaces(
            kept.stream()
                .sorted(Comparator.comparingDouble(Pair::share))
                .limit(kept.size() / 2 + 1)
                .toList());
      } else {
        remove(idlest);
      }
    }
    double[] unit = Vectors.scaled(1 / Vectors.norm(normal), normal);
    Cut halfspace = Cut.halfspace(unit, Math.max(0, Vectors.dotDifference(unit, touching, center)));
    enlist(halfspace);
    return halfspace.at(step) > NOISE * (Vectors.norm(step) + Vectors.norm(center));
  }

  private void mergeHalfspaces(List<Cut> light) {
    double total = light.stream().mapToDouble(Pair::share).sum();
    double[] normal = new double[center.length];
    double room = 0;
    for (Cut halfspace : light) {
      double share = total > 0 ? halfspace.share() / total : 1.0 / light.size();
      halfspace.addSlopeTo(normal, share);
      room += share * halfspace.error;
    }
    merge(light, Cut.halfspace(normal, room));
  }

  private List<Cut> halfspaces() {
    return pairs.stream().map(Cut.class::cast).filter(cut -> cut.isHalfspace).toList();
  }

  @Override
  public void moveCenter(double[] point) {
    measureRoom(point);
    center = point;
    step = new double[point.length];
  }

  /** Sets the halfspaces' errors for the next centre. */
  void measureRoom(double[] next) {
    double[] move = Vectors.difference(next, center);
    halfspaces().forEach(halfspace -> halfspace.error = Math.max(0, -halfspace.at(move)));
  }

  @Override
  public double[] point() {
    return Vectors.plus(center, 1, step);
  }

  /** Returns the QP's least value, by its dual. */
  public double value(double t) {
    return -meanError(t) - Vectors.dot(step, step) / (2 * t);
  }

  /** Returns the e with which f(z) ≥ f(x̂) − e − ‖p‖·‖z − x̂‖ on the whole set. */
  public double meanError(double t) {
    return tight.stream().mapToDouble(cut -> cut.value * cut.error).sum() / t;
  }

  /** Returns that ‖p‖, where p = −d/t. */
  public double meanSlope(double t) {
    return Vectors.norm(step) / t;
  }

  /** Returns the mean of the cuts under their multipliers. */
  public Aggregate aggregate() {
    return Aggregate.of(tight, multipliers(), step.length);
  }

  /**
   * Returns the limit of that mean as t grows and the tight rows stay, by iterative refinement.
   * Multipliers that vanish on the way are taken as 0.
   */
  public Aggregate flattestAggregate() {
    double[] multipliers = multipliers();
    for (int round = 0; round < REFINEMENTS && !stale; round++) {
      CompensatedSums aim = new CompensatedSums(step.length);
      for (int i = 0; i < multipliers.length; i++) {
        tight.get(i).addSlopeTo(aim, -multipliers[i]);
      }
      double[] change = solveTight(aim.rounded(), new double[tight.size()], 0).multipliers();
      Vectors.addTo(multipliers, 1, change);
    }
    double noise = NOISE * cutTotal() * slopeSize;
    for (int i = 0; i < multipliers.length; i++) {
      Cut cut = tight.get(i);
      if (multipliers[i] < cut.value / 2 && multipliers[i] * cut.norm < noise) {
        multipliers[i] = 0;
      }
    }
    return Aggregate.of(tight, multipliers, step.length);
  }

  private double[] multipliers() {
    return tight.stream().mapToDouble(cut -> cut.value).toArray();
  }

  /** Returns x̂ − tg, where g is the mean slope, without the cancellation of that formula. */
  public double[] unconstrainedPoint() {
    double[] free = step.clone();
    tight.stream()
        .filter(cut -> cut.isHalfspace)
        .forEach(halfspace -> halfspace.addSlopeTo(free, halfspace.value));
    return Vectors.plus(center, 1, free);
  }

  @Override
  void measure(double t) {
    pull = Vectors.scaled(-1, step);
    tight.forEach(cut -> cut.addSlopeTo(pull, -cut.value));
    double[] values = pairs.stream().mapToDouble(pair -> ((Cut) pair).at(step)).toArray();
    double level = cutLevel(values);
    double length = Vectors.norm(step);
    for (Pair pair : pairs) {
      pair.slack = slack((Cut) pair, values[pair.index], level, length);
    }
  }

  @Override
  void aim(double t) {
    double[] excess = tight.stream().mapToDouble(cut -> -cut.slack).toArray();
    TightRows.Solution change = solveTight(pull, excess, t - cutTotal());
    targetStep = Vectors.plus(step, 1, change.step());
    for (int i = 0; i < tight.size(); i++) {
      tight.get(i).target = tight.get(i).value + change.multipliers()[i];
    }
    double level = heaviestCut().at(targetStep);
    double length = Vectors.norm(targetStep);
    for (Pair pair : pairs) {
      if (pair instanceof Cut cut && !cut.basic) {
        cut.target = slack(cut, cut.at(targetStep), level, length);
      }
    }
  }

  /** Solves the equations of {@link TightRows} for the tight cuts and halfspaces. */
  TightRows.Solution solveTight(double[] aim, double[] excess, double total) {
    return rows.solve(aim, excess, total);
  }

  /** Returns a cut's slack, given its value at a step of this length, and sets its noise. */
  private double slack(Cut cut, double value, double level, double length) {
    double ofLevel = cut.isHalfspace ? 0 : slopeSize * length + Math.abs(level);
    cut.noise = NOISE * (cut.norm * length + Math.abs(cut.error) + ofLevel);
    return (cut.isHalfspace ? 0 : level) - value;
  }

  @Override
  void advanced(double reach) {
    step =
        reach == 1 ? targetStep : Vectors.plus(step, reach, Vectors.difference(targetStep, step));
    pull = Vectors.scaled(1 - reach, pull);
  }

  @Override
  boolean update(Pair pair) {
    Cut cut = (Cut) pair;
    if (cut.basic) {
      rows.remove(tight.indexOf(cut));
      return tight.remove(cut);
    }
    return load(cut) && tight.add(cut);
  }

  private boolean load(Cut cut) {
    if (!rows.hasRoom()) {
      return false;
    }
    rows.add(cut.slope.dense(), !cut.isHalfspace);
    return true;
  }

  @Override
  boolean factorize() {
    rows = new TightRows(center.length, slopeSize);
    return tight.stream().allMatch(this::load);
  }

  @Override
  boolean liftSuits() {
    return rows.suits(slopeSize);
  }
}
