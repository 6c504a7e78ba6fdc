package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inexp.core.internal.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Minimises maxᵢ cutᵢ(d) + ‖d‖²/2t over a model of the set, by parametric pivoting.
 *
 * <p>Any nonnegative weights and slacks solve some neighbouring problem with the current basis.
 * From there they move in a straight line towards the solution of the basis's equations for the
 * real problem, and a pair that reaches zero on the way enters or leaves. So one warm start serves
 * for a new cut, a new centre and a new t alike. Should it fail, the weights are still feasible,
 * and the bounds drawn from them still hold.
 */
public abstract sealed class ProximalQp permits HullQp, HalfspaceQp {
  static final double NOISE = 8 * Math.ulp(1.0);
  static final int REFINEMENTS = 3;

  final List<Pair> pairs = new ArrayList<>();

  /** The basic cuts and halfspaces, in the order of the factorisation. */
  final List<Cut> tight = new ArrayList<>();

  private int changes;
  private long pivots;
  long solves;

  /** The mean norm of the slopes, by weight. */
  double slopeSize = 1;

  /** Whether the factorisations must be made anew. */
  boolean stale = true;

  /** Adds a cut, for the next solve. */
  public abstract void add(Cut cut);

  /** Moves the centre to a point of the set. The caller then sets the cuts' errors. */
  public abstract void moveCenter(double[] center);

  /** Returns the solution x̂ + d. */
  public abstract double[] point();

  /** Sets every pair's true slack and noise at the current weights. */
  abstract void measure(double t);

  /** Sets every pair's target, by the correction that takes the basic pairs' true slacks to 0. */
  abstract void aim(double t);

  /** Moves a pair into or out of the factorisations, or returns false if they have no room. */
  abstract boolean update(Pair pair);

  /** Factorises the basic pairs anew, or returns false if they are too many. */
  abstract boolean factorize();

  abstract boolean liftSuits();

  /** Makes every pair nonbasic that need not be basic. */
  void clearBasis() {
    for (Pair pair : pairs) {
      pair.basic = false;
      pair.value = 0;
    }
    tight.clear();
  }

  /**
   * Tells whether a pair would enter by rounding alone, and if so raises its noise to cover that.
   */
  boolean dismisses(Pair entering) {
    return false;
  }

  /** Takes note that the values went this share of the way to the targets. */
  void advanced(double reach) {}

  final void enlist(Pair pair) {
    pair.basic = false;
    pair.value = 0;
    pair.index = pairs.size();
    pair.lastUsed = solves;
    pairs.add(pair);
  }

  public final void remove(Cut cut) {
    stale |= tight.remove(cut);
    delist(cut);
  }

  /** Removes a pair from the list; the last one takes its place. */
  void delist(Pair pair) {
    Pair last = pairs.remove(pairs.size() - 1);
    if (pair.index < pairs.size()) {
      last.index = pair.index;
      pairs.set(pair.index, last);
    }
  }

  /** Replaces cuts by their mean, which takes over their weight and so keeps the solution. */
  public final void merge(List<Cut> cuts, Cut mean) {
    add(mean);
    mean.value = cuts.stream().mapToDouble(Pair::share).sum();
    mean.weight = cuts.stream().mapToDouble(Cut::weight).sum();
    mean.basic = true;
    cuts.forEach(this::remove);
    tight.add(mean);
    stale = true;
  }

  /** Returns the number of changes to the basis in all solves so far. */
  public final long pivots() {
    return pivots;
  }

  /** Returns the number of solves since a cut was added or last had weight. */
  public final long idleSolves(Cut cut) {
    return solves - cut.lastUsed;
  }

  /**
   * Solves for the proximal parameter t, and sets the cuts' weights.
   *
   * @return whether the basis changed: if not, what was added since the last solve made no
   *     difference
   */
  public final boolean solve(double t) {
    solves++;
    changes = 0;
    if (tight.stream().allMatch(cut -> cut.isHalfspace)
        || ((stale || !liftSuits()) && !factorize())) {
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

  /** Starts afresh from the cut that is highest at the centre. */
  private void restart(double t) {
    clearBasis();
    Cut highest = cuts().stream().min(Comparator.comparingDouble(cut -> cut.error)).orElseThrow();
    highest.basic = true;
    highest.value = t;
    tight.add(highest);
    slopeSize = highest.norm > 0 ? highest.norm : slopeSize;
    factorize();
  }

  private List<Cut> cuts() {
    List<Cut> cuts = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair instanceof Cut cut && !cut.isHalfspace) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  private boolean followPath(double t) {
    Set<Pair> bounced = new HashSet<>();
    Pair previous = null;
    int refinements = 0;
    measure(t);
    for (int pivot = 0; pivot < 100 + 10 * pairs.size(); pivot++) {
      Checkpoint.pass();
      aim(t);
      if (!targetsAreFinite()) {
        return false;
      }
      Pair blocking = advance(bounced);
      if (blocking == null) {
        measure(t);
        if (isAccurate(bounced) || ++refinements == 2 * REFINEMENTS) {
          return true;
        }
        if (refinements == REFINEMENTS && !factorize()) {
          return false;
        }
        continue;
      }
      if (!blocking.basic && dismisses(blocking)) {
        continue;
      }
      if (blocking.basic && blocking.equals(previous)) {
        // In exact arithmetic what enters gains weight, so its slack was negative by rounding only.
        bounced.add(blocking);
        changes -= 2;
      }
      if (isOnlyTightCut(blocking) || !update(blocking)) {
        return false;
      }
      blocking.basic = !blocking.basic;
      blocking.value = 0;
      previous = blocking;
      changes++;
      pivots++;
    }
    return false;
  }

  /** The cuts' weights sum to t, so only rounding can ask the last one to leave. */
  private boolean isOnlyTightCut(Pair pair) {
    return pair.basic
        && pair instanceof Cut leaving
        && !leaving.isHalfspace
        && tight.stream().allMatch(cut -> cut.isHalfspace || cut.equals(leaving));
  }

  private boolean isAccurate(Set<Pair> ignored) {
    for (Pair pair : pairs) {
      double violation = pair.basic ? Math.abs(pair.slack) : -pair.slack;
      if (violation > 4 * pair.noise && !ignored.contains(pair)) {
        return false;
      }
    }
    return true;
  }

  private boolean targetsAreFinite() {
    double sum = 0;
    for (Pair pair : pairs) {
      sum += pair.target;
    }
    return Double.isFinite(sum);
  }

  /** Moves the values towards the targets, and returns the pair that stopped them short, if any. */
  private @Nullable Pair advance(Set<Pair> ignored) {
    Pair blocking = null;
    double reach = 1;
    double total = cutTotal();
    for (Pair pair : pairs) {
      // Lifting each value by its noise breaks ties in favour of the most violated.
      double margin = pair.basic ? weightNoise(pair, total) : pair.noise;
      if (pair.target < -margin && !ignored.contains(pair)) {
        double share = (pair.value + margin) / (pair.value - pair.target);
        if (share < reach) {
          reach = share;
          blocking = pair;
        }
      }
    }

    for (Pair pair : pairs) {
      pair.value =
          Math.max(
              0, blocking == null ? pair.target : pair.value + reach * (pair.target - pair.value));
      pair.slack += reach * ((pair.basic ? 0 : pair.target) - pair.slack);
    }
    advanced(reach);
    return blocking;
  }

  private double weightNoise(Pair pair, double total) {
    if (pair instanceof Cut cut) {
      return NOISE * total * (cut.isHalfspace || cut.norm > slopeSize ? slopeSize / cut.norm : 1);
    }
    return NOISE;
  }

  private void readWeights() {
    List<Cut> cuts = cuts();
    double total = cutTotal();
    double size = 0;
    for (Cut cut : cuts) {
      cut.weight = total > 0 ? cut.share() / total : 1.0 / cuts.size();
      size += cut.weight * cut.norm;
    }
    slopeSize = size > 0 ? size : slopeSize;
    for (Pair pair : pairs) {
      pair.lastUsed = pair.basic ? solves : pair.lastUsed;
    }
  }

  /** Returns the sum of the tight cuts' multipliers, which is t at the solution. */
  final double cutTotal() {
    double total = 0;
    for (Cut cut : tight) {
      total += cut.isHalfspace ? 0 : cut.value;
    }
    return total;
  }

  /** Returns the tight cut with the most weight. */
  final Cut heaviestCut() {
    Cut heaviest = tight.get(0);
    for (Cut cut : tight) {
      if (!cut.isHalfspace && (heaviest.isHalfspace || cut.value > heaviest.value)) {
        heaviest = cut;
      }
    }
    return heaviest;
  }

  /** Returns the common value of the tight cuts, given each pair's value by its index. */
  final double cutLevel(double[] values) {
    double total = cutTotal();
    double level = 0;
    for (Cut cut : tight) {
      level += cut.isHalfspace ? 0 : cut.value / total * values[cut.index];
    }
    return level;
  }
}
