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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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
 * Warm-started solves against ojAlgo, with groups of cuts, constraint rows, and repeats and
 * dependences in them. Its QP solver cycles on these, so it gets the LP that has the quadratic term
 * linearised at our answer. That LP's optimum is a lower limit of the QP's, and the two meet only
 * at the solution.
 */
class ProximalQpTest {
  private static final double OJALGO_ACCURACY = 1e-8;

  private final List<CutRow> cuts = new ArrayList<>();
  private final List<double[]> slopes = new ArrayList<>();
  private final List<double[]> normals = new ArrayList<>();
  private int groups = 1;

  static LongStream seeds() {
    return LongStream.range(0, 90);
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
    cuts.add(new CutRow(cuts.size() % groups, slope, error));
    qp.add(cuts.get(cuts.size() - 1));
  }

  /** Adds a cut, and more if some group has none yet. */
  private void addCuts(ProximalQp qp, int n, Random random) {
    do {
      addCut(qp, next(slopes, n, random), random.nextInt(3));
    } while (cuts.size() < groups);
  }

  /** Adds a row ⟨normal, d⟩ ≤ 1. */
  private void addConstraint(ProximalQp qp, int n, Random random) {
    double[] normal = next(normals, n, random);
    if (Vectors.norm(normal) > 0) {
      normals.add(normal);
      qp.add(ConstraintRow.of(normal, 1));
    }
  }

  /** The first 30 seeds have one group; later ones have up to five. */
  private void chooseGroups(long seed) {
    groups = seed < 30 ? 1 : 1 + (int) (seed % 5);
  }

  private Stream<CutRow> group(int group) {
    return cuts.stream().filter(cut -> cut.group == group);
  }

  private double valueAt(double[] step, double t) {
    return IntStream.range(0, groups)
            .mapToDouble(g -> group(g).mapToDouble(cut -> cut.at(step)).max().orElseThrow())
            .sum()
        + Vectors.dot(step, step) / (2 * t);
  }

  /** Returns the LP over a cube. The step is its first n variables. */
  private ExpressionsBasedModel linearised(double[] step, double t, double radius) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (double entry : step) {
      model.addVariable().lower(-radius).upper(radius).weight(entry / t);
    }
    Variable[] levels = new Variable[groups];
    Arrays.setAll(levels, g -> model.addVariable().lower(-1e4).weight(1));
    normals.forEach(normal -> row(model, normal).upper(1));
    for (int k = 0; k < cuts.size(); k++) {
      row(model, slopes.get(k)).set(levels[cuts.get(k).group], -1).upper(cuts.get(k).error());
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
    assertThat(normals).allMatch(each -> Vectors.dot(each, qp.point()) <= 1 + 1e-12);
    Optimisation.Result expected = model.minimise();
    assertThat(expected.getState().isOptimal()).isTrue();
    double lowerLimit = expected.getValue() - Vectors.dot(qp.point(), qp.point()) / (2 * t);
    assertThat(valueAt(qp.point(), t)).isCloseTo(lowerLimit, within(OJALGO_ACCURACY));
    assertThat(cuts).allMatch(cut -> cut.weight() >= 0);
    for (int g = 0; g < groups; g++) {
      assertThat(group(g).mapToDouble(CutRow::weight).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void overHalfspaces(long seed) {
    Random random = new Random(seed * 31);
    int n = 1 + random.nextInt(6);
    chooseGroups(seed);
    PolyhedralQp qp = new PolyhedralQp(new double[n], groups);
    for (int round = 0; round < 12; round++) {
      addCuts(qp, n, random);
      if (seed % 3 > 0) {
        addConstraint(qp, n, random);
      }
      double t = Math.pow(10, random.nextInt(3) - 1);
      qp.solve(t);

      assertSolves(qp, t, linearised(qp.point(), t, 500));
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
    chooseGroups(seed);
    PolyhedralQp qp = new PolyhedralQp(new double[n], groups);
    qp.addBounds(lower, upper);
    for (int round = 0; round < 20; round++) {
      addCuts(qp, n, random);
      if (seed >= 60) {
        addConstraint(qp, n, random);
      }
      double t = Math.pow(10, random.nextInt(3) - 1);
      qp.solve(t);
      ExpressionsBasedModel model = linearised(qp.point(), t, 500);
      for (int j = 0; j < n; j++) {
        model.getVariable(j).lower(Math.max(lower[j], -500)).upper(Math.min(upper[j], 500));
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
    PolyhedralQp qp = new PolyhedralQp(new double[50], 1);
    qp.addBounds(Vectors.constant(50, -1), Vectors.constant(50, 1));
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
    chooseGroups(seed);
    HullQp qp = new HullQp(new double[n], Vectors.constant(n, 1), groups, Capacity.DEFAULT);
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
      addCuts(qp, n, random);
      if (seed >= 60) {
        addConstraint(qp, n, random);
      }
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
    HullQp qp = new HullQp(center, new double[] {1, 0, 0}, 1, Capacity.DEFAULT);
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
    PolyhedralQp qp = new PolyhedralQp(new double[8], 1);
    for (int k = 0; k < 6; k++) {
      addCut(qp, random.doubles(8, -1, 1).toArray(), 0.01 * k);
    }
    qp.solve(5);
    double[] before = qp.point();
    List<CutRow> weighted = cuts.stream().filter(cut -> cut.weight() > 0).limit(3).toList();
    double total = weighted.stream().mapToDouble(CutRow::weight).sum();
    double[] slope = new double[8];
    weighted.forEach(cut -> cut.slope.addTo(slope, cut.weight() / total));
    double error = weighted.stream().mapToDouble(cut -> cut.weight() / total * cut.error()).sum();

    qp.merge(weighted, new CutRow(0, slope, error));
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
