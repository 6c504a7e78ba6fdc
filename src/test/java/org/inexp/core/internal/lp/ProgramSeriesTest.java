package org.inexp.core.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.PlantedPolytope;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramSeriesTest {
  /** A program around a point that meets the KKT conditions, often with zero slack and price. */
  private record Planted(double[] cost, Bounds rows, Bounds bounds, double least, double terms) {
    static Planted on(DataMatrix a, double[] units, double[] rowUnits, Random random) {
      double[] x = new double[a.columns()];
      Arrays.setAll(x, j -> (random.nextInt(7) - 2) * units[j]);
      double[] reduced = new double[x.length];
      Bounds bounds = around(x, units, reduced, random);
      double[] y = new double[a.rows()];
      Bounds rows = around(a.times(x), rowUnits, y, random);
      double[] cost = Vectors.plus(reduced, 1, a.transposeTimes(y));
      return new Planted(
          cost, rows, bounds, Vectors.dot(cost, x), 1 + Vectors.absoluteDot(cost, x));
    }

    private static Bounds around(double[] at, double[] units, double[] prices, Random random) {
      Bounds sides = new Bounds(at.clone(), at.clone());
      for (int k = 0; k < at.length; k++) {
        int kind = random.nextInt(4);
        double room = random.nextBoolean() ? POSITIVE_INFINITY : units[k];
        sides.lower()[k] -= kind % 2 == 1 ? room : 0;
        sides.upper()[k] += kind >= 2 ? room : 0;
        int sign = new int[] {random.nextInt(3) - 1, -1, 1, 0}[kind];
        prices[k] = sign * random.nextInt(3) / units[k];
      }
      return sides;
    }

    /** Weak duality: multipliers that reach the least cost give a cut that is valid and tight. */
    double dualValue(DataMatrix a, double[] y, double[] units) {
      double value = 0;
      for (int i = 0; i < y.length; i++) {
        value += y[i] == 0 ? 0 : y[i] * rows.side(i, y[i] > 0);
      }
      double[] reduced = Vectors.difference(cost, a.preciseTransposeTimes(y));
      for (int j = 0; j < reduced.length; j++) {
        boolean isRounding = Math.abs(reduced[j] * units[j]) < 1e-12;
        value += isRounding ? 0 : reduced[j] * bounds.side(j, reduced[j] > 0);
      }
      return value;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void degenerateProgramsGetTheirOptimumAndExactMultipliers(int spread) {
    Random random = new Random(spread);
    for (int matrix = 0; matrix < 60; matrix++) {
      double[] rowUnits = powersOfTwo(1 + random.nextInt(20), spread, random);
      double[] units = powersOfTwo(1 + random.nextInt(25), spread, random);
      DMatrixRMaj entries = new DMatrixRMaj(rowUnits.length, units.length);
      Arrays.setAll(
          entries.data,
          k ->
              random.nextInt(2)
                  * (random.nextInt(7) - 3)
                  * rowUnits[k / units.length]
                  / units[k % units.length]);
      DataMatrix a = DataMatrix.wrap(entries);
      Planted first = Planted.on(a, units, rowUnits, random);
      ProgramSeries series = new ProgramSeries(a, first.rows, first.bounds);
      for (int program = 0; program < 20; program++) {
        Planted planted = Planted.on(a, units, rowUnits, random);

        LpAnswer answer = series.minimize(planted.cost, planted.rows, planted.bounds);

        assertThat(answer).as("%s, %s", matrix, program).isInstanceOf(LpAnswer.Priced.class);
        LpAnswer.Priced found = (LpAnswer.Priced) answer;
        double rounding = 1e-12 * planted.terms;
        assertThat(Vectors.dot(planted.cost, found.x())).isCloseTo(planted.least, within(rounding));
        assertThat(planted.dualValue(a, found.multipliers(), units))
            .isCloseTo(planted.least, within(rounding));
      }
    }
  }

  private static double[] powersOfTwo(int count, int spread, Random random) {
    return random.ints(count, -spread, spread + 1).mapToDouble(e -> Math.scalb(1.0, e)).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 1200})
  void aLargeProgramIsSolvedWithOrWithoutADenseInverse(int rows) {
    PlantedPolytope planted = PlantedPolytope.of(rows, 2 * rows, 1, 1);
    ProgramSeries series =
        new ProgramSeries(DataMatrix.wrap(planted.a()), planted.rows(), planted.bounds());

    LpAnswer.Priced found =
        (LpAnswer.Priced) series.minimize(planted.cost(), planted.rows(), planted.bounds());

    assertThat(Vectors.dot(planted.cost(), found.x())).isCloseTo(planted.least(), within(1e-7));
    assertThat(found.gap()).isLessThan(1e-6);
  }

  /** Maximise x + y with x + 2y ≤ b₁ and 2x + y ≤ b₂; between the corners both rows cost 1/3. */
  @Test
  void theBasisIsKeptAndSurvivesProgramsWithoutAnOptimum() {
    DataMatrix a = DataMatrix.wrap(new DMatrixRMaj(new double[][] {{1, 2}, {2, 1}}));
    Bounds orthant = Bounds.uniform(2, 0, POSITIVE_INFINITY);
    double[] cost = {-1, -1};
    ProgramSeries series = new ProgramSeries(a, atMost(3, 3), orthant);

    assertThat(((LpAnswer.Priced) series.minimize(cost, atMost(3, 3), orthant)).steps())
        .isPositive();
    assertThat(((LpAnswer.Priced) series.minimize(cost, atMost(4, 5), orthant)).steps()).isZero();
    assertThat(series.minimize(cost, atMost(-1, 5), orthant))
        .isEqualTo(LpAnswer.Unpriced.INFEASIBLE);
    assertThat(series.minimize(new double[] {1, 1}, atMost(4, 5), Bounds.none(2)))
        .isEqualTo(LpAnswer.Unpriced.UNBOUNDED);
    LpAnswer.Priced found = (LpAnswer.Priced) series.minimize(cost, atMost(4, 5), orthant);
    assertThat(found.x()).containsExactly(2, 1);
    assertThat(found.multipliers()).containsExactly(-1.0 / 3, -1.0 / 3);
  }

  private static Bounds atMost(double... sides) {
    return new Bounds(Vectors.constant(sides.length, NEGATIVE_INFINITY), sides);
  }
}
