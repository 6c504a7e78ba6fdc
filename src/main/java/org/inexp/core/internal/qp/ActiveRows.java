package org.inexp.core.internal.qp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Rotation;
import org.inexp.core.internal.linalg.RowBlocks;
import org.inexp.core.internal.linalg.UpdatableQr;

/**
 * The KKT equations of the active rows. With their normals as the columns of E, and a column of X
 * marking the cuts of each group, it solves u + Ey = b, Eᵀu + residuals = Xr and Xᵀy = totals, for
 * the step u, the multipliers y and the groups' levels r.
 *
 * <p>The normals of a group's cuts are dependent at an optimum, so each gets one more entry, the
 * group's lift. That changes r alone, because Xᵀy is fixed.
 */
final class ActiveRows {
  private static final int FIRST_LIFT = UpdatableQr.SPARE_ROWS;

  /** A lift that is this far from its cuts' norms costs too many digits. */
  private static final double LIFT_RANGE = 1e3;

  /** A step this many times smaller than its terms is refined once. */
  private static final double CANCELLATION = 100;

  private final UpdatableQr qr;
  private final double[] lifts;
  private final int head;

  /** The step u and the multipliers y. */
  record Solution(double[] step, double[] multipliers) {}

  /** Starts with no rows. Each lift should be about as large as the normals of its group. */
  ActiveRows(int dimension, double[] lifts) {
    this.lifts = lifts.clone();
    head = FIRST_LIFT + lifts.length;
    qr = new UpdatableQr(head + dimension);
  }

  boolean suits(double[] norms) {
    return IntStream.range(0, lifts.length)
        .allMatch(g -> lifts[g] < LIFT_RANGE * norms[g] && norms[g] < LIFT_RANGE * lifts[g]);
  }

  /** Tells whether no row can be added, and no coordinate removed. */
  boolean isFull() {
    return qr.isSquare();
  }

  /** Adds an equation that is in no group. */
  void add(double[] normal) {
    qr.appendColumn(padded(normal), 1);
  }

  /** Adds a row, given its normal in u's coordinates, or returns false if they are too many. */
  boolean add(Row row, double[] normal) {
    if (isFull()) {
      return false;
    }
    double[] lift = new double[lifts.length];
    row.addToGroup(lift, row.groupEntry(lifts));
    double[] column = padded(normal);
    System.arraycopy(lift, 0, column, FIRST_LIFT, lift.length);
    qr.appendColumn(column, row.norm);
    return true;
  }

  void remove(int position) {
    qr.removeColumn(position);
  }

  /** Gives u one more coordinate, in which the normals have these entries. */
  void addCoordinate(double[] entries) {
    qr.appendRow(entries);
  }

  /** Rotates u's coordinates, from the given one on, and drops the last. */
  void removeCoordinate(Rotation[] rotations, int first) {
    qr.rotateAndRemoveLastRow(rotations, head + first);
  }

  /** Drops one of u's coordinates, whose place the last one takes. */
  void removeCoordinate(int position) {
    qr.removeRow(head + position);
  }

  /** Returns Eᵀu. */
  double[] products(double[] u) {
    return qr.triangle().timesTransposed(qr.coordinates(padded(u)));
  }

  Solution solve(double[] b, double[] residuals, double[] totals) {
    double[] u = padded(b);
    double[] correction = qr.triangle().solveTransposed(residuals);
    double[] z = Vectors.plus(qr.coordinates(u), 1, correction);
    meetTotals(totals, u, z);
    qr.subtract(u, z);
    if (Vectors.norm(z) > CANCELLATION * Vectors.norm(u)) {
      // With a large t, u is the small difference of large terms, and their rounding breaks rows.
      double[] rounding = Vectors.plus(qr.coordinates(u), 1, correction);
      qr.subtract(u, rounding);
      Vectors.addTo(z, 1, rounding);
    }
    return new Solution(Arrays.copyOfRange(u, head, u.length), qr.triangle().solve(z));
  }

  /** Sets u's lifted entries, and z = Ry with them, so that Xᵀy = totals. */
  private void meetTotals(double[] totals, double[] u, double[] z) {
    int groups = lifts.length;
    double[][] lifted = new double[groups][];
    double[][] system = new double[groups][groups + 1];
    for (int g = 0; g < groups; g++) {
      lifted[g] = qr.basisRow(FIRST_LIFT + g);
      double[] products =
          RowBlocks.products(Arrays.asList(lifted).subList(0, g), lifted[g], 0, z.length);
      for (int h = 0; h < g; h++) {
        system[g][h] = products[h];
        system[h][g] = products[h];
      }
      system[g][g] = Vectors.dot(lifted[g], lifted[g]);
      system[g][groups] = lifts[g] * totals[g] - Vectors.dot(lifted[g], z);
    }
    eliminate(system);
    for (int g = 0; g < groups; g++) {
      u[FIRST_LIFT + g] = system[g][groups] / system[g][g];
      Vectors.addTo(z, u[FIRST_LIFT + g], lifted[g]);
    }
  }

  /** Makes a definite system diagonal. It is met at each pivot, and is mostly one equation. */
  private static void eliminate(double[][] system) {
    for (int g = 0; g < system.length; g++) {
      for (int h = 0; h < system.length; h++) {
        if (h != g) {
          Vectors.addTo(system[h], -system[h][g] / system[g][g], system[g]);
        }
      }
    }
  }

  private double[] padded(double[] vector) {
    double[] padded = new double[head + vector.length];
    System.arraycopy(vector, 0, padded, head, vector.length);
    return padded;
  }
}
