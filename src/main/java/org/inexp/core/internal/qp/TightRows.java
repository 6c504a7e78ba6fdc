package org.inexp.core.internal.qp;

import java.util.Arrays;
import org.inexp.core.internal.Vectors;

/**
 * The equations of the cuts and constraints that are tight. With their normals as the columns of E,
 * and χ marking the cuts, it solves u + Ey = aim, Eᵀu + excess = rχ, χᵀy = total for u, y and r.
 *
 * <p>The normals of the cuts are dependent at an optimum, so each gets one more entry, the lift.
 * That changes r alone, because χᵀy is fixed.
 */
final class TightRows {
  private static final int LIFT_ROW = UpdatableQr.SPARE_ROWS;
  private static final int HEAD = LIFT_ROW + 1;
  private static final double CANCELLATION = 100;

  private final UpdatableQr qr;
  private final double lift;

  /** The step u and the multipliers y. */
  record Solution(double[] step, double[] multipliers) {}

  /** Starts with no rows. The lift should be about as large as the cuts' normals. */
  TightRows(int dimension, double lift) {
    qr = new UpdatableQr(HEAD + dimension);
    this.lift = lift;
  }

  boolean suits(double normalSize) {
    return lift < 1e3 * normalSize && normalSize < 1e3 * lift;
  }

  boolean hasRoom() {
    return qr.hasRoom();
  }

  void add(double[] normal, boolean isCut) {
    double[] column = padded(normal);
    column[LIFT_ROW] = isCut ? lift : 0;
    qr.appendColumn(column);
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
    qr.rotateAndRemoveLastRow(rotations, HEAD + first);
  }

  /** Drops one of u's coordinates, whose place the last one takes. */
  void removeCoordinate(int position) {
    qr.removeRow(HEAD + position);
  }

  /** Returns Eᵀu. */
  double[] products(double[] u) {
    return qr.triangle().timesTransposed(qr.coordinates(padded(u)));
  }

  Solution solve(double[] aim, double[] excess, double total) {
    double[] u = padded(aim);
    double[] mend = qr.triangle().solveTransposed(excess);
    double[] z = Vectors.plus(qr.coordinates(u), 1, mend);
    double[] lifted = qr.basisRow(LIFT_ROW);
    u[LIFT_ROW] = (lift * total - Vectors.dot(lifted, z)) / Vectors.dot(lifted, lifted);
    Vectors.addTo(z, u[LIFT_ROW], lifted);
    qr.subtract(u, z);
    if (Vectors.norm(z) > CANCELLATION * Vectors.norm(u)) {
      // With a large t, u is the small difference of large terms, and their rounding breaks rows.
      double[] rounding = Vectors.plus(qr.coordinates(u), 1, mend);
      qr.subtract(u, rounding);
      Vectors.addTo(z, 1, rounding);
    }
    return new Solution(Arrays.copyOfRange(u, HEAD, u.length), qr.triangle().solve(z));
  }

  private static double[] padded(double[] vector) {
    double[] padded = new double[HEAD + vector.length];
    System.arraycopy(vector, 0, padded, HEAD, vector.length);
    return padded;
  }
}
