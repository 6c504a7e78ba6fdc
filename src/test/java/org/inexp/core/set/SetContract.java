package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Problem;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.check.ProblemCheck;
import org.inexp.core.objective.Objectives;
import org.junit.jupiter.api.Test;

/** What every set owes the solvers. A subclass describes the set without the code under test. */
abstract class SetContract {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  final Random random = new Random(7);

  abstract ConvexSet set();

  /** Returns by how much x breaks the set's definition: at most 0 inside. */
  abstract double violation(double[] x);

  /** Returns the least cᵀz over the set, or over its part of ordinary size if it is unbounded. */
  abstract double leastValue(double[] c);

  /** Returns how near, as a share of ‖c‖, the reference and the oracle must come. */
  double accuracy() {
    return 1e-10;
  }

  boolean hasOracle() {
    return true;
  }

  boolean hasProjection() {
    return true;
  }

  @Test
  void offersWhatItPromises() {
    assertThat(set().linearOracle().isPresent()).isEqualTo(hasOracle());
    assertThat(set().projection().isPresent()).isEqualTo(hasProjection());
  }

  @Test
  void hasACentreInside() {
    ConvexSet set = set();
    assertFeasible(set, set.center().orElseThrow());
  }

  @Test
  void answersRandomDirections() {
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < 12; k++) {
      directions.add(gaussian(set().dimension()));
    }
    assertAnswers(directions, 1);
  }

  @Test
  void answersTiesAndAxes() {
    int n = set().dimension();
    List<double[]> directions =
        new ArrayList<>(List.of(Vectors.constant(n, 1), Vectors.constant(n, -1)));
    for (int k = 0; k < 8; k++) {
      double[] axis = new double[n];
      axis[k / 2 % n] = k % 2 == 0 ? 1 : -1;
      directions.add(axis);
      directions.add(random.ints(n, -1, 2).asDoubleStream().toArray());
    }
    assertAnswers(directions, 1);
  }

  @Test
  void answersDirectionsOfAnySize() {
    int n = set().dimension();
    assertAnswers(List.of(new double[n]), 1);
    assertAnswers(List.of(gaussian(n), gaussian(n)), 1e-200);
    assertAnswers(List.of(gaussian(n), gaussian(n)), 1e200);
  }

  @Test
  void tellsPointsInsideFromPointsOutside() {
    ConvexSet set = set();
    for (int k = 0; k < 30; k++) {
      double[] x = Vectors.plus(set.center().orElseThrow(), 0.1 * k * k, gaussian(set.dimension()));
      assertThat(set.contains(x)).isEqualTo(violation(x) <= 1e-10);
    }
  }

  @Test
  void passesTheCheck() {
    ConvexSet set = set();
    Problem problem = Problem.minimize(Objectives.norm(1, gaussian(set.dimension())), set);
    assertThat(ProblemCheck.run(problem, 1).faults()).isEmpty();
  }

  /** Tests the oracle and the projection, as far as the set has them, on size·direction. */
  void assertAnswers(List<double[]> directions, double size) {
    ConvexSet set = set();
    LinearOracle oracle = set.linearOracle().orElse(null);
    Projection projection = set.projection().orElse(null);
    for (double[] direction : directions) {
      double[] input = Vectors.scaled(size, direction);
      if (oracle != null) {
        assertMinimises(set, oracle.minimize(input), direction, size);
      }
      if (projection != null) {
        assertNearest(set, input, projection.project(input));
        double[] far = Vectors.scaled(5, input);
        assertNearest(set, far, projection.project(far));
      }
      assertThat(input).as("the argument").isEqualTo(Vectors.scaled(size, direction));
    }
  }

  private void assertMinimises(ConvexSet set, Vertex vertex, double[] c, double size) {
    assertFeasible(set, vertex.point());
    double tolerance = accuracy() * Vectors.norm(c);
    double value = Vectors.dot(c, vertex.point());
    double least = leastValue(c);
    assertThat(value).isCloseTo(least, within(tolerance));
    assertThat(vertex.error() / size).as("the error").isBetween(0.0, tolerance);
    assertThat(value - vertex.error() / size)
        .as("the bound")
        .isLessThanOrEqualTo(least + tolerance / 100);
  }

  /** p is the projection of v exactly when it minimises ⟨p − v, z⟩. */
  void assertNearest(ConvexSet set, double[] v, double[] p) {
    double size = Math.max(1, Vectors.maxAbs(p));
    if (hasOracle() || size < 1e3) {
      assertFeasible(set, p);
      double[] c = Vectors.scaled(1 / Math.max(1, Vectors.norm(v)), Vectors.difference(p, v));
      assertThat(Vectors.dot(c, p)).isLessThanOrEqualTo(leastValue(c) + 100 * accuracy());
    } else {
      assertThat(set.contains(p)).isTrue();
    }
  }

  private void assertFeasible(ConvexSet set, double[] x) {
    assertThat(x).hasSize(set.dimension());
    assertThat(violation(x)).isLessThanOrEqualTo(1e-10);
    assertThat(set.contains(x)).isTrue();
  }

  double[] gaussian(int n) {
    return gaussian(random, n);
  }

  static double[] gaussian(Random source, int n) {
    double[] v = new double[n];
    for (int i = 0; i < n; i++) {
      v[i] = source.nextGaussian();
    }
    return v;
  }
}
