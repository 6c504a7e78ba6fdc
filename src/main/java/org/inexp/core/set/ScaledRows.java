package org.inexp.core.set;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * A polytope's constraints in units that bring their numbers near 1, as a simplex method's
 * tolerances assume. Units are powers of two, so the change is exact.
 *
 * @param enclosure the bounds, narrowed by what the rows imply
 * @param units a user's xⱼ is unitsⱼ times the scaled one
 */
record ScaledRows(DataMatrix a, Box rows, Box bounds, Box enclosure, double[] units) {
  private static final int ROUNDS = 6;

  private ScaledRows(DataMatrix a, Box rows, Box bounds, double[] units) {
    this(a, rows, bounds, ImpliedBounds.of(a, rows, bounds), units);
  }

  static ScaledRows of(DataMatrix a, Box rows, Box bounds) {
    double[] rowUnits = Vectors.constant(a.rows(), 1);
    double[] units = Vectors.constant(a.columns(), 1);
    for (int round = 0; round < ROUNDS; round++) {
      balance(a, rowUnits, units, true);
      balance(a, rowUnits, units, false);
    }
    double typical = typicalSide(divided(rows, rowUnits), divided(bounds, units));
    double[] finalRowUnits = Vectors.scaled(typical, rowUnits);
    double[] finalUnits = Vectors.scaled(typical, units);
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(a.rows(), a.columns(), a.rows());

    a.forEachNonzero((i, j, value) -> entries.addItem(i, j, value * units[j] / rowUnits[i]));
    return new ScaledRows(
        DataMatrix.wrap(entries),
        divided(rows, finalRowUnits),
        divided(bounds, finalUnits),
        finalUnits);
  }

  double[] toScaled(double[] x) {
    return Vectors.divided(x, units);
  }

  /** Multiplies by the units, which takes a point to the user's units and a cost from them. */
  double[] timesUnits(double[] v) {
    double[] product = new double[v.length];
    Arrays.setAll(product, j -> v[j] * units[j]);
    return product;
  }

  /** Returns c − Aᵀy, each entry right to its own last digit. */
  double[] reducedCosts(double[] cost, CompensatedSums prices) {
    CompensatedSums reduced = CompensatedSums.of(cost);
    a.forEachNonzero((i, j, value) -> reduced.add(j, -value, prices, i));
    return reduced.rounded();
  }

  /** Returns the directions in which the polytope has no end, within the unit cube. */
  ScaledRows recession() {
    return new ScaledRows(a, rows.recession(Double.POSITIVE_INFINITY), bounds.recession(1), units);
  }

  /** Returns the polytope with two more variables for each row, which take up its violation. */
  ScaledRows elastic() {
    int n = a.columns();
    int wider = n + 2 * a.rows();
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(a.rows(), wider, wider);
    a.forEachNonzero(entries::addItem);
    for (int i = 0; i < a.rows(); i++) {
      entries.addItem(i, n + 2 * i, 1);
      entries.addItem(i, n + 2 * i + 1, -1);
    }
    Box box = new Box(Arrays.copyOf(bounds.lower(), wider), Arrays.copyOf(bounds.upper(), wider));
    Arrays.fill(box.upper(), n, wider, Double.POSITIVE_INFINITY);
    return new ScaledRows(DataMatrix.wrap(entries), rows, box, Vectors.constant(wider, 1));
  }

  /** Makes the geometric mean of the entries of each row, or of each column, about 1. */
  private static void balance(DataMatrix a, double[] rowUnits, double[] units, boolean byRow) {
    double[] target = byRow ? rowUnits : units;
    double[] exponents = new double[target.length];
    int[] counts = new int[target.length];
    a.forEachNonzero(
        (i, j, value) -> {
          exponents[byRow ? i : j] += Math.getExponent(value * units[j] / rowUnits[i]);
          counts[byRow ? i : j]++;
        });
    for (int k = 0; k < target.length; k++) {
      int mean = (int) Math.round(exponents[k] / Math.max(1, counts[k]));
      target[k] = Math.scalb(target[k], byRow ? mean : -mean);
    }
  }

  /** The rows speak first, since a variable's bound is often just a large number for "none". */
  private static double typicalSide(Box rows, Box bounds) {
    double[] sides = sides(rows).length > 0 ? sides(rows) : sides(bounds);
    return sides.length == 0 ? 1 : Math.scalb(1.0, Math.getExponent(sides[(sides.length - 1) / 2]));
  }

  private static double[] sides(Box box) {
    return DoubleStream.concat(Arrays.stream(box.lower()), Arrays.stream(box.upper()))
        .filter(side -> side != 0 && Double.isFinite(side))
        .map(Math::abs)
        .sorted()
        .toArray();
  }

  private static Box divided(Box box, double[] units) {
    return new Box(Vectors.divided(box.lower(), units), Vectors.divided(box.upper(), units));
  }
}
