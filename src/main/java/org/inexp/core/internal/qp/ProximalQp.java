package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.jspecify.annotations.Nullable;

/**
 * Minimises Σₖ maxᵢ cutₖᵢ(d) + ‖d‖²/2t, where k runs over the groups of cuts and ‖d‖ is the length
 * in a metric, subject to the constraint rows. It is a parametric active-set method.
 *
 * <p>Any nonnegative multipliers and slacks solve some neighbouring problem with the current active
 * set. From there they move in a straight line towards the solution of that set's equations for the
 * real problem, and an inequality whose value reaches zero on the way enters or leaves. So one warm
 * start serves for a new cut, a new centre and a new t alike. Should it fail, the multipliers are
 * still feasible, and the bounds drawn from them still hold.
 */
public abstract sealed class ProximalQp permits HullQp, PolyhedralQp {
  /** The rounding of a slack or a multiplier, as a share of its terms. */
  static final double NOISE = 8 * Math.ulp(1.0);

  /** Rounds of iterative refinement with one factorisation. */
  static final int REFINEMENTS = 3;

  /** A violation of this many times the noise is real, even where it once proved to be rounding. */
  private static final double REAL_VIOLATION = 1e6;

  final Metric metric;
  final List<Inequality> inequalities = new ArrayList<>();

  /** The active cuts and constraints, in the order of the factorisation. */
  final List<Row> active = new ArrayList<>();

  /** For each group, the mean norm of its slopes, by weight; and the sum of these. */
  final double[] slopeNorms;

  private final boolean[] hasHadSlope;
  double slopeNorm = 1;

  /** Whether the factorisations must be made anew. */
  boolean stale = true;

  long solves;
  private int changes;
  private long pivots;

  /** Starts with so many empty groups. Each needs a cut before the first solve. */
  ProximalQp(int groups, Metric metric) {
    this.metric = metric;
    slopeNorms = Vectors.constant(groups, 1);
    hasHadSlope = new boolean[groups];
  }

  public final Metric metric() {
    return metric;
  }

  /** Adds a cut or a constraint, for the next solve. */
  public abstract void add(Row row);

  /** Moves the centre to a feasible point. The caller then sets the cuts' errors. */
  public abstract void moveCenter(double[] center);

  /** Returns the solution x̂ + d. */
  public abstract double[] point();

  /** Sets every inequality's true slack and noise at the current multipliers. */
  abstract void measureSlacks(double t);

  /** Sets every inequality's target, by the correction that takes the active slacks to 0. */
  abstract void setTargets(double t);

  /** Moves an inequality into or out of the factorisations, or returns false if they are full. */
  abstract boolean pivot(Inequality inequality);

  /** Factorises the active set anew, or returns false if it is too large. */
  abstract boolean factorize();

  /** Tells whether the factorisation's lifts still fit the slopes; see {@link ActiveRows}. */
  abstract boolean liftsSuit();

  void clearActiveSet() {
    for (Inequality inequality : inequalities) {
      inequality.active = false;
      inequality.value = 0;
    }
    active.clear();
  }

  /** Tells whether it would enter by rounding alone, and if so raises its noise to cover that. */
  boolean entersByRounding(Inequality entering) {
    return false;
  }

  /** Tells whether the step is so small a difference that it needs refining, however it looks. */
  boolean isDelicate(double t) {
    return false;
  }

  /** Takes note that the values went this share of the way to the targets. */
  void advanced(double share) {}

  final void enlist(Inequality inequality) {
    inequality.active = false;
    inequality.value = 0;
    inequality.index = inequalities.size();
    inequality.lastUsed = solves;
    inequalities.add(inequality);
  }

  public final void remove(Row row) {
    stale |= active.remove(row);
    delist(row);
  }

  /** Removes an inequality from the list; the last one takes its place. */
  void delist(Inequality inequality) {
    Inequality last = inequalities.remove(inequalities.size() - 1);
    if (inequality.index < inequalities.size()) {
      last.index = inequality.index;
      inequalities.set(inequality.index, last);
    }
  }

  /** Replaces rows by their mean, which takes over their multipliers and so keeps the solution. */
  public final <R extends Row> void merge(List<R> rows, R mean) {
    add(mean);
    mean.value = rows.stream().mapToDouble(Row::multiplier).sum();
    mean.weight = rows.stream().mapToDouble(Row::weight).sum();
    mean.active = rows.stream().anyMatch(row -> row.active);
    rows.forEach(this::remove);
    if (mean.active) {
      active.add(mean);
    }
    stale = true;
  }

  /** Gives the cuts the weights that another solver has found, until the next solve. */
  public final void adoptWeights(List<CutRow> cuts, double[] weights) {
    for (int k = 0; k < weights.length; k++) {
      cuts.get(k).weight = weights[k];
    }
  }

  /** Returns the number of changes to the active set in all solves so far. */
  public final long pivots() {
    return pivots;
  }

  /**
   * Solves for the proximal parameter t, and sets the cuts' weights.
   *
   * @return whether the active set changed: if not, what was added since the last solve made no
   *     difference
   */
  public final boolean solve(double t) {
    solves++;
    changes = 0;
    if (Arrays.stream(activeCuts()).anyMatch(count -> count == 0)
        || ((stale || !liftsSuit()) && !factorize())) {
      restart(t);
    }
    if (!followPath(t)) {
      restart(t);
      followPath(t);
    }
    stale = false;
    readWeights();
    return changes > 0;
  }

  /** Starts afresh from each group's highest cut at the centre. */
  private void restart(double t) {
    clearActiveSet();
    CutRow[] highest = new CutRow[groups()];
    for (CutRow cut : all(CutRow.class)) {
      if (highest[cut.group] == null || cut.offset < highest[cut.group].offset) {
        highest[cut.group] = cut;
      }
    }
    for (CutRow cut : highest) {
      cut.active = true;
      cut.value = t;
      active.add(cut);
    }
    setSlopeNorms(Arrays.stream(highest).mapToDouble(Row::norm).toArray());
    factorize();
  }

  private boolean followPath(double t) {
    Set<Inequality> degenerate = new HashSet<>();
    Inequality previous = null;
    int refinements = 0;
    measureSlacks(t);
    for (int pivot = 0; pivot < 100 + 10 * inequalities.size(); pivot++) {
      Checkpoint.pass();
      setTargets(t);
      if (!targetsAreFinite()) {
        return false;
      }
      Inequality blocking = advance(degenerate);
      if (blocking == null) {
        measureSlacks(t);
        degenerate.removeIf(left -> -left.slack > REAL_VIOLATION * left.noise);
        if ((isAccurate(degenerate) && (refinements > 0 || !isDelicate(t)))
            || ++refinements == 2 * REFINEMENTS) {
          return true;
        }
        if (refinements == REFINEMENTS && !factorize()) {
          return false;
        }
        continue;
      }
      if (!blocking.active && entersByRounding(blocking)) {
        continue;
      }
      if (blocking.active && blocking.equals(previous)) {
        // In exact arithmetic what enters gains weight, so its slack was negative by rounding only.
        degenerate.add(blocking);
        changes -= 2;
      }
      if (isLastOfItsGroup(blocking) || !pivot(blocking)) {
        return false;
      }
      blocking.active = !blocking.active;
      blocking.value = 0;
      previous = blocking;
      changes++;
      pivots++;
    }
    return false;
  }

  /** A group's multipliers sum to t, so only rounding can ask its last active cut to leave. */
  private boolean isLastOfItsGroup(Inequality leaving) {
    return leaving.active && leaving instanceof CutRow cut && cut.groupEntry(activeCuts()) == 1;
  }

  private boolean isAccurate(Set<Inequality> ignored) {
    for (Inequality inequality : inequalities) {
      double violation = inequality.active ? Math.abs(inequality.slack) : -inequality.slack;
      if (violation > 4 * inequality.noise
          && !ignored.contains(inequality)
          && !inequality.isOverruled()) {
        return false;
      }
    }
    return true;
  }

  private boolean targetsAreFinite() {
    double sum = 0;
    for (Inequality inequality : inequalities) {
      sum += inequality.target;
    }
    return Double.isFinite(sum);
  }

  /** The ratio test: moves the values towards the targets, and returns what blocked, if any. */
  private @Nullable Inequality advance(Set<Inequality> ignored) {
    Inequality blocking = null;
    double share = 1;
    double total = Vectors.maxAbs(groupTotals());
    for (Inequality next : inequalities) {
      // Lifting each value by its noise breaks ties in favour of the most violated.
      double margin = next.active ? multiplierNoise(next, total) : next.noise;
      if (next.target < -margin && !ignored.contains(next) && !next.isOverruled()) {
        double ratio = (next.value + margin) / (next.value - next.target);
        if (ratio < share) {
          share = ratio;
          blocking = next;
        }
      }
    }
    for (Inequality next : inequalities) {
      next.value =
          Math.max(
              0, blocking == null ? next.target : next.value + share * (next.target - next.value));
      next.slack += share * ((next.active ? 0 : next.target) - next.slack);
    }
    advanced(share);
    return blocking;
  }

  private double multiplierNoise(Inequality inequality, double total) {
    if (inequality instanceof Row row) {
      boolean scaled = row instanceof ConstraintRow || row.norm > slopeNorm;
      return NOISE * total * (scaled ? slopeNorm / row.norm : 1);
    }
    return NOISE;
  }

  private void readWeights() {
    double[] totals = groupTotals();
    double[] counts = activeCuts();
    double[] norms = new double[groups()];
    for (CutRow cut : all(CutRow.class)) {
      double total = totals[cut.group];
      cut.weight = total > 0 ? cut.multiplier() / total : (cut.active ? 1 : 0) / counts[cut.group];
      norms[cut.group] += cut.weight * cut.norm;
    }
    setSlopeNorms(norms);
    for (Inequality inequality : inequalities) {
      if (inequality instanceof ConstraintRow row) {
        row.weight = totals[0] > 0 ? row.multiplier() / totals[0] : 0;
      }
      inequality.lastUsed = inequality.active ? solves : inequality.lastUsed;
    }
  }

  /** A group that has always been flat has no units of its own, and borrows the steepest's. */
  private void setSlopeNorms(double[] norms) {
    double steepest = Vectors.maxAbs(norms);
    for (int g = 0; g < norms.length; g++) {
      hasHadSlope[g] |= norms[g] > 0;
      double norm = hasHadSlope[g] ? norms[g] : steepest;
      slopeNorms[g] = norm > 0 ? norm : slopeNorms[g];
    }
    slopeNorm = Arrays.stream(slopeNorms).sum();
  }

  final int groups() {
    return slopeNorms.length;
  }

  final <R extends Row> List<R> all(Class<R> kind) {
    return inequalities.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private double[] sumsByGroup(ToDoubleFunction<Row> quantity) {
    double[] sums = new double[groups()];
    for (Row row : active) {
      row.addToGroup(sums, quantity.applyAsDouble(row));
    }
    return sums;
  }

  private double[] activeCuts() {
    return sumsByGroup(row -> 1);
  }

  /** Returns the sum of each group's multipliers, which is t at the solution. */
  final double[] groupTotals() {
    return sumsByGroup(row -> row.value);
  }

  final double[] shortfalls(double t) {
    return Vectors.difference(Vectors.constant(groups(), t), groupTotals());
  }

  /** Returns each group's level, read at its cut with the largest multiplier. */
  final double[] levels(ToDoubleFunction<CutRow> value) {
    CutRow[] heaviest = new CutRow[groups()];
    for (Row row : active) {
      if (row instanceof CutRow cut
          && (heaviest[cut.group] == null || cut.value > heaviest[cut.group].value)) {
        heaviest[cut.group] = cut;
      }
    }
    double[] levels = new double[heaviest.length];
    Arrays.setAll(levels, g -> value.applyAsDouble(heaviest[g]));
    return levels;
  }

  /** Returns each group's level as the mean over its cuts, given the rows' values by index. */
  final double[] meanLevels(double[] values) {
    double[] totals = groupTotals();
    return sumsByGroup(row -> row.value / row.groupEntry(totals) * values[row.index]);
  }
}
