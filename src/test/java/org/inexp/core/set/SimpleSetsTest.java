package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SimpleSetsTest {
  static double norm(double p, double[] v) {
    double top = Arrays.stream(v).map(Math::abs).max().orElse(0);
    return Double.isInfinite(p) || top == 0
        ? top
        : top * Math.pow(Arrays.stream(v).map(e -> Math.pow(Math.abs(e) / top, p)).sum(), 1 / p);
  }

  @Nested
  class BoundedBox extends SetContract {
    final double[] lower = {-1, 0, 2, -3};
    final double[] upper = {1, 0.3, 2, -1};

    @Override
    ConvexSet set() {
      return Sets.box(lower, upper);
    }

    @Override
    double violation(double[] x) {
      return IntStream.range(0, 4)
          .mapToDouble(i -> Math.max(lower[i] - x[i], x[i] - upper[i]))
          .max()
          .orElseThrow();
    }

    @Override
    double leastValue(double[] c) {
      return IntStream.range(0, 4)
          .mapToDouble(
              i -> Math.min(c[i] * Math.max(-1e3, lower[i]), c[i] * Math.min(1e3, upper[i])))
          .sum();
    }
  }

  @Nested
  class OpenBox extends BoundedBox {
    OpenBox() {
      lower[0] = -INFINITY;
      upper[1] = INFINITY;
    }

    @Override
    boolean hasOracle() {
      return false;
    }
  }

  @Nested
  class ScaledSimplex extends SetContract {
    @Override
    ConvexSet set() {
      return Sets.simplex(40, 2.5);
    }

    @Override
    double violation(double[] x) {
      return Arrays.stream(x).anyMatch(e -> e < 0) ? 1 : Math.abs(Arrays.stream(x).sum() - 2.5);
    }

    @Override
    double leastValue(double[] c) {
      return 2.5 * Arrays.stream(c).min().orElseThrow();
    }
  }

  /** Hölder's inequality gives the least value. */
  abstract static class BallContract extends SetContract {
    private final double[] center = {0.5, -1, 0, 2, 0.1};
    private final double p;
    private final double q;

    BallContract(double p, double q) {
      this.p = p;
      this.q = q;
    }

    @Override
    ConvexSet set() {
      return Sets.ball(p, 1.5, center);
    }

    @Override
    boolean hasProjection() {
      return p == 1 || p == 2 || p == INFINITY;
    }

    @Override
    double violation(double[] x) {
      return norm(p, Vectors.difference(x, center)) - 1.5;
    }

    @Override
    double leastValue(double[] c) {
      return Vectors.dot(c, center) - 1.5 * norm(q, c);
    }
  }

  @Nested
  class OneBall extends BallContract {
    OneBall() {
      super(1, INFINITY);
    }
  }

  @Nested
  class AlmostOneBall extends BallContract {
    AlmostOneBall() {
      super(1.001, 1001);
    }
  }

  @Nested
  class TwoBall extends BallContract {
    TwoBall() {
      super(2, 2);
    }
  }

  @Nested
  class ThreeBall extends BallContract {
    ThreeBall() {
      super(3, 1.5);
    }
  }

  @Nested
  class MaxBall extends BallContract {
    MaxBall() {
      super(INFINITY, 1);
    }
  }

  @Nested
  class Cone extends SetContract {
    @Override
    ConvexSet set() {
      return Sets.secondOrderCone(4);
    }

    @Override
    boolean hasOracle() {
      return false;
    }

    @Override
    double violation(double[] x) {
      return norm(2, Arrays.copyOfRange(x, 1, 4)) - x[0];
    }

    /** Over the cone up to the height 1000; the cone is its own dual. */
    @Override
    double leastValue(double[] c) {
      return Math.min(0, -1e3 * violation(c));
    }
  }

  @Nested
  class SparsePolytope extends SetContract {
    @Override
    ConvexSet set() {
      return Sets.kSparse(50, 7, 0.8);
    }

    @Override
    double violation(double[] x) {
      return Math.max(norm(1, x) - 7 * 0.8, norm(INFINITY, x) - 0.8);
    }

    @Override
    double leastValue(double[] c) {
      return 0.8 * Arrays.stream(c).map(e -> -Math.abs(e)).sorted().limit(7).sum();
    }
  }

  @Test
  void aBoxWithoutSidesIsTheWholeSpace() {
    ConvexSet set =
        Sets.box(new double[] {Double.NEGATIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY});
    assertThat(set.linearOracle()).isEmpty();
    assertThat(set.projection()).isEmpty();
  }

  @Test
  void aHugeOffsetCostsTheSimplexProjectionNoAccuracy() {
    double[] v = {1e15 + 0.5, 1e15, 0};
    assertThat(Sets.simplex(3, 1).projection().orElseThrow().project(v))
        .containsExactly(new double[] {0.75, 0.25, 0}, within(1e-15));
  }

  @Test
  void aRadiusOfZeroLeavesOnePoint() {
    double[] v = {3, -1, 2, 0.5};
    ConvexSet[] sets = {
      Sets.simplex(4, 0),
      Sets.ball(1, 0, new double[4]),
      Sets.ball(2, 0, new double[4]),
      Sets.kSparse(4, 2, 0),
      Sets.nuclearBall(2, 2, 0)
    };
    for (ConvexSet set : sets) {
      assertThat(Vectors.norm(set.projection().orElseThrow().project(v))).isZero();
      assertThat(Vectors.norm(set.linearOracle().orElseThrow().minimize(v).point())).isZero();
    }
  }

  @Test
  void aLargeKMakesABox() {
    assertThat(Sets.kSparse(2, 5, 1).projection().orElseThrow().project(new double[] {3, -0.5}))
        .containsExactly(1, -0.5);
  }
}
