package org.inexp.core.internal.weights;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.SparseRows;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Pace;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Solve;

/**
 * Raises the dual of a ridge problem one weight at a time, and passes over those that have settled
 * at a side (Hsieh and others, 2008). It needs no factor, and a step costs one sparse row.
 */
public final class CoordinateAscent {
  /** About so many sweeps are needed where the rows are no more than the columns. */
  private static final int SWEEPS = 20;

  /**
   * Settled weights are looked at again each time that the others' gap has fallen by this factor.
   */
  private static final double REVIEW = 10;

  /** So many neighbours are visited in a row, which lets the memory stream them. */
  private static final int BLOCK = 16;

  private final Solve solve;
  private final SaddleForm form;
  private final Proposals proposals;
  private final SparseRows rows;
  private final Bounds box;
  private final double[] levels;

  /** The units in which Q is the identity. The rows and z are in those. */
  private final double[] units;

  /** How far each residual moves with its weight. */
  private final double[] compliance;

  private final double[] y;

  /** The minimiser for y, −c − Aᵀy. */
  private final double[] z;

  private final boolean[] settled;

  /** The first piece of each block, in the order of the sweep. */
  private final int[] blocks;

  private final SplittableRandom random = new SplittableRandom(0);
  private boolean hasSettled;

  /**
   * A weight settles if its residual presses it to a side harder than any could move in the last
   * sweep.
   */
  private double pressure = Double.POSITIVE_INFINITY;

  // The tallies of the current sweep.
  private long entriesRead;
  private double gapOfSweep;
  private double largestResidual;

  private CoordinateAscent(Solve solve, SaddleForm form) {
    this.solve = solve;
    this.form = form;
    proposals = new Proposals(solve, form, PhaseKind.COORDINATE_ASCENT);
    units = ridge(form).orElseThrow();
    for (int j = 0; j < units.length; j++) {
      units[j] = 1 / Math.sqrt(units[j]);
    }
    rows = SparseRows.stacked(form.groups().stream().map(Pieces::a).toList(), units);
    box = form.weights();
    levels = form.joined(Pieces::levels);
    compliance = new double[levels.length];
    Arrays.setAll(compliance, rows::squaredNorm);
    settled = new boolean[levels.length];
    blocks = new int[(levels.length + BLOCK - 1) / BLOCK];
    Arrays.setAll(blocks, block -> BLOCK * block);
    y = new double[levels.length];
    z =
        Vectors.scaled(
            -1, Vectors.multiplied(units, form.smooth().gradient(new double[units.length])));
  }

  /** Returns Q's diagonal, if that is all of Q and positive. */
  private static Optional<double[]> ridge(SaddleForm form) {
    if (form.smooth().quadratic().stream()
        .anyMatch(term -> term.q().nonzeros() > 2L * form.variables())) {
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
    double wholeGap = Double.POSITIVE_INFINITY;
    double seconds = 0;
    while (!bracket.isProven()) {
      solve.checkIterationLimit();
      boolean isWhole = !hasSettled;
      double gap = sweep();
      double spent = Nominal.sparse(2.0 * entriesRead + form.variables());
      seconds += spent;
      proposals.earn(spent);
      double dual = form.smooth().constant() - Vectors.dot(z, z) / 2 - Vectors.dot(y, levels);
      double tolerance = bracket.tolerance(dual);
      wholeGap = isWhole ? gap : wholeGap;
      boolean givesUp = !(wholeGap > 0) || pace.isTooSlow(seconds, wholeGap / tolerance);
      if (gap <= tolerance || givesUp || proposals.canChartAPoint()) {
        proposals.stepTo(proposals.feasible(point()), Double.NaN);
      }
      if (bracket.bestValue() - dual <= tolerance || givesUp || proposals.canChartABound()) {
        solve.prover().proveByWeights(form, DualPoint.of(point(), y), false);
      }
      if (givesUp && !bracket.isProven()) {
        return Ending.handOver("Coordinate ascent narrows the gap too slowly.");
      }
      if (gap <= Math.max(wholeGap / REVIEW, tolerance)) {
        Arrays.fill(settled, false);
        hasSettled = false;
        pressure = Double.POSITIVE_INFINITY;
      }
    }
    return Ending.PROVEN;
  }

  private double[] point() {
    return Vectors.multiplied(units, z);
  }

  /** Moves each unsettled weight to its best value, and returns the gap that they had. */
  private double sweep() {
    Checkpoint.pass();
    entriesRead = 0;
    gapOfSweep = 0;
    largestResidual = 0;
    for (int k = 0; k < blocks.length; k++) {
      int drawn = k + random.nextInt(blocks.length - k);
      int first = blocks[drawn];
      blocks[drawn] = blocks[k];
      blocks[k] = first;
      for (int i = first; i < Math.min(first + BLOCK, y.length); i++) {
        if (!settled[i]) {
          move(i);
        }
      }
    }
    pressure = largestResidual;
    return gapOfSweep;
  }

  private void move(int i) {
    double residual = rows.times(i, z) - levels[i];
    double side = box.side(i, residual < 0);
    double room = side - y[i];
    double size = Math.abs(residual);
    entriesRead += rows.entries(i);
    if (room == 0 || residual == 0) {
      settled[i] = size > pressure;
      hasSettled |= settled[i];
      return;
    }
    boolean stopsShort = compliance[i] * Math.abs(room) > size;
    double step = stopsShort ? residual / compliance[i] : room;
    gapOfSweep += residual * (Double.isFinite(room) ? room : step);
    largestResidual = size > largestResidual ? size : largestResidual;
    y[i] = stopsShort ? y[i] + step : side;
    rows.addTo(z, -step, i);
  }
}
