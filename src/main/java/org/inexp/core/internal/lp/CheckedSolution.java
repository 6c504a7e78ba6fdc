package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * A claimed solution of a linear program, judged from the data alone by its duality gap (Neumaier
 * and Shcherbina, 2004): the sum of each multiplier or reduced cost times its slack. Where a slack
 * is infinite, so is the gap, unless the reduced cost lies in the last digits of its own terms.
 */
final class CheckedSolution {
  /** A gap under this share of the cost's terms is not worth refining. */
  private static final double ACCURATE = 1e-11;

  /** One under this share is not worth a second method. */
  private static final double CLOSE = 1e-9;

  /** What compensated sums cannot resolve, as a share of their terms. */
  private static final double UNRESOLVED = 1e-29;

  /** The largest reduced cost taken for 0, with costs near 1, however huge the multipliers are. */
  private static final double MOST_NEGLECTED = 1e-12;

  /** A reduced cost under this share of its terms may be that of a basic variable. */
  private static final double NEARLY_BASIC = 1e-9;

  final CheckedPoint point;
  final CompensatedSums y;
  final double[] reducedCosts;

  /** The largest multiplier or reduced cost that breaks complementary slackness. */
  double dualError;

  private final ScaledPolytope polytope;
  private final double[] cost;
  private final double[] terms;
  private final double costTerms;
  private double gap;

  /** Whether the gap neglects a reduced cost that is more than the rounding of its cost. */
  private boolean doubtful;

  CheckedSolution(
      ScaledPolytope polytope, double[] cost, CheckedPoint point, CompensatedSums multipliers) {
    this.polytope = polytope;
    this.cost = cost;
    this.point = point;
    costTerms = Vectors.absoluteDot(cost, point.x);
    y = multipliers.copy();
    addRowsToGap();
    reducedCosts = polytope.reducedCosts(cost, y);
    terms = Arrays.stream(cost).map(Math::abs).toArray();
    polytope.a().forEachNonzero((i, j, value) -> terms[j] += Math.abs(value * y.get(i)));
    addBoundsToGap();
  }

  /** A multiplier whose sign points to an infinite side becomes 0. */
  private void addRowsToGap() {
    for (int i = 0; i < polytope.a().rows(); i++) {
      double slack = Math.abs(point.above(i, y.get(i) > 0));
      if (Double.isFinite(slack * y.get(i))) {
        addToGap(Math.abs(y.get(i)), slack);
      } else {
        y.clear(i);
      }
    }
  }

  private void addBoundsToGap() {
    for (int j = 0; j < cost.length; j++) {
      double reduced = Math.abs(reducedCosts[j]);
      if (reduced <= UNRESOLVED * terms[j] || slack(polytope.bounds(), j) == 0) {
        continue;
      }
      double slack = slack(polytope.implied().get(), j);
      if (Double.isFinite(slack)
          || reduced > Math.min(Rounding.LAST_DIGITS * terms[j], MOST_NEGLECTED)) {
        addToGap(reduced, slack);
      } else if (reduced > Rounding.LAST_DIGITS * Math.abs(cost[j])) {
        doubtful = true;
        dualError = Math.max(dualError, reduced);
      }
    }
  }

  /** Returns a variable's distance from the bound that its reduced cost points to. */
  private double slack(Bounds bounds, int j) {
    return Math.abs(point.x[j] - bounds.side(j, reducedCosts[j] > 0));
  }

  private void addToGap(double multiplier, double slack) {
    gap += multiplier * slack;
    if (multiplier * slack > ACCURATE * costTerms / (cost.length + polytope.a().rows())) {
      dualError = Math.max(dualError, multiplier);
    }
  }

  double value() {
    return Vectors.dot(cost, point.x);
  }

  /** Returns an upper limit on how far the value lies above the least; it may be infinite. */
  double gap() {
    return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap * (1 + Rounding.TOLERANCE);
  }

  /** Returns how much cheaper a point can be that has this violation of the rows. */
  double sensitivity(double violation) {
    return violation
        * IntStream.range(0, polytope.a().rows())
            .mapToDouble(i -> Math.abs(y.get(i)) * point.terms[i])
            .sum();
  }

  /** Tells whether point and gap are so good that refining them would gain nothing. */
  boolean isAccurate() {
    return point.isAccurate() && gap <= ACCURATE * costTerms && !doubtful;
  }

  boolean isClose() {
    return point.isFeasible() && gap <= CLOSE * costTerms && !doubtful;
  }

  static Optional<CheckedSolution> better(
      Optional<CheckedSolution> first, Optional<CheckedSolution> second) {
    return first.map(known -> second.map(known::orBetter).orElse(known)).or(() -> second);
  }

  private CheckedSolution orBetter(CheckedSolution other) {
    if (!point.isFeasible() || !other.point.isFeasible()) {
      return other.point.violation < point.violation ? other : this;
    }
    if (isAccurate() != other.isAccurate()) {
      return isAccurate() ? this : other;
    }
    if (refutes(other) || other.refutes(this)) {
      return refutes(other) ? this : other;
    }
    return other.gap() < gap() || (other.gap() == gap() && other.value() <= value()) ? other : this;
  }

  /** Tells whether this point lies below the bound that the other claims. */
  private boolean refutes(CheckedSolution other) {
    return other.doubtful
        && other.value() - other.gap() - value() > ACCURATE * (costTerms + other.costTerms);
  }

  /** Returns the best solution that so many rounds of polishing reach. */
  CheckedSolution polished(int rounds) {
    CheckedSolution best = this;
    CheckedSolution latest = this;
    for (int k = 0; k < rounds && !best.isAccurate(); k++) {
      latest = latest.polished();
      best = best.orBetter(latest);
    }
    return best;
  }

  /** Refines the multipliers within the basis, and then the point if that was not enough. */
  private CheckedSolution polished() {
    int[] basic =
        BasisCorrection.ranked(
            cost.length,
            j -> isOffBound(j) || Math.abs(reducedCosts[j]) <= NEARLY_BASIC * terms[j],
            Comparator.<Integer>comparingInt(j -> point.isFree(j) ? 0 : isOffBound(j) ? 1 : 2)
                .thenComparingDouble(j -> terms[j]));
    int[] active =
        IntStream.range(0, polytope.a().rows())
            .filter(i -> y.get(i) != 0 || polytope.rows().isFixed(i))
            .toArray();
    CompensatedSums corrected = y.copy();
    new BasisCorrection(polytope.a(), true, basic, this::isOffBound, active)
        .apply(corrected, reducedCosts);
    CheckedSolution dual = new CheckedSolution(polytope, cost, point, corrected);
    if (dual.isAccurate()) {
      return dual;
    }
    CheckedPoint moved = point.corrected(dual.y.rounded()).restored();
    return dual.orBetter(new CheckedSolution(polytope, cost, moved, corrected));
  }

  private boolean isOffBound(int j) {
    return point.isFree(j) || slack(polytope.bounds(), j) > 0;
  }
}
