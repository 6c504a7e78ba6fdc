package org.inexp.core.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Warm-started solves against ojAlgo, with repeated and dependent cuts, vertices and rows. Its QP
 * solver cycles on these, so it gets the LP that has the quadratic term linearised at our answer.
 * That LP's optimum is a lower limit of the QP's, and the two meet only at the solution.
 */
class ProximalQpTest {
  private static final double OJALGO_ACCURACY = 1e-8;

  private final List<Cut> cuts = new ArrayList<>();
  private final List<double[]> slopes = new ArrayList<>();

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  /** Returns a copy of an earlier vector, the middle of two, or a new one of small integers. */
  private static double[] next(List<double[]> earlier, int n, Random random) {
    int kind = earlier.isEmpty() ? 3 : random.nextInt(5);
    if (kind > 1) {
      return random.ints(n, -3, 4).asDoubleStream().toArray();
    }
    double[] one = earlier.get(random.nextInt(earlier.size()));
    return Vectors.between(one, earlier.get(random.nextInt(earlier.size())), kind / 2.0);
  }

  private void addCut(ProximalQp qp, double[] slope, double error) {
    slopes.add(slope);
    cuts.add(Cut.of(slope, error));
    qp.add(cuts.get(cuts.size() - 1));
  }

  private double valueAt(double[] step, double t) {
    return cuts.stream().mapToDouble(cut -> cut.at(step)).max().orElseThrow()
        + Vectors.dot(step, step) / (2 * t);
  }

  /** Returns the LP over a cube. The step is its first n variables. */
  private ExpressionsBasedModel linearised(double[] step, double t, double radius) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (double entry : step) {
      model.addVariable().lower(-radius).upper(radius).weight(entry / t);
    }
    Variable level = model.addVariable().lower(-1e4).weight(1);
    for (int k = 0; k < cuts.size(); k++) {
      row(model, slopes.get(k)).set(level, -1).upper(cuts.get(k).error());
    }
    return model;
  }

  private static Expression row(ExpressionsBasedModel model, double[] coefficients) {
    Expression row = model.addExpression();
    for (int i = 0; i < coefficients.length; i++) {
      row.set(i, coefficients[i]);
    }
    return row;
  }

  private void assertSolves(ProximalQp qp, double t, ExpressionsBasedModel model) {
    Optimisation.Result expected = model.minimise();
    assertThat(expected.getState().isOptimal()).isTrue();
    double lowerLimit = expected.getValue() - Vectors.dot(qp.point(), qp.point()) / (2 * t);
    assertThat(valueAt(qp.point(), t)).isCloseTo(lowerLimit, within(OJALGO_ACCURACY));
    assertThat(cuts).allMatch(cut -> cut.weight() >= 0);
    assertThat(cuts.stream().mapToDouble(Cut::weight).sum()).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void overHalfspaces(long seed) {
    Random random = new Random(seed * 31);
    int n = 1 + random.nextInt(6);
    HalfspaceQp qp = new HalfspaceQp(new double[n]);
    List<double[]> normals = new ArrayList<>();
    for (int round = 0; round < 12; round++) {
      addCut(qp, next(slopes, n, random), random.nextInt(3));
      double[] normal = next(normals, n, random);
      if (seed % 3 > 0 && Vectors.norm(normal) > 0) {
        normals.add(normal);
        qp.addHalfspace(
            normal, Vectors.scaled(1 / Vectors.dot(normal, normal), normal), Capacity.DEFAULT);
      }
      double t = Math.pow(10, random.nextInt(3) - 1);
      qp.solve(t);
      ExpressionsBasedModel model = linearised(qp.point(), t, 100);
      normals.forEach(each -> row(model, each).upper(1));

      assertSolves(qp, t, model);
      assertThat(normals).allMatch(each -> Vectors.dot(each, qp.point()) <= 1 + 1e-12);
    }
  }

  /** Sides may be missing, pass through the centre, or coincide. */
  @ParameterizedTest
  @MethodSource("seeds")
  void overABox(long seed) {
    Random random = new Random(seed * 41);
    int n = 1 + random.nextInt(12);
    double[] reaches = {0, 0.25, 1, Double.POSITIVE_INFINITY};
    double[] lower = random.ints(n, 0, 4).mapToDouble(i -> -reaches[i]).toArray();
    double[] upper = random.ints(n, 0, 4).mapToDouble(i -> reaches[i]).toArray();
    BoxQp qp = new BoxQp(new double[n], lower, upper);
    for (int round = 0; round < 20; round++) {
      addCut(qp, next(slopes, n, random), random.nextInt(3));
      double t = Math.pow(10, random.nextInt(3) - 1);
      qp.solve(t);
      ExpressionsBasedModel model = linearised(qp.point(), t, 100);
      for (int j = 0; j < n; j++) {
        model.getVariable(j).lower(Math.max(lower[j], -100)).upper(Math.min(upper[j], 100));
        assertThat(qp.point()[j]).isBetween(lower[j] - 1e-12, upper[j] + 1e-12);
      }

      assertSolves(qp, t, model);
    }
  }

  @Test
  void aLongSolveOverABoxCanBeStopped() {
    AtomicInteger checks = new AtomicInteger();
    Checkpoint.Limit cancelAtTheTenth =
        new Checkpoint.Limit() {
          @Override
          public void enforce() {
            if (checks.incrementAndGet() == 10) {
              throw new CancellationException();
            }
          }

          @Override
          public double secondsLeft() {
            return Double.POSITIVE_INFINITY;
          }
        };
    BoxQp qp = new BoxQp(new double[50], Vectors.constant(50, -1), Vectors.constant(50, 1));
    addCut(qp, Vectors.constant(50, 2), 0);

    assertThatThrownBy(() -> Checkpoint.under(cancelAtTheTenth, () -> qp.solve(1)))
        .isInstanceOf(CancellationException.class);
  }

  /** The cube's corners go to the hull; ojAlgo sees the same set as bounds. */
  @ParameterizedTest
  @MethodSource("seeds")
  void overAHull(long seed) {
    Random random = new Random(seed * 37);
    int n = 1 + random.nextInt(5);
    HullQp qp = new HullQp(new double[n], Vectors.constant(n, 1), Capacity.DEFAULT);
    List<double[]> points = new ArrayList<>();
    for (int corner = 0; corner < 1 << n; corner++) {
      double[] point = new double[n];
      for (int i = 0; i < n; i++) {
        point[i] = (corner >> i & 1) == 0 ? -1 : 1;
      }
      points.add(point);
      qp.addVertex(point);
      qp.addVertex(Vectors.between(point, points.get(random.nextInt(points.size())), 0.5));
    }
    for (int round = 0; round < 12; round++) {
      addCut(qp, next(slopes, n, random), random.nextInt(3));
      double t = Math.pow(10, random.nextInt(3) - 1);
      qp.solve(t);

      assertSolves(qp, t, linearised(qp.point(), t, 1));
      assertThat(Vectors.maxAbs(qp.point())).isLessThanOrEqualTo(1);
    }
  }

  /** Rock, paper, scissors: whatever t is, the solution is the uniform strategy. */
  @Test
  void aHugeStepLosesNoDigits() {
    double[] center = {0.5, 0.3, 0.2};
    HullQp qp = new HullQp(center, new double[] {1, 0, 0}, Capacity.DEFAULT);
    qp.addVertex(new double[] {0, 1, 0});
    qp.addVertex(new double[] {0, 0, 1});
    for (double[] payoff : new double[][] {{0, 1, -1}, {-1, 0, 1}, {1, -1, 0}}) {
      addCut(qp, payoff, -Vectors.dot(payoff, center));
    }
    for (double t = 10; t < 1e13; t *= 1000) {
      qp.solve(t);
      assertThat(qp.point()).containsExactly(Vectors.constant(3, 1 / 3.0), within(1e-14));
    }
  }

  @Test
  void aMergedCutKeepsTheSolution() {
    Random random = new Random(1);
    HalfspaceQp qp = new HalfspaceQp(new double[8]);
    for (int k = 0; k < 6; k++) {
      addCut(qp, random.doubles(8, -1, 1).toArray(), 0.01 * k);
    }
    qp.solve(5);
    double[] before = qp.point();
    List<Cut> weighted = cuts.stream().filter(cut -> cut.weight() > 0).limit(3).toList();
    double total = weighted.stream().mapToDouble(Cut::weight).sum();
    double[] slope = new double[8];
    weighted.forEach(cut -> cut.addSlopeTo(slope, cut.weight() / total));
    double error = weighted.stream().mapToDouble(cut -> cut.weight() / total * cut.error()).sum();

    qp.merge(weighted, Cut.of(slope, error));
    qp.solve(5);

    assertThat(weighted).hasSize(3);
    assertThat(qp.point()).containsExactly(before, within(1e-12));
  }

  @Test
  void projectsOntoASimplexByItsVertices() {
    double[] u = {1, 0, 0, 0};
    HullProjection hull =
        new HullProjection(u, new double[] {0.9, 0.5, -1, 0.2}, u, Capacity.DEFAULT);
    for (int i = 1; i < 4; i++) {
      double[] vertex = new double[4];
      vertex[i] = 1;
      hull.extend(vertex);
    }
    // The projection lowers every entry by one threshold, here 0.2 and then 0.1, and clips at 0.
    assertThat(hull.project(u, new double[] {0.9, 0.5, -1, 0.2}))
        .containsExactly(new double[] {0.7, 0.3, 0, 0}, within(1e-14));
    assertThat(hull.project(u, new double[] {0, 0.3, 0.4, 0.6}))
        .containsExactly(new double[] {0, 0.2, 0.3, 0.5}, within(1e-14));
    assertThat(Arrays.stream(hull.project(u, u)).sum()).isCloseTo(1, within(1e-14));
  }
}
