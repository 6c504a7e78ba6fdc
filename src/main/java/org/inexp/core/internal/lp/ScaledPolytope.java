package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Lazy;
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
    DataMatrix a,
    Bounds rows,
    Bounds bounds,
    Lazy<Bounds> implied,
    double[] units,
    double[] rowUnits) {
  private static final int ROUNDS = 6;

  /** With no more rows and variables than this, dense methods are always quick. */
  private static final int TINY = 200;

  private ScaledPolytope(
      DataMatrix a, Bounds rows, Bounds bounds, double[] units, double[] rowUnits) {
    this(a, rows, bounds, new Lazy<>(() -> ImpliedBounds.of(a, rows, bounds)), units, rowUnits);
  }

  static ScaledPolytope of(DataMatrix a, Bounds rows, Bounds bounds) {
    double[] rowUnits = Vectors.constant(a.rows(), 1);
    double[] units = Vectors.constant(a.columns(), 1);
    boolean changed = true;
    for (int round = 0; round < ROUNDS && changed; round++) {
      changed = balance(a, rowUnits, units, true);
      changed |= balance(a, rowUnits, units, false);
    }
    Entries entries =
        visitor ->
            a.forEachNonzero((i, j, value) -> visitor.visit(i, j, value * units[j] / rowUnits[i]));
    boolean staysDense = a.isDense() && !isTiny(a) && 2 * a.nonzeros() > a.storedEntries();
    DataMatrix scaled =
        DataMatrix.wrap(
            staysDense
                ? entries.toDense(a.rows(), a.columns())
                : entries.toSparse(a.rows(), a.columns()));
    return of(scaled, units, rowUnits, rows, bounds);
  }

  /** Returns the polytope of the same matrix with other sides, given in the user's units. */
  ScaledPolytope withSides(Bounds otherRows, Bounds otherBounds) {
    return of(a, units, rowUnits, otherRows, otherBounds);
  }

  private static ScaledPolytope of(
      DataMatrix scaled, double[] units, double[] rowUnits, Bounds rows, Bounds bounds) {
    // The rows come first, since a variable's bound is often just a large number for "none".
    double typical = medianSide(rows, rowUnits).or(() -> medianSide(bounds, units)).orElse(1.0);
    return new ScaledPolytope(
        scaled,
        divided(rows, Vectors.scaled(typical, rowUnits)),
        divided(bounds, Vectors.scaled(typical, units)),
        Vectors.scaled(typical, units),
        Vectors.scaled(typical, rowUnits));
  }

  boolean isTiny() {
    return isTiny(a);
  }

  private static boolean isTiny(DataMatrix a) {
    return a.rows() + a.columns() <= TINY;
  }

  /** Multiplies by the units, which takes a point to the user's units and a cost from them. */
  double[] timesUnits(double[] v) {
    return Vectors.multiplied(v, units);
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
    Entries entries =
        visitor -> {
          a.forEachNonzero(visitor);
          for (int i = 0; i < a.rows(); i++) {
            visitor.visit(i, n + 2 * i, 1);
            visitor.visit(i, n + 2 * i + 1, -1);
          }
        };
    Bounds all = bounds.map(b -> Arrays.copyOf(b, wider));
    Arrays.fill(all.upper(), n, wider, Double.POSITIVE_INFINITY);
    return new ScaledPolytope(
        DataMatrix.wrap(entries.toSparse(a.rows(), wider)),
        rows,
        all,
        Vectors.constant(wider, 1),
        rowUnits);
  }

  /**
   * Makes the geometric mean of the entries of each row, or of each column, about 1. Tells whether
   * that changed a unit.
   */
  private static boolean balance(DataMatrix a, double[] rowUnits, double[] units, boolean byRow) {
    double[] target = byRow ? rowUnits : units;
    double[] exponents = new double[target.length];
    int[] counts = new int[target.length];
    a.forEachNonzero(
        (i, j, value) -> {
          exponents[byRow ? i : j] += Math.getExponent(value * units[j] / rowUnits[i]);
          counts[byRow ? i : j]++;
        });
    boolean changed = false;
    for (int k = 0; k < target.length; k++) {
      int mean = (int) Math.round(exponents[k] / Math.max(1, counts[k]));
      target[k] = Math.scalb(target[k], byRow ? mean : -mean);
      changed |= mean != 0;
    }
    return changed;
  }

  /** Returns the power of two below the median of the finite nonzero sides, if there are any. */
  private static Optional<Double> medianSide(Bounds bounds, double[] units) {
    int[] exponents = new int[2 * units.length];
    int count = 0;
    for (int k = 0; k < exponents.length; k++) {
      double side = bounds.side(k / 2, k % 2 == 0) / units[k / 2];
      if (Double.isFinite(side) && side != 0) {
        exponents[count++] = Math.getExponent(side);
      }
    }
    Arrays.sort(exponents, 0, count);
    return count == 0 ? Optional.empty() : Optional.of(Math.scalb(1.0, exponents[(count - 1) / 2]));
  }

  private static Bounds divided(Bounds bounds, double[] units) {
    return bounds.map(b -> Vectors.divided(b, units));
  }
}
