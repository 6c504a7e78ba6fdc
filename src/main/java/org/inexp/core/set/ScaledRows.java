package org.inexp.core.set;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * A polytope's constraints in units that bring their numbers near 1, as a simplex method's
 * tolerances assume. Units are powers of two, so the change is exact.
 *
 * @param magnitudes the absolute values of a's entries
 * @param units a user's xⱼ is unitsⱼ times the scaled one
 */
record ScaledRows(DataMatrix a, DataMatrix magnitudes, Box rows, Box bounds, double[] units) {
  private static final int ROUNDS = 6;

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
    DMatrixSparseTriplet magnitudes = new DMatrixSparseTriplet(a.rows(), a.columns(), a.rows());
    a.forEachNonzero(
        (i, j, value) -> {
          entries.addItem(i, j, value * units[j] / rowUnits[i]);
          magnitudes.addItem(i, j, Math.abs(value) * units[j] / rowUnits[i]);
        });
    return new ScaledRows(
        DataMatrix.wrap(entries),
        DataMatrix.wrap(magnitudes),
        divided(rows, finalRowUnits),
        divided(bounds, finalUnits),
        finalUnits);
  }

  double[] toScaled(double[] x) {
    return divided(x, units);
  }

  /** Multiplies by the units, which takes a point to the user's units and a cost from them. */
  double[] timesUnits(double[] v) {
    double[] product = new double[v.length];
    Arrays.setAll(product, j -> v[j] * units[j]);
    return product;
  }

  /**
   * Moves a scaled point within the bounds, and rounds its tiny entries to 0 if that mends the
   * rows. At the apex of a cone all entries are noise, which no refinement would remove.
   */
  double[] withoutNoise(double[] point) {
    double[] x = bounds.clamp(point);
    double noise = 1e-12 * Math.max(1, Vectors.maxAbs(x));
    double[] rounded =
        bounds.clamp(Arrays.stream(x).map(entry -> Math.abs(entry) < noise ? 0 : entry).toArray());
    return violation(rounded) < violation(x) ? rounded : x;
  }

  /** Returns the worst violation of a row at a scaled point, as a share of that row's terms. */
  double violation(double[] x) {
    double[] sizes = x.clone();
    // A variable that should be 0 carries the rounding of the others.
    double floor = 1e-4 * Vectors.maxAbs(x) + Double.MIN_NORMAL;
    Arrays.setAll(sizes, j -> Math.abs(x[j]) + floor);
    double[] terms = magnitudes.times(sizes);
    double[] activity = a.times(x);
    double[] allowed = rows.clamp(activity);
    double worst = 0;
    for (int i = 0; i < activity.length; i++) {
      if (activity[i] != allowed[i]) {
        worst = Math.max(worst, Math.abs(activity[i] - allowed[i]) / terms[i]);
      }
    }
    return worst;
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
    return new Box(divided(box.lower(), units), divided(box.upper(), units));
  }

  private static double[] divided(double[] v, double[] units) {
    double[] quotient = new double[v.length];
    Arrays.setAll(quotient, k -> v[k] / units[k]);
    return quotient;
  }
}
