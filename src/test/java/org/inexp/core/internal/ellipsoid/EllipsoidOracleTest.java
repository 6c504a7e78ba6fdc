package org.inexp.core.internal.ellipsoid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each direction is made from the optimality conditions at a chosen point of the boundary, so its
 * least value is known. The quadratic form is evaluated without rounding.
 */
class EllipsoidOracleTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({
    "2, 1e9, 0.5, 1e-6",
    "8, 1, 0.5, 1e-11",
    "8, 1e9, 0.8, 1e-6",
    "40, 1e4, 0.1, 1e-10",
    "40, 1e4, 0.9, 1e-10",
    "40, 1e9, 0, 1e-6",
    "40, 1e9, 0.5, 1e-6",
    "40, 1e9, 0.95, 1e-6"
  })
  void findsAPlantedMinimiser(int n, double condition, double shareOfZeros, double accuracy) {
    List<Double> errors = new ArrayList<>();
    for (int trial = 0; trial < 8; trial++) {
      DMatrixRMaj q = form(n, condition, /* needle= */ trial % 2 == 0);
      double[] offset = boundaryOffset(q);
      double[] planted = random.doubles(n).map(u -> u < shareOfZeros ? 0 : u).toArray();
      double[] center = Vectors.difference(planted, offset);
      ConvexSet set = Sets.ellipsoid(q, center, true);
      LinearOracle oracle = set.linearOracle().orElseThrow();
      double[] gradient = exactGradient(q, planted, center);
      for (int call = 0; call < 3; call++) {
        // Another direction in between leaves the oracle on a wrong face.
        assertThat(set.contains(oracle.minimize(gaussian(n)).point())).isTrue();
        double[] c = Vectors.scaled(-1, gradient);
        for (int i = 0; i < n; i++) {
          // A multiplier of 0 on a zero is a tie.
          c[i] += planted[i] == 0 ? Math.max(0, random.nextGaussian()) * call : 0;
        }
        double least = Vectors.dot(c, planted) - (1 - exactLevel(q, planted, center)) / 2;
        Vertex vertex = oracle.minimize(c);
        double value = Vectors.dot(c, vertex.point());
        assertThat(Arrays.stream(vertex.point()).min().orElseThrow()).isNotNegative();
        assertThat(exactLevel(q, vertex.point(), center)).isLessThan(1 + accuracy / 10);
        assertThat(set.contains(vertex.point())).isTrue();
        // A face that grazes the ellipsoid turns the form's rounding into its square root.
        assertThat(vertex.error()).isLessThan(condition < 1e9 ? accuracy : Math.sqrt(accuracy));
        errors.add(vertex.error());
        assertThat(value - vertex.error())
            .isLessThan(least + 1e-13 * (1 + Vectors.absoluteDot(c, planted)));
      }
    }
    assertThat(errors).filteredOn(error -> error > accuracy).hasSizeLessThan(errors.size() / 4);
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "30, 1e4", "30, 1e9"})
  void reachesZeroWhereTheEllipsoidIsSlack(int n, double condition) {
    for (int trial = 0; trial < 8; trial++) {
      DMatrixRMaj q = form(n, condition, /* needle= */ trial % 2 == 0);
      double[] inside = random.doubles(n).map(u -> Math.max(0, u - 0.5)).toArray();
      double[] center = Vectors.plus(inside, 0.9, boundaryOffset(q));
      double[] c = Arrays.stream(inside).map(x -> x == 0 ? random.nextDouble() : 0).toArray();
      Vertex vertex = Sets.ellipsoid(q, center, true).linearOracle().orElseThrow().minimize(c);
      assertThat(Vectors.dot(c, vertex.point())).isCloseTo(0, within(1e-12));
      assertThat(vertex.error()).isLessThan(1e-12);
      assertThat(exactLevel(q, vertex.point(), center)).isLessThan(1 + 1e-7);
    }
  }

  @Test
  void holdsItsOwnAnswersFarFromTheOrigin() {
    ConvexSet set = Sets.ellipsoid(form(5, 100, false), Vectors.constant(5, 1e7), false);
    LinearOracle oracle = set.linearOracle().orElseThrow();
    for (int call = 0; call < 20; call++) {
      assertThat(set.contains(oracle.minimize(gaussian(5)).point())).isTrue();
    }
    assertThat(set.contains(Vectors.constant(5, 1e7 + 1))).isFalse();
  }

  @Test
  void mayTouchTheOrthantInOnePoint() {
    ConvexSet set = Sets.ellipsoid(CommonOps_DDRM.identity(2), new double[] {-1, 3}, true);
    Vertex vertex = set.linearOracle().orElseThrow().minimize(new double[] {-1, -1});
    assertThat(vertex.point()).containsExactly(new double[] {0, 3}, within(1e-7));
    assertThat(vertex.error()).isLessThan(1e-7);
  }

  @Test
  void refusesAnEmptySetAndAnUnfitForm() {
    double[] center = {-1.001, 3};
    assertThatThrownBy(() -> Sets.ellipsoid(CommonOps_DDRM.identity(2), center, true).center())
        .hasMessageContaining("empty");
    assertThatThrownBy(() -> Sets.ellipsoid(square(1, 2, 2, 1), center, false).center())
        .hasMessageContaining("not positive definite");
    assertThatThrownBy(() -> Sets.ellipsoid(square(1, 0, 0.5, 1), center, false).center())
        .hasMessageContaining("row 2, column 1");
  }

  private double[] gaussian(int n) {
    return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
  }

  private static DMatrixRMaj square(double... entries) {
    return DMatrixRMaj.wrap(2, 2, entries);
  }

  /**
   * Returns a form with least eigenvalue 1; the others are all large, or evenly spread in scale.
   */
  private DMatrixRMaj form(int n, double condition, boolean needle) {
    double[] eigenvalues = new double[n];
    Arrays.setAll(eigenvalues, i -> Math.pow(condition, needle ? Math.min(i, 1) : i / (n - 1.0)));
    DMatrixRMaj q = RandomMatrices_DDRM.symmetricWithEigenvalues(n, random, eigenvalues);
    return CommonOps_DDRM.add(
        0.5, q, 0.5, CommonOps_DDRM.transpose(q, null), new DMatrixRMaj(n, n));
  }

  /** Returns the offset from the centre of the point that is farthest in a random direction. */
  private double[] boundaryOffset(DMatrixRMaj q) {
    DMatrixRMaj offset = new DMatrixRMaj(q.numRows, 1);
    CommonOps_DDRM.solve(q, new DMatrixRMaj(gaussian(q.numRows)), offset);
    double level = exactLevel(q, offset.data, new double[q.numRows]);
    return Vectors.scaled(1 / Math.sqrt(level), offset.data);
  }

  private static double exactLevel(DMatrixRMaj q, double[] x, double[] center) {
    return Vectors.dotDifference(exactGradient(q, x, center), x, center);
  }

  private static double[] exactGradient(DMatrixRMaj q, double[] x, double[] center) {
    BigDecimal[] offset = new BigDecimal[x.length];
    Arrays.setAll(offset, j -> new BigDecimal(x[j]).subtract(new BigDecimal(center[j])));
    double[] gradient = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int j = 0; j < x.length; j++) {
        sum = sum.add(new BigDecimal(q.get(i, j)).multiply(offset[j]));
      }
      gradient[i] = sum.doubleValue();
    }
    return gradient;
  }
}
