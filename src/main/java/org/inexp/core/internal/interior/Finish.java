package org.inexp.core.internal.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.Lagrangian;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Corrects an iterate, with its own factorisation, until its equations hold to the last digits. It
 * can also <i>snap</i> it to the face that it tends to, which gives exact zeros and exact prices.
 * Near a degenerate optimum that guess may be wrong, so all results must be checked.
 */
public final class Finish {
  /** An excess that the predictor takes this share of is vanishing; one that keeps it stays. */
  private static final double CLEARLY = 0.75;

  private static final int MOST_CORRECTIONS = 12;

  /** A correction must leave no more than this share of the error. */
  private static final double PROGRESS = 0.5;

  /** What plain sums, and those of twice the digits, should leave of a slope. */
  private static final double PLAIN = 1e-14;

  private static final double EXACT = 1e-30;

  /** Plain sums follow a correction of this share closely enough. A larger one is summed anew. */
  private static final double SLIGHT = 1e-11;

  private static final int PRECISE_ROUNDS = 3;

  /** An entry under this share of the largest is the rounding of a 0. */
  private static final double NOISE = 1e-13;

  private final SaddleForm form;
  private final Bounds box;
  private final Equilibration units;
  private final KktSystem system;
  private final double[] x;
  private final double[] y;

  /** The pieces whose residual vanishes. */
  private final boolean[] atKink;

  /** The side that each weight tends to, or NaN. */
  private final double[] settled;

  Finish(
      SaddleForm form,
      Bounds box,
      Equilibration units,
      KktSystem system,
      Iterate iterate,
      double[] dExcess) {
    this.form = form;
    this.box = box;
    this.system = system;
    this.units = units;
    x = iterate.x();
    y = iterate.y();
    Sides sides = iterate.sides();
    double[] fading = Vectors.divided(dExcess, sides.excess);
    atKink = new boolean[y.length];
    Arrays.fill(atKink, true);
    settled = Vectors.constant(y.length, Double.NaN);
    for (int k = 0; k < sides.count; k++) {
      int i = sides.piece[k];
      atKink[i] &= fading[k] < -CLEARLY;
      if (fading[k] > CLEARLY - 1) {
        settled[i] = box.side(i, sides.sign[k] < 0);
      }
    }
  }

  /** Returns a point that is meant to meet all conditions. */
  public double[] point(boolean snap) {
    double[] point = x.clone();
    boolean[] held = snap ? atKink.clone() : new boolean[y.length];
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      Checkpoint.pass();
      if (!snap && form.meetsRows(form.withinBounds(point))) {
        break;
      }
      double[] wanted = form.residuals(point);
      for (int i = 0; i < wanted.length; i++) {
        held[i] |= Double.isInfinite(box.side(i, wanted[i] < 0));
        wanted[i] = held[i] ? -wanted[i] : 0;
      }
      double error = units.sizeOfResiduals(wanted);
      if (!(error > 0 && error < PROGRESS * before)) {
        break;
      }
      before = error;
      double[] dx = new double[point.length];
      system.solve(dx, wanted);
      Vectors.addTo(point, 1, dx);
      putOnHeldPieces(point, held);
    }
    if (snap || !form.meetsRows(form.withinBounds(point))) {
      for (int j : noise(Vectors.divided(point, units.variables()))) {
        point[j] = 0;
      }
    }
    return form.withinBounds(point);
  }

  /** A row or a slope whose terms are all noise is 0 only if they are exactly so. */
  private static int[] noise(double[] values) {
    double noise = NOISE * Vectors.maxAbs(values);
    IntStream.Builder found = IntStream.builder();
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0 && Math.abs(values[i]) < noise) {
        found.add(i);
      }
    }
    return found.build().toArray();
  }

  /** A variable that a held piece sees alone takes exactly the value that it asks for. */
  private void putOnHeldPieces(double[] point, boolean[] held) {
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);
      int first = form.start(g);
      if (group.shift() == null && group.a().storedEntries() <= group.size()) {
        double[] entries = group.a().squaresTimes(Vectors.constant(group.a().columns(), 1));
        group
            .a()
            .forEachNonzero(
                (i, j, entry) -> {
                  if (held[first + i] && entries[i] == entry * entry) {
                    point[j] = group.levels()[i] / entry + 0.0;
                  }
                });
      }
    }
  }

  /** Returns weights under which the Lagrangian's slope is meant to vanish. */
  public DualPoint weights(boolean snap) {
    double[] start = box.clamp(y);
    Bounds free = box.copy();
    for (int i = 0; snap && i < start.length; i++) {
      if (!Double.isNaN(settled[i])) {
        start[i] = settled[i];
        free.fix(i, settled[i]);
      }
    }
    DualPoint dual = DualPoint.of(x, start);
    cancel(form.slope(x, start), PLAIN, dual, free);
    clearNoise(dual, free);
    boolean isSettled = false;
    for (int round = 0; round < PRECISE_ROUNDS && !isSettled; round++) {
      double[] slope = Lagrangian.of(form, dual, role -> true).slope().sums().rounded();
      double moved = cancel(slope, EXACT, dual, free);
      isSettled = !clearNoise(dual, free) && moved <= SLIGHT * units.sizeOfWeights(y);
    }
    return dual;
  }

  /** Fixes at 0 the weights that are noise, and tells whether that has changed any. */
  private boolean clearNoise(DualPoint dual, Bounds free) {
    int[] noisy = noise(Vectors.multiplied(dual.weights().rounded(), units.rows()));
    for (int i : noisy) {
      dual.weights().clear(i);
      free.fix(i, 0);
    }
    return noisy.length > 0;
  }

  /**
   * Corrects the weights, until a slope is under a share of the largest or the corrections stop
   * shrinking. Returns the size of the first.
   */
  private double cancel(double[] slope, double share, DualPoint dual, Bounds free) {
    double goal =
        share * Math.max(units.sizeOfWeights(y), units.sizeOfSlope(form.smooth().gradient(x)));
    double[] dy = new double[y.length];
    double first = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_CORRECTIONS && units.sizeOfSlope(slope) > goal; round++) {
      Checkpoint.pass();
      double[] dx = Vectors.scaled(-1, slope);
      Arrays.fill(dy, 0);
      system.solve(dx, dy);
      double[] bent = form.smooth().hessianTimes(dx);
      double size = units.sizeOfWeights(dy) + units.sizeOfSlope(bent);
      if (!(size < PROGRESS * before)) {
        break;
      }
      first = round == 0 ? size : first;
      before = size;
      addWithin(free, dy, dual.weights());
      form.addTransposeTimes(dy, slope);
      dual.tangent().add(1, dx);
      Vectors.addTo(slope, 1, bent);
    }
    return first;
  }

  /** Adds as much of each change as the box allows, and leaves that much in the array. */
  private static void addWithin(Bounds free, double[] changes, CompensatedSums weights) {
    for (int i = 0; i < changes.length; i++) {
      if (free.isFixed(i)) {
        changes[i] = 0;
        continue;
      }
      double side = free.side(i, changes[i] < 0);
      double room = -weights.less(i, side);
      if (Math.abs(changes[i]) < Math.abs(room)) {
        weights.add(i, changes[i], 1);
      } else {
        changes[i] = room;
        weights.set(i, side);
      }
    }
  }
}
