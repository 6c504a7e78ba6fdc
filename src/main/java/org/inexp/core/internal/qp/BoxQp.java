package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;

/**
 * The proximal QP over a box, whose sides are all known at once. A tight side holds its coordinate,
 * so the factorisation has only the cuts, and only the free coordinates.
 */
public final class BoxQp extends HalfspaceQp {
  /** The halfspace sign·(x[coordinate] − limit) ≤ 0. */
  static final class Side extends Cut {
    final int coordinate;
    final int sign;
    final double limit;

    private Side(int dimension, int coordinate, int sign, double limit) {
      super(CompactVector.single(dimension, coordinate, sign), 1, 0, true);
      this.coordinate = coordinate;
      this.sign = sign;
      this.limit = limit;
    }
  }

  private final List<Side> sides = new ArrayList<>();

  /** The tight cuts without the sides, in their order. */
  private final List<Cut> loaded = new ArrayList<>();

  /** The free coordinates in the factorisation's order, up to their count. */
  private final int[] free;

  private int freeCount;

  public BoxQp(double[] center, double[] lower, double[] upper) {
    super(center);

    int n = center.length;
    free = new int[n];
    for (int j = 0; j < n; j++) {
      sides.add(new Side(n, j, -1, lower[j]));
      sides.add(new Side(n, j, 1, upper[j]));
    }
    sides.removeIf(side -> Double.isInfinite(side.limit));
    sides.forEach(this::enlist);
    measureRoom(center);
  }

  /** A projection reveals nothing new. */
  @Override
  public boolean addHalfspace(double[] normal, double[] touching, Capacity capacity) {
    return false;
  }

  /** Measured from the limits themselves, the room gathers no rounding as the centre moves. */
  @Override
  void measureRoom(double[] next) {
    for (Side side : sides) {
      side.error = Math.max(0, side.sign * (side.limit - next[side.coordinate]));
    }
  }

  @Override
  TightRows.Solution solveTight(double[] aim, double[] excess, double total) {

    double[] step = new double[aim.length];
    double[] cutExcess = new double[loaded.size()];
    for (int i = 0, k = 0; i < excess.length; i++) {
      if (tight.get(i) instanceof Side side) {
        step[side.coordinate] = -side.sign * excess[i];
      } else {
        cutExcess[k++] = excess[i];
      }
    }
    for (int k = 0; k < cutExcess.length; k++) {
      cutExcess[k] += loaded.get(k).slope.dot(step);
    }
    TightRows.Solution ofCuts = rows.solve(onFree(aim), cutExcess, total);
    for (int i = 0; i < freeCount; i++) {
      step[free[i]] = ofCuts.step()[i];
    }
    return new TightRows.Solution(step, multipliers(aim, step, ofCuts.multipliers()));
  }

  /** In a held coordinate, the side takes up what the step and the cuts leave of the aim. */
  private double[] multipliers(double[] aim, double[] step, double[] ofCuts) {
    double[] rest = Vectors.difference(aim, step);
    for (int k = 0; k < ofCuts.length; k++) {
      loaded.get(k).addSlopeTo(rest, -ofCuts[k]);
    }
    double[] multipliers = new double[tight.size()];
    for (int i = 0, k = 0; i < multipliers.length; i++) {
      multipliers[i] =
          tight.get(i) instanceof Side side ? side.sign * rest[side.coordinate] : ofCuts[k++];
    }
    return multipliers;
  }

  private double[] onFree(double[] vector) {
    double[] entries = new double[freeCount];
    for (int i = 0; i < freeCount; i++) {
      entries[i] = vector[free[i]];
    }
    return entries;
  }

  @Override
  boolean update(Pair pair) {
    Cut cut = (Cut) pair;
    if (!cut.basic) {
      return (cut instanceof Side side ? hold(side.coordinate) : loadOnFree(cut)) && tight.add(cut);
    }
    if (cut instanceof Side side) {
      release(side.coordinate);
    } else {
      rows.remove(loaded.indexOf(cut));
      loaded.remove(cut);
    }
    return tight.remove(cut);
  }

  private boolean hold(int coordinate) {
    int position = 0;
    while (position < freeCount && free[position] != coordinate) {
      position++;
    }
    if (position == freeCount || !rows.hasRoom()) {
      return false;
    }
    rows.removeCoordinate(position);
    free[position] = free[--freeCount];
    return true;
  }

  private void release(int coordinate) {
    rows.addCoordinate(loaded.stream().mapToDouble(cut -> cut.slope.get(coordinate)).toArray());
    free[freeCount++] = coordinate;
  }

  private boolean loadOnFree(Cut cut) {
    if (!rows.hasRoom()) {
      return false;
    }
    rows.add(onFree(cut.slope.dense()), true);
    return loaded.add(cut);
  }

  @Override
  boolean factorize() {
    boolean[] held = new boolean[free.length];
    sides.stream().filter(side -> side.basic).forEach(side -> held[side.coordinate] = true);
    freeCount = 0;
    for (int j = 0; j < held.length; j++) {
      if (!held[j]) {
        free[freeCount++] = j;
      }
    }
    rows = new TightRows(freeCount, slopeSize);
    loaded.clear();
    return tight.stream().filter(cut -> !cut.isHalfspace).allMatch(this::loadOnFree);
  }
}
