package org.inexp.core.internal.lp;

import java.util.Arrays;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * One linear program, solved from the basis that the last one left. Dual simplex steps make the
 * point feasible, and primal steps then mend the reduced costs; both use Harris's ratio test. It
 * may stop anywhere, so its answer is only a claim for {@link CheckedSolution} to judge.
 */
final class WarmSimplex {
  /** Numbers that have been updated from step to step are trusted to this. */
  private static final double COARSE = 1e-9;

  /** Those that have just been computed are trusted to their last digits, and to this. */
  private static final double FINE = 1e-25;

  private static final double LEAST_PIVOT = 1e-9;

  /** No variable starts at a bound beyond this, which would cost the others their digits. */
  private static final double FAR = 1e6;

  private static final int ROUNDS = 12;
  private static final int STEPS_FOR_A_VARIABLE = 10;

  /** After so many dual steps without progress, the reduced costs are spread out to break ties. */
  private static final int STALL = 30;

  private static final double SPREAD = 1e-6;

  private final Basis basis;
  private final double[] lower;
  private final double[] upper;
  private final double[] cost;
  private final double[] x;
  private final double[] reduced;
  private CompensatedSums y = new CompensatedSums(0);
  private int stepsLeft;

  /** The basis must be one of the polytope's matrix. */
  WarmSimplex(Basis basis, ScaledPolytope polytope, double[] cost) {
    this.basis = basis;
    Bounds bounds = polytope.bounds();
    lower = joined(bounds.lower(), polytope.rows().lower());
    upper = joined(bounds.upper(), polytope.rows().upper());
    this.cost = Arrays.copyOf(cost, basis.variables);
    x = new double[basis.variables];
    reduced = new double[basis.variables];
    stepsLeft = STEPS_FOR_A_VARIABLE * basis.variables;
  }

  private static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  LinearProgram.PrimalDual solve() {
    price();
    for (int j = 0; j < x.length; j++) {
      x[j] = startingValue(j);
    }
    basis.complete(x);
    for (int round = 0; round < ROUNDS; round++) {
      int before = stepsLeft;
      boolean feasible = takeDualSteps();
      if (stepsLeft < before) {
        basis.complete(x);
        price();
      }
      int between = stepsLeft;
      boolean bounded = !feasible || takePrimalSteps();
      if (stepsLeft < between) {
        basis.complete(x);
        price();
      }
      if (!feasible || !bounded || stepsLeft == before) {
        break;
      }
    }
    return new LinearProgram.PrimalDual(Arrays.copyOf(x, x.length - basis.rows), y);
  }

  private void price() {
    y = basis.multipliers(cost);
    double[] rounded = y.rounded();
    for (int j = 0; j < x.length; j++) {
      double value = basis.holds(j) ? 0 : cost[j] - basis.dot(j, rounded);
      boolean isNoise =
          value == 0
              || Math.abs(value) <= FINE + Rounding.LAST_DIGITS * basis.absoluteDot(j, rounded);
      reduced[j] = isNoise ? 0 : value;
    }
  }

  /** Returns the bound that the reduced cost points to, or else any value that will do. */
  private double startingValue(int j) {
    double wanted = reduced[j] < 0 ? upper[j] : lower[j];
    double other = reduced[j] < 0 ? lower[j] : upper[j];
    if (Math.abs(wanted) <= FAR) {
      return wanted;
    }
    return Math.abs(other) <= FAR ? other : Math.max(lower[j], Math.min(upper[j], 0));
  }

  /** Tells whether a nonbasic variable has room in the direction of a sign. */
  private boolean canMove(int j, double direction) {
    return direction > 0 ? x[j] < upper[j] : direction < 0 && x[j] > lower[j];
  }

  /** Returns how far a variable lies beyond its bounds; negative if below them. */
  private double excess(int j) {
    return x[j] - Math.max(lower[j], Math.min(upper[j], x[j]));
  }

  /** Returns false if no point seems feasible. Reduced costs of the wrong sign count as 0. */
  private boolean takeDualSteps() {
    boolean[] excused = new boolean[basis.rows];
    double[] row = new double[x.length];
    int stalled = 0;
    for (double tolerance = FINE; stepsLeft > 0; ) {
      int position = leavingPosition(tolerance, excused);
      if (position < 0) {
        return true;
      }
      int leaving = basis.variableAt(position);
      double excess = excess(leaving);
      int entering = enteringVariable(position, Math.signum(excess), row);
      if (entering < 0) {
        // Rows that depend on each other agree only up to the rounding of their sides.
        if (Math.abs(excess) > COARSE) {
          return false;
        }
        excused[position] = true;
        continue;
      }
      double[] column = basis.column(entering);
      if (column[position] == 0) {
        return false;
      }
      double bound = excess > 0 ? upper[leaving] : lower[leaving];
      move(entering, excess / column[position], column);
      x[leaving] = bound;
      stalled = Math.abs(reduced[entering]) > COARSE ? 0 : stalled + 1;
      exchange(position, entering, column, row);
      if (stalled == STALL) {
        spreadReducedCosts();
        stalled = 0;
      }
      tolerance = COARSE;
    }
    return false;
  }

  /** Returns the position whose violation is steepest, or −1. */
  private int leavingPosition(double tolerance, boolean[] excused) {
    int best = -1;
    double steepest = 0;
    for (int i = 0; i < basis.rows; i++) {
      int j = basis.variableAt(i);
      double excess = Math.abs(excess(j));
      if (!excused[i] && excess > tolerance + Rounding.LAST_DIGITS / 2 * Math.abs(x[j])) {
        double[] inverseRow = basis.inverseRow(i);
        double slope = excess * excess / Vectors.dot(inverseRow, inverseRow);
        if (slope > steepest) {
          steepest = slope;
          best = i;
        }
      }
    }
    return best;
  }

  /** Fills in the tableau's row, and returns the variable that mends it most cheaply, or −1. */
  private int enteringVariable(int position, double sign, double[] row) {
    fillRow(position, row);
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < row.length; j++) {
      if (canMove(j, -reduced[j])) {
        reduced[j] = 0;
      }
      if (Math.abs(row[j]) > LEAST_PIVOT && canMove(j, sign * row[j])) {
        reach = Math.min(reach, (Math.abs(reduced[j]) + COARSE) / Math.abs(row[j]));
      }
    }
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int j = 0; j < row.length; j++) {
      double size = Math.abs(row[j]);
      if (size > largest && canMove(j, sign * row[j]) && Math.abs(reduced[j]) <= reach * size) {
        largest = size;
        best = j;
      }
    }
    return best;
  }

  private void fillRow(int position, double[] row) {
    double[] inverseRow = basis.inverseRow(position);
    for (int j = 0; j < row.length; j++) {
      row[j] = basis.holds(j) ? 0 : basis.dot(j, inverseRow);
    }
  }

  private void spreadReducedCosts() {
    for (int j = 0; j < x.length; j++) {
      if (!basis.holds(j)) {
        double amount = SPREAD * (1 + Math.abs(Math.sin(j + stepsLeft)));
        reduced[j] += x[j] == lower[j] ? amount : x[j] == upper[j] ? -amount : 0;
      }
    }
  }

  /** Returns false if the cost seems to fall without limit. */
  private boolean takePrimalSteps() {
    double[] row = new double[x.length];
    for (double tolerance = 0; stepsLeft > 0; tolerance = COARSE) {
      int entering = mostImproving(tolerance);
      if (entering < 0) {
        return true;
      }
      double sign = -Math.signum(reduced[entering]);
      double[] column = basis.column(entering);
      int position = blockingPosition(column, sign);
      double end = sign > 0 ? upper[entering] : lower[entering];
      double ownRoom = Math.abs(end - x[entering]);
      double step =
          position < 0
              ? ownRoom
              : room(position, sign * column[position]) / Math.abs(column[position]);
      if (Double.isInfinite(step)) {
        return false;
      }
      move(entering, sign * Math.min(step, ownRoom), column);
      if (ownRoom <= step) {
        x[entering] = end;
      } else {
        int leaving = basis.variableAt(position);
        x[leaving] = sign * column[position] > 0 ? lower[leaving] : upper[leaving];
        fillRow(position, row);
        exchange(position, entering, column, row);
      }
    }
    return false;
  }

  private int mostImproving(double tolerance) {
    int best = -1;
    double largest = tolerance;
    for (int j = 0; j < x.length; j++) {
      if (Math.abs(reduced[j]) > largest && canMove(j, -reduced[j])) {
        largest = Math.abs(reduced[j]);
        best = j;
      }
    }
    return best;
  }

  /** Returns the position whose variable reaches a bound first, or −1. */
  private int blockingPosition(double[] column, double sign) {
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i < column.length; i++) {
      if (Math.abs(column[i]) > LEAST_PIVOT) {
        reach = Math.min(reach, (room(i, sign * column[i]) + COARSE) / Math.abs(column[i]));
      }
    }
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int i = 0; i < column.length && Double.isFinite(reach); i++) {
      double size = Math.abs(column[i]);
      if (size > largest && room(i, sign * column[i]) <= reach * size) {
        largest = size;
        best = i;
      }
    }
    return best;
  }

  /** Returns how far a basic variable can go, downwards if its rate of fall is positive. */
  private double room(int position, double fall) {
    int j = basis.variableAt(position);
    return Math.max(0, fall > 0 ? x[j] - lower[j] : upper[j] - x[j]);
  }

  private void move(int entering, double change, double[] column) {
    Checkpoint.pass();
    stepsLeft--;
    x[entering] += change;
    for (int i = 0; i < column.length; i++) {
      x[basis.variableAt(i)] -= change * column[i];
    }
  }

  private void exchange(int position, int entering, double[] column, double[] row) {
    double rate = reduced[entering] / column[position];
    for (int j = 0; j < row.length; j++) {
      reduced[j] -= rate * row[j];
    }
    reduced[entering] = 0;
    reduced[basis.variableAt(position)] = -rate;
    basis.exchange(position, entering, column);
  }
}
