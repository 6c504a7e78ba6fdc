package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * A polytope's constraints after geometric scaling, which brings their numbers near 1 as a simplex
 * method's tolerances assume. The scale factors are powers of two, so the change is exact.
 *
 * @param implied the bounds, tightened by what the rows imply
 * @param units a user's xⱼ is unitsⱼ times the scaled one
 * @param rowUnits likewise for the value of a row
 */
record ScaledPolytope(
    DataMatrix a, Bounds rows, Bounds bounds, Bounds implied, double[] units, double[] rowUnits) {
  private static final int ROUNDS = 6;

  private ScaledPolytope(
      DataMatrix a, Bounds rows, Bounds bounds, double[] units, double[] rowUnits) {
    this(a, rows, bounds, ImpliedBounds.of(a, rows, bounds), units, rowUnits);
  }

  static ScaledPolytope of(DataMatrix a, Bounds rows, Bounds bounds) {
    double[] rowUnits = Vectors.constant(a.rows(), 1);
    double[] units = Vectors.constant(a.columns(), 1);
    for (int round = 0; round < ROUNDS; round++) {
      balance(a, rowUnits, units, true);
      balance(a, rowUnits, units, false);
    }
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(a.rows(), a.columns(), a.rows());
    a.forEachNonzero((i, j, value) -> entries.addItem(i, j, value * units[j] / rowUnits[i]));
    // The rows come first, since a variable's bound is often just a large number for "none".
    double typical = medianSide(rows, rowUnits).or(() -> medianSide(bounds, units)).orElse(1.0);
    return new ScaledPolytope(
        DataMatrix.wrap(entries),
        divided(rows, Vectors.scaled(typical, rowUnits)),
        divided(bounds, Vectors.scaled(typical, units)),
        Vectors.scaled(typical, units),
        Vectors.scaled(typical, rowUnits));
  }

  /** Multiplies by the units, which takes a point to the user's units and a cost from them. */
  double[] timesUnits(double[] v) {
    return IntStream.range(0, v.length).mapToDouble(j -> v[j] * units[j]).toArray();
  }

  /** Returns c − Aᵀy, each entry right to its own last digit. */
  double[] reducedCosts(double[] cost, CompensatedSums y) {
    CompensatedSums reduced = CompensatedSums.of(cost);
    a.forEachNonzero((i, j, value) -> reduced.add(j, -value, y, i));
    return reduced.rounded();
  }

  /** Returns the recession cone, within the unit cube. */
  ScaledPolytope recessionCone() {
    return new ScaledPolytope(
        a,
        rows.map(b -> Arrays.stream(b).map(side -> Double.isFinite(side) ? 0 : side).toArray()),
        bounds.map(
            b ->
                Arrays.stream(b)
                    .map(side -> Double.isFinite(side) ? 0 : Math.signum(side))
                    .toArray()),
        units,
        rowUnits);
  }

  /** Returns the polytope with two elastic variables for each row, which absorb its violation. */
  ScaledPolytope elastic() {
    int n = a.columns();
    int wider = n + 2 * a.rows();
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(a.rows(), wider, wider);
    a.forEachNonzero(entries::addItem);
    for (int i = 0; i < a.rows(); i++) {
      entries.addItem(i, n + 2 * i, 1);
      entries.addItem(i, n + 2 * i + 1, -1);
    }
    Bounds all = bounds.map(b -> Arrays.copyOf(b, wider));
    Arrays.fill(all.upper(), n, wider, Double.POSITIVE_INFINITY);
    return new ScaledPolytope(
        DataMatrix.wrap(entries), rows, all, Vectors.constant(wider, 1), rowUnits);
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

  /** Returns the power of two below the median of the finite nonzero sides, if there are any. */
  private static Optional<Double> medianSide(Bounds bounds, double[] units) {
    double[] sides =
        divided(bounds, units).finiteSides().filter(b -> b != 0).map(Math::abs).sorted().toArray();
    return sides.length == 0
        ? Optional.empty()
        : Optional.of(Math.scalb(1.0, Math.getExponent(sides[(sides.length - 1) / 2])));
  }

  private static Bounds divided(Bounds bounds, double[] units) {
    return bounds.map(b -> Vectors.divided(b, units));
  }
}
