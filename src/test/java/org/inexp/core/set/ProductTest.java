package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.ConvexSet;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ProductTest {
  abstract static class ProductContract extends SetContract {
    abstract SetContract first();

    abstract SetContract second();

    @Override
    ConvexSet set() {
      return Sets.product(List.of(first().set(), second().set()));
    }

    @Override
    double violation(double[] x) {
      return Math.max(first().violation(head(x)), second().violation(tail(x)));
    }

    @Override
    double leastValue(double[] c) {
      return first().leastValue(head(c)) + second().leastValue(tail(c));
    }

    private double[] head(double[] x) {
      return Arrays.copyOf(x, first().set().dimension());
    }

    private double[] tail(double[] x) {
      return Arrays.copyOfRange(x, first().set().dimension(), x.length);
    }
  }

  @Nested
  class SimplexAndBall extends ProductContract {
    @Override
    SetContract first() {
      return new SimpleSetsTest().new ScaledSimplex();
    }

    @Override
    SetContract second() {
      return new SimpleSetsTest().new TwoBall();
    }
  }

  @Nested
  class BallAndPolytope extends SimplexAndBall {
    @Override
    SetContract first() {
      return new PolytopeTest().new RotatedSimplex();
    }

    @Override
    boolean hasProjection() {
      return false;
    }
  }

  @Nested
  class PolytopeAndCone extends ProductContract {
    @Override
    SetContract first() {
      return new PolytopeTest().new RotatedSimplex();
    }

    @Override
    SetContract second() {
      return new SimpleSetsTest().new Cone();
    }

    @Override
    boolean hasOracle() {
      return false;
    }
  }

  @Nested
  class CurvedBallAndCone extends PolytopeAndCone {
    @Override
    SetContract first() {
      return new SimpleSetsTest().new ThreeBall();
    }
  }

  @Test
  void addsUpErrorsAndNeverPassesAZeroVector() {
    ConvexSet rough =
        ConvexSet.of(
            1,
            c -> {
              assertThat(Vectors.maxAbs(c)).isPositive();
              return new Vertex(new double[] {-Math.signum(c[0])}, 0.25);
            });
    Vertex vertex =
        Sets.product(List.of(rough, rough, rough))
            .linearOracle()
            .orElseThrow()
            .minimize(new double[] {1, 0, -1});
    assertThat(vertex.error()).isEqualTo(0.5);
  }

  @Test
  void leavesAFreeBlockAlone() {
    ConvexSet set = Sets.product(List.of(ConvexSet.wholeSpace(1), Sets.simplex(2, 1)));
    assertThat(set.linearOracle()).isEmpty();
    assertThat(set.projection().orElseThrow().project(new double[] {-7, 3, 3}))
        .containsExactly(-7, 0.5, 0.5);
  }
}
