package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.paper.PaperInstance;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private record Inequality(ToDoubleFunction<double[]> g, UnaryOperator<double[]> slope)
      implements SmoothConstraint {
    @Override
    public double value(double[] x) {
      return g.applyAsDouble(x);
    }

    @Override
    public double[] gradient(double[] x) {
      return slope.apply(x);
    }
  }

  /** Σ f(xⱼ) ≤ limit. */
  static SmoothConstraint sum(DoubleUnaryOperator f, DoubleUnaryOperator slope, double limit) {
    return new Inequality(
        x -> Arrays.stream(x).map(f).sum() - limit, x -> Arrays.stream(x).map(slope).toArray());
  }

  static SmoothConstraint ellipsoid(DMatrixRMaj q, double[] center) {
    UnaryOperator<double[]> half =
        x -> CommonOps_DDRM.mult(q, new DMatrixRMaj(Vectors.difference(x, center)), null).data;
    return new Inequality(
        x -> Vectors.dotDifference(half.apply(x), x, center) - 1,
        x -> Vectors.scaled(2, half.apply(x)));
  }

  static SmoothConstraint ball(double center, double radius) {
    return sum(e -> (e - center) * (e - center), e -> 2 * (e - center), radius * radius);
  }

  static ConvexSet within(double lower, double upper, int n, SmoothConstraint... inequalities) {
    return withEquations(new DMatrixRMaj(0, n), new double[0], lower, upper, inequalities);
  }

  static ConvexSet withEquations(
      DMatrixRMaj aeq, double[] beq, double lower, double upper, SmoothConstraint... inequalities) {
    int n = aeq.numCols;
    return Sets.constrained(
        List.of(inequalities), aeq, beq, Vectors.constant(n, lower), Vectors.constant(n, upper));
  }

  /** Checks that the answer is feasible, and that its error holds the least value tightly. */
  private static void assertLeast(ConvexSet set, double[] c, double least, double accuracy) {
    Vertex vertex = set.linearOracle().orElseThrow().minimize(c);
    assertThat(set.contains(vertex.point())).isTrue();
    assertThat(vertex.error()).isLessThan(accuracy);
    assertThat(Vectors.dot(c, vertex.point()) - least)
        .isBetween(-accuracy / 100, vertex.error() + accuracy / 100);
  }

  /** A ball of radius 2 about (3, …, 3), cut through its centre by a plane that is given twice. */
  @Nested
  class SliceOfABall extends SetContract {
    @Override
    ConvexSet set() {
      DMatrixRMaj aeq = new DMatrixRMaj(new double[][] {{1, 1, 1, 1}, {2, 2, 2, 2}});
      return withEquations(aeq, new double[] {12, 24}, -INFINITY, 1e9, ball(3, 2), ball(0, 50));
    }

    @Override
    boolean hasProjection() {
      return false;
    }

    @Override
    double violation(double[] x) {
      return Math.max(ball(3, 2).value(x), Math.abs(Arrays.stream(x).sum() - 12));
    }

    @Override
    double leastValue(double[] c) {
      double sum = Arrays.stream(c).sum();
      return 3 * sum - 2 * Vectors.distance(c, Vectors.constant(4, sum / 4));
    }
  }

  /** Σx⁴ ≤ 1 has no curvature along the axes. */
  @Nested
  class FourBall extends SetContract {
    @Override
    ConvexSet set() {
      return within(-INFINITY, INFINITY, 5, sum(e -> e * e * e * e, e -> 4 * e * e * e, 1));
    }

    @Override
    boolean hasProjection() {
      return false;
    }

    @Override
    double violation(double[] x) {
      return SimpleSetsTest.norm(4, x) - 1;
    }

    @Override
    double leastValue(double[] c) {
      return -SimpleSetsTest.norm(4.0 / 3, c);
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 2e-3, 1e-9", "40, 2e-3, 1e-8", "10, 1e-6, 5e-7"})
  void agreesWithTheDirectOracleOnThePapersSet(int n, double smallest, double accuracy) {
    PaperInstance instance = PaperInstance.generate(n, 4, smallest);
    ConvexSet general = within(0, INFINITY, n, ellipsoid(instance.q(), instance.center()));
    LinearOracle direct = instance.problem().set().linearOracle().orElseThrow();
    Random random = new Random(1);
    for (int k = 0; k < 8; k++) {
      double[] c = k == 0 ? Vectors.constant(n, 1) : SetContract.gaussian(random, n);
      Vertex expected = direct.minimize(c);
      Vertex found = general.linearOracle().orElseThrow().minimize(c);
      double size = Vectors.norm(c) * instance.optimum();
      assertThat(general.contains(found.point())).isTrue();
      assertThat(found.error()).isLessThan(accuracy * size);
      assertThat(Vectors.dotDifference(c, found.point(), expected.point()))
          .isBetween(-expected.error() - 1e-14 * size, found.error() + 1e-14 * size);
    }
  }

  /** The Gibbs distribution minimises cᵀx among those of at least its entropy. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 2, 5})
  void copesWithAnEntropyThatIsUndefinedOutsideTheBounds(double coldness) {
    double[] c = {0, 0.5, 1, 2, 3};
    double[] gibbs = Arrays.stream(c).map(e -> Math.exp(-coldness * e)).toArray();
    gibbs = Vectors.scaled(1 / Arrays.stream(gibbs).sum(), gibbs);
    double limit = Arrays.stream(gibbs).map(e -> e * Math.log(e)).sum();
    SmoothConstraint entropy =
        sum(
            e -> {
              assertThat(e).isPositive();
              return e * Math.log(e);
            },
            e -> 1 + Math.log(e),
            limit);
    DMatrixRMaj ones = DMatrixRMaj.wrap(1, 5, Vectors.constant(5, 1));
    ConvexSet set = withEquations(ones, new double[] {1}, 0, INFINITY, entropy);
    assertLeast(set, c, Vectors.dot(c, gibbs), 1e-9);
  }

  @Test
  void findsASmallSetFarFromTheOrigin() {
    SmoothConstraint steep =
        sum(e -> Math.cosh(e - 200), e -> Math.sinh(e - 200), 2 * Math.cosh(1));
    assertLeast(within(-INFINITY, INFINITY, 2, steep), new double[] {1, 1}, 398, 1e-9);
    assertLeast(within(0, 1e9, 1, ball(1e6, 1e-2)), new double[] {1}, 1e6 - 1e-2, 1e-7);
  }

  @Test
  void findsWhereALogarithmIsDefined() {
    SmoothConstraint product = sum(e -> -Math.log(e - 5), e -> -1 / (e - 5), 0);
    assertLeast(within(-INFINITY, 100, 3, product), new double[] {1, 2, 4}, 35 + 6, 1e-8);
  }

  @Test
  void copesWithANormsKinkAtTheCentre() {
    SmoothConstraint norm =
        new Inequality(x -> Vectors.norm(x) - 2, x -> Vectors.scaled(1 / Vectors.norm(x), x));
    ConvexSet set = within(-INFINITY, INFINITY, 3, norm);
    assertLeast(set, new double[] {1, 2, -2}, -6, 1e-9);
    assertLeast(set, new double[] {1, -1, 0}, -2 * Math.sqrt(2), 1e-9);
  }

  @Test
  void copesWithVariablesInVeryDifferentUnits() {
    SmoothConstraint flat = ellipsoid(CommonOps_DDRM.diag(1e12, 1e-12), new double[2]);
    assertLeast(within(-INFINITY, INFINITY, 2, flat), new double[] {3e6, 4e-6}, -5, 1e-9);
  }

  @Test
  void copesWithAWholeFaceOfMinimisers() {
    ConvexSet set = within(0, INFINITY, 4, sum(e -> e, e -> 1, 1));
    assertLeast(set, new double[] {-1, -1, -1, 0}, -1, 1e-9);
    assertLeast(set, new double[] {-1, -1 - 1e-8, -1, 0}, -1 - 1e-8, 1e-9);
  }

  @Test
  void holdsVariablesThatTheLinearPartFixes() {
    DMatrixRMaj aeq = new DMatrixRMaj(new double[][] {{1, 1, 0, 0}, {0, 0, 1, 0}});
    ConvexSet set = withEquations(aeq, new double[] {0, 3}, 0, INFINITY, ball(0, 5));
    assertLeast(set, new double[] {-1, -1, -1, -1}, -7, 1e-9);
    assertLeast(within(1, 1, 2, ball(0, 5)), new double[] {1, 1}, 2, 1e-12);
  }

  @Test
  void keepsSmallVariablesFreeBesideAHugeOne() {
    DMatrixRMaj aeq = new DMatrixRMaj(new double[][] {{1, 1, 0}, {0, 0, 1}});
    SmoothConstraint idle = new Inequality(x -> x[0] - 1, x -> new double[] {1, 0, 0});
    for (double huge : new double[] {1e9, 1e12}) {
      ConvexSet set = withEquations(aeq, new double[] {1e-3, huge}, 0, INFINITY, idle);
      assertLeast(set, new double[] {-1000, 0, 0}, -1, 1e-9);
      assertLeast(set, new double[] {0, -1000, 0}, -1, 1e-9);
    }
  }

  @Test
  void meetsAnEquationBetweenVeryDifferentUnits() {
    DMatrixRMaj aeq = new DMatrixRMaj(new double[][] {{1, 1e-8, 1e8}});
    SmoothConstraint idle = new Inequality(x -> x[0] - 10, x -> new double[] {1, 0, 0});
    ConvexSet set = withEquations(aeq, new double[] {1}, 0, INFINITY, idle);
    assertLeast(set, new double[] {-1, -2e-8, 0}, -2, 1e-9);
    assertLeast(set, new double[] {-1, 0, -3e8}, -3, 1e-9);
  }

  /** Two unit discs whose centres are almost 2 apart. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6, 1e-10})
  void copesWithAThinLens(double depth) {
    double apart = 1 - depth;
    DMatrixRMaj round = CommonOps_DDRM.identity(2);
    SmoothConstraint left = ellipsoid(round, new double[] {-apart, 0});
    ConvexSet lens = within(-1, 1, 2, left, ellipsoid(round, new double[] {apart, 0}));
    assertLeast(lens, new double[] {0, 1}, -Math.sqrt((1 - apart) * (1 + apart)), 1e-9);
    assertLeast(lens, new double[] {1, 0}, apart - 1, 1e-9);
  }

  @Test
  void saysWhenTheSetIsEmpty() {
    assertThatThrownBy(within(-INFINITY, INFINITY, 2, ball(0, 1), ball(3, 1))::center)
        .hasMessageContaining("the set seems empty");
    assertThatThrownBy(within(2, 3, 2, ball(0, 1))::center)
        .hasMessageContaining("the set seems empty");
    assertThatThrownBy(within(2, 2, 2, ball(0, 1))::center)
        .hasMessageContaining("the set seems empty");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.99, 1.5})
  void provesNothingFromAWrongGradient(double factor) {
    SmoothConstraint disc =
        new Inequality(x -> Vectors.dot(x, x) - 1, x -> new double[] {2 * x[0], 2 * factor * x[1]});
    LinearOracle oracle = within(-2, 2, 2, ball(0, 5), disc).linearOracle().orElseThrow();
    assertThatThrownBy(() -> oracle.minimize(new double[] {1, 1}))
        .hasMessageContainingAll("inequalities[1].gradient does not match", "At x = ");
  }

  @Test
  void provesNothingOverASetWithAHole() {
    SmoothConstraint outside = sum(e -> -(e + 1) * (e + 1), e -> -2 * (e + 1), -1);
    LinearOracle oracle = within(-1, 1, 2, outside).linearOracle().orElseThrow();
    assertThatThrownBy(() -> oracle.minimize(new double[] {1, 1}))
        .hasMessageContaining("inequalities[0].value is not convex");
  }

  @Test
  void saysWhenTheSetIsFlat() {
    assertThatThrownBy(within(-1, 1, 2, ball(0, 0))::center).hasMessageContainingAll("flat", "Aeq");
  }

  @Test
  void saysWhenTheSetIsUnbounded() {
    SmoothConstraint[] open = {
      sum(e -> Math.exp(-e), e -> -Math.exp(-e), 1),
      sum(e -> e, e -> 1, 1),
      new Inequality(x -> x[0] * x[0] - 1, x -> new double[] {2 * x[0], 0})
    };
    for (SmoothConstraint inequality : open) {
      LinearOracle oracle = within(-INFINITY, INFINITY, 2, inequality).linearOracle().orElseThrow();
      assertThatThrownBy(() -> oracle.minimize(new double[] {1, -1}))
          .hasMessageContainingAll("unbounded", "bundle method");
    }
  }
}
