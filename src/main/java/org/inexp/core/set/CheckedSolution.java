package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.LinearProgram.Answer;
import org.inexp.core.set.LinearProgram.Outcome;

/**
 * A claimed solution of a linear program, judged from the data alone: the point by its violation of
 * the rows, and its cost by the duality gap of the row prices. ojAlgo works to about seven digits;
 * solving again for the magnified remainder supplies the rest.
 */
final class CheckedSolution {
  /** A reduced cost under this share of the terms that form it is rounding. */
  private static final double ROUNDING = 1e-14;

  /** The same, as a share of the largest price; it is forgiven only where no bound limits it. */
  private static final double NOISE = 1e-12;

  private final ScaledRows program;
  private final double[] cost;
  private final double[] x;
  private final double[] prices;
  private final double[] activity;
  private final double[] reducedCosts;
  private final double violation;
  private final double reach;
  private double gap;
  private double worstReducedCost;

  CheckedSolution(ScaledRows program, double[] cost, double[] point, double[] claimedPrices) {
    this.program = program;
    this.cost = cost;
    x = program.withoutNoise(point);
    reach = Vectors.maxAbs(x);
    violation = program.violation(x);
    activity = program.a().times(x);
    prices = claimedPrices.clone();
    for (int i = 0; i < prices.length; i++) {
      double room = room(program.rows(), i, activity[i], prices[i]);
      if (Double.isFinite(room)) {
        charge(prices[i], room);
      } else {
        prices[i] = 0;
      }
    }
    reducedCosts = Vectors.difference(cost, program.a().transposeTimes(prices));
    chargeVariables();
  }

  double[] x() {
    return x;
  }

  /** Returns an upper limit on how far the cost lies above the least; it may be infinite. */
  double gap() {
    return gap;
  }

  boolean isFeasible() {
    return violation <= Rounding.TOLERANCE;
  }

  /** Tells whether point and gap are so good that refining them would gain nothing. */
  boolean isSharp() {
    return violation <= Rounding.TOLERANCE / 10 && gap <= 1e-10 * costSize();
  }

  boolean isBetterThan(CheckedSolution other) {
    if (isSharp() != other.isSharp()) {
      return isSharp();
    }
    return isFeasible() == other.isFeasible()
        ? (isFeasible() ? gap < other.gap : violation < other.violation)
        : isFeasible();
  }

  /** Returns the solution after one correction, unless the correction fails. */
  Optional<CheckedSolution> refined(Function<LinearProgram, Answer> solver) {
    return violation > Rounding.TOLERANCE / 10 ? withBetterPoint(solver) : withBetterPrices(solver);
  }

  private double costSize() {
    return Vectors.absoluteDot(cost, x) + 1e-3 * Vectors.maxAbs(cost) * reach;
  }

  private void chargeVariables() {
    double[] sizes = prices.clone();
    Arrays.setAll(sizes, i -> Math.abs(prices[i]));
    double[] terms = program.magnitudes().transposeTimes(sizes);
    Arrays.fill(sizes, Vectors.maxAbs(prices));
    double[] largestTerms = program.magnitudes().transposeTimes(sizes);
    for (int j = 0; j < x.length; j++) {
      double room = room(program.bounds(), j, x[j], reducedCosts[j]);
      double negligible = Double.isFinite(room) ? ROUNDING * terms[j] : NOISE * largestTerms[j];
      charge(
          reducedCosts[j], Math.abs(reducedCosts[j]) <= negligible ? Math.min(room, reach) : room);
    }
  }

  /** Returns how far a value can move within its box in the direction that its price favours. */
  private static double room(Box box, int k, double value, double price) {
    return price == 0 ? 0 : Math.abs(value - (price > 0 ? box.lower()[k] : box.upper()[k]));
  }

  private void charge(double price, double room) {
    gap += Math.abs(price) * room;
    if (room > 1e-9 * reach) {
      worstReducedCost = Math.max(worstReducedCost, Math.abs(price));
    }
  }

  /** Solves for the step from x, magnified until the violation is of size 1. */
  private Optional<CheckedSolution> withBetterPoint(Function<LinearProgram, Answer> solver) {
    double worst = Vectors.maxAbs(Vectors.difference(activity, program.rows().clamp(activity)));
    double zoom = Math.min(1 / worst, 1e6 / reach);
    Box rows = around(program.rows(), activity, zoom);
    Answer step =
        solver.apply(new LinearProgram(program.a(), rows, around(program.bounds(), x, zoom), cost));
    return step.outcome() == Outcome.SOLVED
        ? Optional.of(
            new CheckedSolution(program, cost, Vectors.plus(x, 1 / zoom, step.x()), step.prices()))
        : Optional.empty();
  }

  private static Box around(Box box, double[] origin, double zoom) {
    return new Box(
        Vectors.scaled(zoom, Vectors.difference(box.lower(), origin)),
        Vectors.scaled(zoom, Vectors.difference(box.upper(), origin)));
  }

  /**
   * Keeps the rows and bounds whose prices are beyond doubt, and magnifies the rest of the cost.
   */
  private Optional<CheckedSolution> withBetterPrices(Function<LinearProgram, Answer> solver) {
    double certain = Math.max(1e3 * worstReducedCost, 1e-9 * Vectors.maxAbs(cost));
    double[] kept = new double[prices.length];
    Arrays.setAll(kept, i -> Math.abs(prices[i]) > certain ? prices[i] : 0);
    double[] rest = Vectors.difference(cost, program.a().transposeTimes(kept));
    Arrays.setAll(rest, j -> Math.abs(reducedCosts[j]) > certain ? 0 : 1e3 * rest[j] / certain);
    Box rows = held(program.rows(), prices, certain);
    Answer face =
        solver.apply(
            new LinearProgram(
                program.a(), rows, held(program.bounds(), reducedCosts, certain), rest));
    return face.outcome() == Outcome.SOLVED
        ? Optional.of(
            new CheckedSolution(
                program, cost, face.x(), Vectors.plus(kept, certain / 1e3, face.prices())))
        : Optional.empty();
  }

  private static Box held(Box box, double[] prices, double certain) {
    double[] lower = box.lower().clone();
    double[] upper = box.upper().clone();
    for (int k = 0; k < prices.length; k++) {
      if (prices[k] > certain) {
        upper[k] = lower[k];
      } else if (prices[k] < -certain) {
        lower[k] = upper[k];
      }
    }
    return new Box(lower, upper);
  }
}
