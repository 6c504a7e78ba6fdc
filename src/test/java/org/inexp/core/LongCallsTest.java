package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.inexp.core.set.SmoothConstraint;
import org.junit.jupiter.api.Test;

/** A budget ends a solve inside the catalogue's oracles too, and a known point is returned. */
class LongCallsTest {
  @Test
  void theTimeLimitEndsALinearProgram() {
    double start = 0.01;
    int n = 2000;
    Random random = new Random(1);
    DMatrixSparseTriplet a = new DMatrixSparseTriplet(n, n, 9 * n);
    for (int i = 0; i < n; i++) {
      for (int j : random.ints(0, n).distinct().limit(9).toArray()) {
        a.addItem(i, j, random.nextDouble());
      }
    }
    double[] ones = Vectors.constant(n, 1);
    ConvexSet set =
        Sets.polytope(a, Vectors.constant(n, Double.NEGATIVE_INFINITY), ones, new double[n], ones);
    Objective f = Objectives.linear(random.doubles(n, -1, 0).toArray(), 0);

    Result result =
        Solver.solve(
            Problem.minimize(f, set).withStart(Vectors.constant(n, start)),
            Options.builder().timeLimit(0.2).build());

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.bound()).isEmpty();
    assertThat(result.x()).hasSize(n).containsOnly(start);
    assertThat(result.objective()).isEqualTo(f.value(result.x()));
  }

  @Test
  void aBudgetThatEndsWhileTheStartIsMovedStillGivesAPoint() {
    Control control = new Control();
    LinearOracle corner = Functions.cube(2, 1).linearOracle().orElseThrow();
    ConvexSet square =
        new ConvexSet() {
          @Override
          public int dimension() {
            return 2;
          }

          @Override
          public Optional<LinearOracle> linearOracle() {
            return Optional.of(
                c -> {
                  control.cancel();
                  return corner.minimize(c);
                });
          }

          @Override
          public boolean contains(double[] x) {
            return Vectors.maxAbs(x) <= 1;
          }
        };
    Problem problem = Problem.minimize(Objectives.norm(1, new double[2]), square).withStart(5, 0.5);

    Result result = Solver.solve(problem, Options.defaults(), new Listener() {}, control);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.x()).hasSize(2).matches(square::contains);
  }

  @Test
  void cancelEndsAnAssignmentUnderWay() {
    Control control = new Control();
    LinearOracle assignment = Sets.birkhoff(3).linearOracle().orElseThrow();
    AtomicInteger answers = new AtomicInteger();
    LinearOracle cancelling =
        c -> {
          control.cancel();
          Vertex z = assignment.minimize(c);
          answers.incrementAndGet();
          return z;
        };
    Problem problem =
        Problem.minimize(Objectives.norm(1, new double[9]), ConvexSet.of(9, cancelling));

    Result result = Solver.solve(problem, Options.defaults(), new Listener() {}, control);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(answers).hasValue(0);
  }

  @Test
  void cancelEndsTheDifferencingOfAHessian() {
    int n = 50;
    Control control = new Control();
    AtomicInteger gradients = new AtomicInteger();
    SmoothConstraint ball =
        new SmoothConstraint() {
          @Override
          public double value(double[] x) {
            return Vectors.dot(x, x) - n;
          }

          @Override
          public double[] gradient(double[] x) {
            if (gradients.incrementAndGet() == 10) {
              control.cancel();
            }
            return Vectors.scaled(2, x);
          }
        };
    ConvexSet set =
        Sets.constrained(
            List.of(ball),
            new DMatrixRMaj(0, n),
            new double[0],
            Vectors.constant(n, -9),
            Vectors.constant(n, 9));
    Problem problem = Problem.minimize(Objectives.norm(1, new double[n]), set);

    Result result = Solver.solve(problem, Options.defaults(), new Listener() {}, control);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(gradients).hasValue(10);
  }

  /** Had Q been factorised, it would have been refused. */
  @Test
  void anEllipsoidsCentreIsEvaluatedBeforeItsFormIsFactorised() {
    DMatrixRMaj indefinite = new DMatrixRMaj(new double[][] {{1, 2}, {2, 1}});
    Problem problem =
        Problem.minimize(
            Objectives.linear(new double[] {1, 1}, 0),
            Sets.ellipsoid(indefinite, new double[] {3, 4}, false));

    Result stopped = Solver.solve(problem, Options.builder().timeLimit(1e-12).build());

    assertThat(stopped.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(stopped.x()).containsExactly(3, 4);
    assertThat(Solver.solve(problem).message()).contains("not positive definite");
  }

  @Test
  void cancelEndsTheSearchForAFirstPoint() {
    DMatrixRMaj row = new DMatrixRMaj(new double[][] {{1, 1}});
    ConvexSet set =
        Sets.polytope(row, new double[] {1}, new double[] {2}, new double[2], new double[] {5, 5});
    Control control = new Control();
    control.cancel();

    Result result =
        Solver.solve(
            Problem.minimize(Objectives.norm(1, new double[2]), set),
            Options.defaults(),
            new Listener() {},
            control);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.message()).contains("before a point");
    assertThat(result.x()).isEmpty();
  }
}
