package org.inexp.core.planted;

import static org.inexp.core.planted.Draws.vector;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Objective;
import org.inexp.core.objective.Objectives;

/**
 * Builds each objective of the catalogue so that, at a set's planted point, a multiple of the
 * planted slope is a subgradient. That point is then optimal.
 */
enum PlantedObjectives {
  LINEAR(PlantedObjectives::linear),
  MAX_AFFINE(PlantedObjectives::maxAffine),
  NORM(PlantedObjectives::norm),
  QUANTILE(PlantedObjectives::quantile),
  HINGE(PlantedObjectives::hinge),
  CVAR(PlantedObjectives::cvar),
  QUADRATIC(PlantedObjectives::quadratic),
  DISTANCE(PlantedObjectives::distance),
  SUM((set, draws) -> combined(set, draws, true)),
  MAX((set, draws) -> combined(set, draws, false));

  /** An objective and its least value on the set. */
  record Planted(Objective objective, BigDecimal optimum) {}

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  private final BiFunction<PlantedSet, Draws, Planted> builder;

  PlantedObjectives(BiFunction<PlantedSet, Draws, Planted> builder) {
    this.builder = builder;
  }

  Planted plant(PlantedSet set, Draws draws) {
    return builder.apply(set, draws);
  }

  private static List<double[]> rows(PlantedSet set, Draws draws) {
    List<double[]> rows = new ArrayList<>(List.of(draws.row(set.units())));
    for (int more = draws.between(0, set.units().length + 1); more > 0; more--) {
      rows.add(draws.rowAfter(rows.get(rows.size() - 1), set.units()));
    }
    return rows;
  }

  private static DMatrixRMaj matrix(List<double[]> rows) {
    return new DMatrixRMaj(rows.toArray(double[][]::new));
  }

  /** Returns the b that leaves this residual in the last row of Ax − b, and 0 in the others. */
  private static double[] targets(List<double[]> rows, double[] x, double residual) {
    return vector(
        rows.size(),
        i ->
            Exact.held(
                Exact.dot(rows.get(i), x).subtract(Exact.of(i == rows.size() - 1 ? residual : 0))));
  }

  private static Planted linear(PlantedSet set, Draws draws) {
    BigDecimal product = Exact.dot(set.slope(), set.solution());
    double constant = draws.oneIn(4) ? -product.doubleValue() : 0;
    return new Planted(Objectives.linear(set.slope(), constant), product.add(Exact.of(constant)));
  }

  /** Pairs of pieces on either side of the slope meet at the solution. */
  private static Planted maxAffine(PlantedSet set, Draws draws) {
    List<double[]> pieces = new ArrayList<>();
    for (double[] row : rows(set, draws)) {
      pieces.add(Exact.plus(set.slope(), 1, row));
      pieces.add(Exact.plus(set.slope(), -draws.between(1, 3), row));
    }
    BigDecimal level = Exact.of(draws.sign() * draws.multiplier());
    double[] b =
        vector(
            pieces.size(),
            i -> Exact.held(level.subtract(Exact.dot(pieces.get(i), set.solution()))));
    return new Planted(Objectives.maxAffine(matrix(pieces), b), level);
  }

  private static Planted norm(PlantedSet set, Draws draws) {
    List<double[]> rows = rows(set, draws);
    rows.add(set.slope());
    double residual = draws.multiplier();
    double p = new double[] {1, 1, 2, 3, Double.POSITIVE_INFINITY}[draws.between(0, 4)];
    return new Planted(
        Objectives.norm(p, matrix(rows), targets(rows, set.solution(), residual)),
        Exact.of(residual));
  }

  private static Planted quantile(PlantedSet set, Draws draws) {
    List<double[]> rows = rows(set, draws);
    rows.add(set.slope());
    double residual = draws.multiplier();
    return new Planted(
        Objectives.quantile(matrix(rows), targets(rows, set.solution(), residual), 0.25),
        Exact.of(0.75 * residual));
  }

  /** Rows that are met cost nothing, and a row with both labels costs at least 2. */
  private static Planted hinge(PlantedSet set, Draws draws) {
    List<double[]> rows = new ArrayList<>();
    BigDecimal loss = BigDecimal.ZERO;
    for (double[] row : rows(set, draws)) {
      BigDecimal margin = Exact.dot(row, set.solution());
      if (margin.abs().compareTo(BigDecimal.ONE) <= 0) {
        rows.addAll(List.of(row, Exact.scaled(-1, row)));
        loss = loss.add(Exact.of(2));
      } else {
        rows.add(Exact.scaled(margin.signum(), row));
      }
    }
    double size = Math.abs(Exact.dot(set.slope(), set.solution()).doubleValue());
    double[] sloping = Exact.scaled(-Math.scalb(0.25, -Math.getExponent(1 + size)), set.slope());
    rows.add(sloping);
    return new Planted(
        Objectives.hinge(matrix(rows), vector(rows.size(), i -> 1)),
        loss.add(BigDecimal.ONE).subtract(Exact.dot(sloping, set.solution())));
  }

  /** The worse half of four scenarios has the slope as its mean loss. */
  private static Planted cvar(PlantedSet set, Draws draws) {
    double[] gain = Exact.scaled(-1, set.slope());
    double[] spread = rising(draws.row(set.units()), set.solution());
    double[] better = Exact.plus(gain, 1, spread);
    List<double[]> scenarios = new ArrayList<>(List.of(Exact.plus(gain, -1, spread), better));
    while (scenarios.size() < 4) {
      scenarios.add(Exact.plus(better, 1, rising(draws.row(set.units()), set.solution())));
    }
    return new Planted(
        Objectives.cvar(matrix(scenarios), 0.5), Exact.dot(set.slope(), set.solution()));
  }

  private static double[] rising(double[] row, double[] x) {
    return Exact.dot(row, x).signum() < 0 ? Exact.scaled(-1, row) : row;
  }

  private static Planted quadratic(PlantedSet set, Draws draws) {
    double[] x = set.solution();
    double[][] q = new double[x.length][x.length];
    for (double[] row : rows(set, draws)) {
      for (int i = 0; i < x.length; i++) {
        q[i] = Exact.plus(q[i], row[i], row);
      }
    }
    double[] product = vector(x.length, i -> Exact.held(Exact.dot(q[i], x)));
    double[] c = Exact.plus(set.slope(), -1, product);
    return new Planted(
        Objectives.quadratic(new DMatrixRMaj(q), c),
        Exact.dot(c, x).add(Exact.dot(product, x).multiply(Exact.of(0.5))));
  }

  /** The distance to the solution, alone or beside the slope. */
  private static Planted distance(PlantedSet set, Draws draws) {
    double[] x = set.solution();
    int[] columns = IntStream.range(0, x.length).toArray();
    Objective distance =
        draws.oneIn(3)
            ? Objectives.completion(1, x.length, new int[x.length], columns, x)
            : Objectives.norm(draws.between(1, 3), x);
    if (draws.oneIn(3)) {
      return new Planted(distance, BigDecimal.ZERO);
    }
    Planted linear = linear(set, draws);
    return new Planted(
        Objectives.sum(List.of(linear.objective, distance), new double[] {1, draws.scale()}),
        linear.optimum);
  }

  private static Planted combined(PlantedSet set, Draws draws, boolean sum) {
    Planted first = draws.pick(EnumSet.range(LINEAR, DISTANCE)).plant(set, draws);
    Planted second = draws.pick(EnumSet.range(LINEAR, DISTANCE)).plant(set, draws);
    List<Objective> terms = List.of(first.objective, second.objective);
    double[] weights = {draws.positive(), 1};
    BigDecimal weighted = first.optimum.multiply(Exact.of(weights[0]));
    return sum
        ? new Planted(Objectives.sum(terms, weights), weighted.add(second.optimum))
        : new Planted(Objectives.max(terms, weights), weighted.max(second.optimum));
  }
}
