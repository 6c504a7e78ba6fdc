package org.inexp.core.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.Vectors;

/**
 * A thin QR factorisation that gains and loses rows and columns (Daniel, Gragg, Kaufman and
 * Stewart, 1976). Working on the columns themselves, not on their Gram matrix, keeps twice the
 * digits.
 *
 * <p>The first {@link #SPARE_ROWS} rows belong to no data. A dependent column gets a tiny entry in
 * one of them, so the triangle stays invertible and a solve shows the dependence as one huge
 * direction.
 */
public final class UpdatableQr {
  public static final int SPARE_ROWS = 3;

  /** A column is dependent if the span leaves no more than this share of it, which is rounding. */
  private static final double DEPENDENT = 1e-14;

  private final List<double[]> basis = new ArrayList<>();
  private final List<Double> norms = new ArrayList<>();
  private final TriangularFactor triangle = new TriangularFactor();
  private int rows;
  private int capacity;

  /** Starts with no columns. The count of rows includes the spare ones. */
  public UpdatableQr(int rows) {
    this.rows = rows;
    capacity = rows;
  }

  public TriangularFactor triangle() {
    return triangle;
  }

  /** Tells whether the rows are too few to add a column or remove a row. */
  public boolean isSquare() {
    return basis.size() >= rows;
  }

  /** Returns Qᵀv. */
  public double[] coordinates(double[] v) {
    int first = 0;
    while (first < rows && v[first] == 0) {
      first++;
    }
    return RowBlocks.products(basis, v, first, rows);
  }

  /** Returns a row of Q. */
  public double[] basisRow(int row) {
    double[] entries = new double[basis.size()];
    for (int j = 0; j < entries.length; j++) {
      entries[j] = basis.get(j)[row];
    }
    return entries;
  }

  /** Subtracts Qz from v. */
  public void subtract(double[] v, double[] z) {
    RowBlocks.addRows(v, rows, basis, Vectors.scaled(-1, z));
  }

  /** Adds a column. One that is all zero is dependent, as if it had had the given norm. */
  public void appendColumn(double[] column, double normIfZero) {
    double[] rest = Arrays.copyOf(column, capacity);
    double norm = Vectors.isZero(rest) ? normIfZero : Vectors.norm(rest);
    double[] above = orthogonalize(rest);
    triangle.append(above, Math.max(Vectors.norm(rest), DEPENDENT * norm));
    basis.add(newDirection(rest, norm));
    norms.add(norm);
  }

  public void removeColumn(int column) {
    Rotation[] rotations = triangle.remove(column);
    for (int i = 0; i < rotations.length; i++) {
      rotations[i].apply(basis.get(column + i), basis.get(column + i + 1), 0, rows);
    }
    basis.remove(basis.size() - 1);
    norms.remove(column);
  }

  public void appendRow(double[] entries) {
    if (rows == capacity) {
      capacity += capacity / 2;
      basis.replaceAll(column -> Arrays.copyOf(column, capacity));
    }
    double[] extra = new double[capacity];
    extra[rows++] = 1;
    Rotation[] rotations = triangle.update(entries.clone());
    for (int j = 0; j < entries.length; j++) {
      norms.set(j, Math.max(norms.get(j), Math.abs(entries[j])));
      rotations[j].apply(basis.get(j), extra, 0, rows);
    }
  }

  /** Rotates neighbouring rows, from the given one on, and then removes the last row. */
  public void rotateAndRemoveLastRow(Rotation[] rotations, int firstRow) {
    for (double[] column : basis) {
      Rotation.applyInTurn(rotations, column, firstRow);
    }
    removeLastRow();
  }

  /** Removes a row, whose place the last one takes. */
  public void removeRow(int row) {
    for (double[] column : basis) {
      double leaving = column[row];
      column[row] = column[rows - 1];
      column[rows - 1] = leaving;
    }
    removeLastRow();
  }

  private void removeLastRow() {
    int last = rows - 1;
    double[] rest = new double[capacity];
    rest[last] = 1;
    orthogonalize(rest);
    double[] extra = newDirection(rest, 1);
    double[] row = new double[basis.size()];
    for (int j = row.length - 1; j >= 0; j--) {
      double[] upper = triangle.row(j);
      Rotation rotation = Rotation.zeroing(extra[last], basis.get(j)[last]);
      rotation.apply(extra, basis.get(j), 0, rows);
      rotation.apply(row, upper, j, row.length);
      upper[j] = Math.copySign(Math.max(Math.abs(upper[j]), DEPENDENT * norms.get(j)), upper[j]);
      basis.get(j)[last] = 0;
    }
    rows--;
  }

  /** Removes v's part within the span, and returns that part's coordinates. */
  private double[] orthogonalize(double[] v) {
    double[] total = new double[basis.size()];
    double before = Vectors.norm(v);
    for (int pass = 0; pass < 3; pass++) {
      double[] part = coordinates(v);
      subtract(v, part);
      Vectors.addTo(total, 1, part);
      double after = Vectors.norm(v);
      if (after >= 0.5 * before) {
        break;
      }
      before = after;
    }
    return total;
  }

  /** Returns a unit vector orthogonal to the span: along the rest, unless that is only rounding. */
  private double[] newDirection(double[] rest, double original) {
    double[] direction = rest;
    double floor = DEPENDENT * original;
    for (int row = 0; Vectors.norm(direction) <= floor; row++) {
      direction = new double[capacity];
      direction[row] = 1;
      orthogonalize(direction);
      floor = 0.5 / Math.sqrt(rows);
    }
    return Vectors.scaled(1 / Vectors.norm(direction), direction);
  }
}
