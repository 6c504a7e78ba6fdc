package org.inexp.core.internal.weights;

import org.inexp.core.internal.linalg.SparseRows;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.Vectors;
import java.util.Optional;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.solve.PhaseKind;
import java.util.OptionalDouble;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.Pace;
import java.util.SplittableRandom;

/**
 * Raises the dual of a ridge problem one weight at a time, and passes over those that have settled
 * at a side (Hsieh and others, 2008). It needs no factor, and a step costs one sparse row.
 */
public final class CoordinateAscent {
  /** About so many sweeps are needed where the rows are no more than the columns. */
  private static final int SWEEPS = 20;

  /** Settled weights are looked at again each time that the others' gap has fallen by this factor. */
  private static final double REVIEW = 10;

  private final Solve solve;
  private final SaddleForm form;
  private final Proposals proposals;
  private final SparseRows rows;
  private final Bounds box;
  private final double[] levels;

  /** The reciprocals of Q's diagonal. */
  private final double[] softness;

  /** How far each residual moves with its weight. */
  private final double[] compliance;

  private final double[] y;

  /** The minimiser for y, −Q⁻¹(c + Aᵀy). */
  private final double[] x;

  /** The pieces, with those that have not settled in front. */
  private final int[] order;

  private final SplittableRandom random = new SplittableRandom(0);
  private int unsettled;

  /** A weight settles if its residual presses it to a side harder than any could move in the last sweep. */
  private double pressure = Double.POSITIVE_INFINITY;

  private long entriesRead;

  private CoordinateAscent(Solve solve, SaddleForm form) {
    this.solve = solve;
    this.form = form;
    proposals = new Proposals(solve, form, PhaseKind.COORDINATE_ASCENT);
    rows = SparseRows.stacked(form.groups().stream().map(Pieces::a).toList());
    box = form.weights();
    levels = form.joined(Pieces::levels);
    softness = Vectors.divided(Vectors.constant(form.variables(), 1), ridge(form).orElseThrow());
    compliance = new double[levels.length];
    order = new int[levels.length];
    for (int i = 0; i < order.length; i++) {
      compliance[i] = rows.squaresTimes(i, softness);
      order[i] = i;
    }
    y = new double[levels.length];
    x = Vectors.scaled(-1, Vectors.multiplied(softness, form.smooth().gradient(new double[softness.length])));
    unsettled = order.length;
  }

  /** Returns Q's diagonal, if that is all of Q and positive. */
  private static Optional<double[]> ridge(SaddleForm form) {
    if (form.smooth().quadratic().stream().anyMatch(term -> term.q().nonzeros() > 2L * form.variables())) {
      return Optional.empty();
    }
    double[] diagonal = new double[form.variables()];
    form.smooth().forEachCurvature((i, j, entry) -> diagonal[i] += i == j ? entry : Double.NaN);
    for (double entry : diagonal) {
      if (!(entry > 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(diagonal);
  }

  /** Returns its time on a nominal machine, if it applies: to a ridge, losses and bounds. */
  public static OptionalDouble seconds(SaddleForm form) {
    double entries = form.groups().stream().mapToDouble(group -> group.a().nonzeros()).sum();
    if (form.smooth().quadratic().isEmpty()
        || form.groups().stream().anyMatch(Pieces::hasRows)
        || entries > Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 50)
        || ridge(form).isEmpty()) {
      return OptionalDouble.empty();
    }
    double tallness = Math.max(1, Math.sqrt((double) form.pieces() / form.variables()));
    return OptionalDouble.of(SWEEPS * tallness * Nominal.sparse(2 * entries));
  }

  /** Sweeps until the gap is closed, or the pace is too slow. */
  public static Ending run(Solve solve, SaddleForm form, Pace pace) {
    return new CoordinateAscent(solve, form).iterate(pace);
  }

  private Ending iterate(Pace pace) {
    Bracket bracket = solve.bracket();
    double goal = Double.POSITIVE_INFINITY;
    double wholeGap = Double.POSITIVE_INFINITY;
    double seconds = 0;
    while (!bracket.isProven()) {
      solve.checkIterationLimit();
      Checkpoint.pass();
      boolean isWhole = unsettled == order.length;
      entriesRead = 0;
      double gap = sweep();
      double spent = Nominal.sparse(2.0 * entriesRead + form.variables());
      seconds += spent;
      proposals.earn(spent);
      double dual = dualValue();
      double tolerance = bracket.tolerance(dual);
      if (Boolean.getBoolean("v")) System.out.println(unsettled + " " + gap + " " + dual + " " + (bracket.bestValue() - dual));
      if (isWhole) {
        wholeGap = gap;
        goal = Math.max(gap / REVIEW, Math.min(gap, tolerance) / 2);
      }
      if ((isWhole && gap <= 2 * tolerance) || (gap <= goal && gap <= tolerance) || proposals.canChartAPoint()) {
        proposals.stepTo(proposals.feasible(x), Double.NaN);
      }
      if (bracket.bestValue() - dual <= tolerance || proposals.canChartABound()) {
        solve.prover().proveByWeights(form, DualPoint.of(x, y), false);
      }
      if (gap <= goal || unsettled == 0) {
        unsettled = order.length;
        pressure = Double.POSITIVE_INFINITY;
      }
      if (!bracket.isProven() && (!(wholeGap > 0) || pace.isTooSlow(seconds, Math.max(wholeGap, bracket.bestValue() - dual) / tolerance))) {
        proposals.stepTo(proposals.feasible(x), Double.NaN);
        solve.prover().proveByWeights(form, DualPoint.of(x, y), false);
        break;
      }
    }
    return bracket.isProven() ? Ending.PROVEN : Ending.handOver("Coordinate ascent narrows the gap too slowly.");
  }

  /** Moves each unsettled weight to its best value, and returns the gap that they had. */
  private double sweep() {
    double gap = 0;
    double largest = 0;
    for (int k = 0; k < unsettled; k++) {
      swap(k, k + random.nextInt(unsettled - k));
      int i = order[k];
      double residual = rows.times(i, x) - levels[i];
      double room = box.side(i, residual < 0) - y[i];
      entriesRead += rows.entries(i);
      if (room != 0 && residual != 0) {
        double step = compliance[i] * Math.abs(room) > Math.abs(residual) ? residual / compliance[i] : room;
        gap += residual * (Double.isFinite(room) ? room : step);
        largest = Math.max(largest, Math.abs(residual));
        y[i] = step == room ? box.side(i, residual < 0) : y[i] + step;
        rows.addTo(x, i, -step, softness);
      } else if (Math.abs(residual) > pressure) {
        swap(k--, --unsettled);
      }
    }
    pressure = largest;
    return gap;
  }

  private void swap(int a, int b) {
    int piece = order[a];
    order[a] = order[b];
    order[b] = piece;
  }

  private double dualValue() {
    double squares = 0;
    for (int j = 0; j < x.length; j++) {
      squares += x[j] * x[j] / softness[j];
    }
    return form.smooth().constant() - squares / 2 - Vectors.dot(y, levels);
  }
}
