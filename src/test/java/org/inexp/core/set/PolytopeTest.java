package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.UnboundedDirectionException;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class PolytopeTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static double[] of(double... entries) {
    return entries;
  }

  private static Vertex minimize(ConvexSet set, double... c) {
    return set.linearOracle().orElseThrow().minimize(c);
  }

  /** A simplex in rotated coordinates, {x : Mx ≥ 0, ΣMx = 1}, with ranges and idle rows. */
  @Nested
  class RotatedSimplex extends SetContract {
    private static final int N = 8;
    private final DMatrixRMaj m = DMatrixRMaj.wrap(N, N, gaussian(new Random(3), N * N));

    @Override
    ConvexSet set() {
      DMatrixRMaj sums = CommonOps_DDRM.sumCols(m, null);
      DMatrixRMaj a = CommonOps_DDRM.concatRowsMulti(m, sums, sums, new DMatrixRMaj(1, N));
      return Sets.polytope(
          a,
          of(0, 0, 0, 0, 0, 0, 0, 0, 1, -INFINITY, -1),
          of(1, 2, 3, 1, INFINITY, INFINITY, INFINITY, INFINITY, 1, INFINITY, 1),
          Vectors.constant(N, -INFINITY),
          Vectors.constant(N, 1e9));
    }

    @Override
    boolean hasProjection() {
      return false;
    }

    @Override
    double violation(double[] x) {
      double[] y = CommonOps_DDRM.mult(m, new DMatrixRMaj(x), null).data;
      return Math.max(Math.abs(Arrays.stream(y).sum() - 1), -Arrays.stream(y).min().orElseThrow());
    }

    @Override
    double leastValue(double[] c) {
      DMatrixRMaj prices = new DMatrixRMaj(N, 1);
      CommonOps_DDRM.solve(CommonOps_DDRM.transpose(m, null), new DMatrixRMaj(c), prices);
      return CommonOps_DDRM.elementMin(prices);
    }

    @Test
    void tellsVerticesApartThatDifferInTheNinthDigit() {
      List<double[]> directions = new ArrayList<>();
      for (int k = 0; k < 30; k++) {
        double[] prices = Vectors.plus(of(1, 1, 1, 1, 1, 2, 3, 4), 1e-8, gaussian(N));
        directions.add(CommonOps_DDRM.multTransA(m, new DMatrixRMaj(prices), null).data);
      }
      assertAnswers(directions, 1);
    }
  }

  /** The corners of a cube, with repeats and a point inside. */
  @Nested
  class HullOfACube extends SetContract {
    @Override
    ConvexSet set() {
      DMatrixRMaj points = new DMatrixRMaj(21, 4);
      for (int k = 0; k < 80; k++) {
        points.set(k / 4 + 1, k % 4, (((k / 4) >> (k % 4)) & 1) == 0 ? -1 : 1);
      }
      return Sets.hull(points);
    }

    @Override
    boolean hasProjection() {
      return false;
    }

    @Override
    double violation(double[] x) {
      return Vectors.maxAbs(x) - 1;
    }

    @Override
    double leastValue(double[] c) {
      return -Arrays.stream(c).map(Math::abs).sum();
    }
  }

  @Test
  void anUnboundedPolytopeAnswersWhereItCan() {
    ConvexSet set =
        Sets.polytope(
            new DMatrixRMaj(new double[][] {{1, 2}}),
            of(2),
            of(INFINITY),
            of(0, 0),
            of(INFINITY, INFINITY));
    assertThat(minimize(set, 1, 1).point()).containsExactly(of(0, 1), within(1e-12));
    for (double slope : of(-1, -1e-9)) {
      assertThatThrownBy(() -> minimize(set, 1, slope))
          .isInstanceOf(UnboundedDirectionException.class)
          .hasMessageContainingAll("unbounded", "lower", "upper");
    }
  }

  @Test
  void anEmptyPolytopeIsNeverCalledUnbounded() {
    ConvexSet set =
        Sets.polytope(
            new DMatrixRMaj(new double[][] {{1, -1}, {1, -1}}),
            of(1, -INFINITY),
            of(INFINITY, 0),
            of(0, 0),
            of(INFINITY, INFINITY));
    assertThatThrownBy(() -> minimize(set, -1, -1)).hasMessageContaining("empty");
    assertThatThrownBy(set::center).hasMessageContaining("empty");
  }

  @Test
  void aPolytopeMayBeOnePoint() {
    ConvexSet set =
        Sets.polytope(
            new DMatrixRMaj(new double[][] {{2, 0}, {-1, 4}}),
            of(-INFINITY, 3),
            of(0, 3),
            of(0, 0),
            of(INFINITY, INFINITY));
    assertThat(minimize(set, -1, -1).point()).containsExactly(0, 0.75);
  }

  /** Each c is minus a positive mix of the rows, so the apex is the only minimiser. */
  @Test
  void findsTheApexOfACone() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      DMatrixRMaj a = DMatrixRMaj.wrap(40, 10, SetContract.gaussian(random, 400));
      double[] c = DataMatrix.wrap(a).transposeTimes(random.doubles(40, -1, 0).toArray());
      double[] lower = random.doubles(10, -2, -1).toArray();
      ConvexSet cone =
          Sets.polytope(
              a, Vectors.constant(40, -INFINITY), new double[40], lower, Vectors.constant(10, 1));
      assertThat(minimize(cone, c).point()).containsExactly(new double[10], within(1e-12));
    }
  }

  @Test
  void unitsDoNotMatter() {
    for (double unit : of(1e-12, 1e12)) {
      // x + y ≤ 4 and x + 3y ≤ 6, with y and the second row in other units.
      DMatrixRMaj a = new DMatrixRMaj(new double[][] {{1, 1 / unit}, {unit, 3}});
      ConvexSet set =
          Sets.polytope(
              a, of(-INFINITY, -INFINITY), of(4, 6 * unit), of(0, 0), of(INFINITY, INFINITY));
      Vertex vertex = minimize(set, -1, -2 / unit);
      assertThat(vertex.point()[0]).isCloseTo(3, within(1e-12));
      assertThat(vertex.point()[1] / unit).isCloseTo(1, within(1e-12));
      assertThat(vertex.error()).isLessThan(1e-12);
    }
  }

  @Test
  void farBoundsCostNoAccuracyAndStillHold() {
    ConvexSet set =
        Sets.polytope(
            new DMatrixRMaj(new double[][] {{0.3, 0.7}, {0.7, 0.3}}),
            of(0.1, 0.1),
            of(INFINITY, INFINITY),
            of(-1e9, -1e9),
            of(1e9, 1e9));
    assertThat(minimize(set, 1, 1).point()).containsExactly(of(0.1, 0.1), within(1e-14));
    assertThat(minimize(set, -1, -1).point()).containsExactly(1e9, 1e9);
  }

  /** The two rows' sum is the cost, so the least value is −2 on a face of many dimensions. */
  @Test
  void answersDirectionsThatAreAlmostNormalToALargeFace() {
    Random random = new Random(5);
    int n = 120;
    DMatrixRMaj a = DMatrixRMaj.wrap(40, n, SetContract.gaussian(random, 40 * n));
    ConvexSet set =
        Sets.polytope(
            a,
            Vectors.constant(40, -INFINITY),
            Vectors.constant(40, 1),
            Vectors.constant(n, -5),
            Vectors.constant(n, 5));
    double[] normal = IntStream.range(0, n).mapToDouble(j -> -a.get(0, j) - a.get(1, j)).toArray();
    for (double tilt : of(0, 1e-11, 1e-9, 1e-7)) {
      Vertex vertex = minimize(set, Vectors.plus(normal, tilt, SetContract.gaussian(random, n)));
      assertThat(set.contains(vertex.point())).isTrue();
      assertThat(Vectors.dot(normal, vertex.point())).isCloseTo(-2, within(1e-9));
      assertThat(vertex.error()).isLessThan(1e-7);
    }
  }
}
