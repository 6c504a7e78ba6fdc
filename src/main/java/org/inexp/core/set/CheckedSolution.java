package org.inexp.core.set;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * A claimed solution of a linear program, judged from the data alone by the duality gap of its row
 * prices (Neumaier and Shcherbina, 2004). Each reduced cost is charged all the room that its
 * variable has. Where that room is infinite, a reduced cost is forgiven only if it lies in the last
 * digits of its own terms; otherwise the gap is infinite.
 */
final class CheckedSolution {
  /** A gap under this share of the cost's terms is not worth refining. */
  private static final double SHARP = 1e-11;

  /** What compensated sums cannot resolve, as a share of their terms. */
  private static final double UNRESOLVED = 1e-29;

  /**
   * Nearly parallel rows have huge prices, whose last digits are no small matter. Costs are near 1.
   */
  private static final double MOST_FORGIVEN = 1e-12;

  /** A reduced cost under this share of its terms may be that of a basic variable. */
  private static final double NEARLY_BASIC = 1e-9;

  private final ScaledRows program;
  private final double[] cost;
  private final CheckedPoint point;
  private final CompensatedSums prices;
  private final double[] reducedCosts;
  private final double[] terms;
  private final double costSize;
  private double gap;
  private double worstPrice;

  /**
   * Whether the gap rests on a forgiven reduced cost that the cost's own rounding cannot explain.
   */
  private boolean doubtful;

  CheckedSolution(ScaledRows program, double[] cost, CheckedPoint point, CompensatedSums claimed) {
    this.program = program;
    this.cost = cost;
    this.point = point;
    costSize = Vectors.absoluteDot(cost, point.x());
    prices = claimed.copy();
    chargeRows();
    reducedCosts = program.reducedCosts(cost, prices);
    terms = Arrays.stream(cost).map(Math::abs).toArray();
    program.a().forEachNonzero((i, j, value) -> terms[j] += Math.abs(value * prices.get(i)));
    chargeVariables();
  }

  private void chargeRows() {
    for (int i = 0; i < program.a().rows(); i++) {
      double room = Math.abs(point.above(i, prices.get(i) > 0));
      if (Double.isFinite(room * prices.get(i))) {
        charge(prices.get(i), room);
      } else {
        prices.clear(i);
      }
    }
  }

  private void chargeVariables() {
    for (int j = 0; j < cost.length; j++) {
      double size = Math.abs(reducedCosts[j]);
      if (size <= UNRESOLVED * terms[j]) {
        continue;
      }
      double room = room(program.enclosure(), j);
      if (Double.isFinite(room)
          || size > Math.min(Rounding.LAST_DIGITS * terms[j], MOST_FORGIVEN)) {
        charge(size, room);
      } else if (size > Rounding.LAST_DIGITS * Math.abs(cost[j])) {
        doubtful = true;
        worstPrice = Math.max(worstPrice, size);
      }
    }
  }

  /** Returns how far a variable can move within a box, the way that its reduced cost favours. */
  private double room(Box box, int j) {
    return Math.abs(point.x()[j] - (reducedCosts[j] > 0 ? box.lower()[j] : box.upper()[j]));
  }

  private void charge(double price, double room) {
    double charge = Math.abs(price) * room;
    gap += charge;
    if (charge > SHARP * costSize / (cost.length + program.a().rows())) {
      worstPrice = Math.max(worstPrice, Math.abs(price));
    }
  }

  CheckedPoint point() {
    return point;
  }

  CompensatedSums prices() {
    return prices;
  }

  double[] reducedCosts() {
    return reducedCosts;
  }

  /** Returns the largest price or reduced cost that keeps the solution from being sharp. */
  double worstPrice() {
    return worstPrice;
  }

  double value() {
    return Vectors.dot(cost, point.x());
  }

  /** Returns an upper limit on how far the cost lies above the least; it may be infinite. */
  double gap() {
    return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap * (1 + Rounding.TOLERANCE);
  }

  /** Returns how much lower a point can cost that breaks the rows by this share of their terms. */
  double sensitivity(double violation) {
    return violation
        * IntStream.range(0, program.a().rows())
            .mapToDouble(i -> Math.abs(prices.get(i)) * point.terms(i))
            .sum();
  }

  /** Tells whether point and gap are so good that refining them would gain nothing. */
  boolean isSharp() {
    return point.isSharp() && gap <= SHARP * costSize && !doubtful;
  }

  CheckedSolution orBetter(CheckedSolution other) {
    if (!point.isFeasible() || !other.point.isFeasible()) {
      return other.point.violation() < point.violation() ? other : this;
    }
    if (isSharp() != other.isSharp()) {
      return isSharp() ? this : other;
    }
    if (refutes(other) || other.refutes(this)) {
      return refutes(other) ? this : other;
    }
    return other.gap() < gap() || (other.gap() == gap() && other.value() <= value()) ? other : this;
  }

  /** Tells whether this point lies below the bound that the other claims. */
  private boolean refutes(CheckedSolution other) {
    return other.doubtful
        && other.value() - other.gap() - value() > SHARP * (costSize + other.costSize);
  }

  /** Returns the solution after a round of iterative refinement within its basis. */
  CheckedSolution polished() {
    int[] basic =
        IntStream.range(0, cost.length)
            .filter(j -> isOffBound(j) || Math.abs(reducedCosts[j]) <= NEARLY_BASIC * terms[j])
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(
                        j -> point.isBetweenBounds(j) ? 0 : isOffBound(j) ? 1 : 2)
                    .thenComparingDouble(j -> terms[j]))
            .mapToInt(Integer::intValue)
            .toArray();
    Box rows = program.rows();
    int[] priced =
        IntStream.range(0, program.a().rows())
            .filter(i -> prices.get(i) != 0 || rows.lower()[i] == rows.upper()[i])
            .toArray();
    CompensatedSums corrected = prices.copy();
    new Corrections(program.a(), true, basic, priced).apply(corrected, reducedCosts);
    CheckedSolution repriced = new CheckedSolution(program, cost, point, corrected);
    return repriced.isSharp()
        ? repriced
        : repriced.orBetter(
            new CheckedSolution(
                program, cost, point.corrected(repriced.prices.rounded()).restored(), corrected));
  }

  /** Tells whether a variable is away from the bound that its reduced cost favours. */
  private boolean isOffBound(int j) {
    return point.isBetweenBounds(j) || room(program.bounds(), j) > 0;
  }
}
