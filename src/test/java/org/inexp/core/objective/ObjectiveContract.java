package org.inexp.core.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.inexp.core.ConvexSet;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.check.ProblemCheck;
import org.junit.jupiter.api.Test;

/**
 * What every objective owes the solvers, for dense and for sparse data. The data are small
 * integers, so integer points lie on kinks and ties.
 */
abstract class ObjectiveContract {
  static final int ROWS = 23;
  static final int N = 6;

  private final Random random = new Random(11);
  final DMatrixRMaj a = DMatrixRMaj.wrap(ROWS, N, integers(ROWS * N));
  final double[] b = integers(ROWS);
  final double[] c = integers(N);

  /** Makes the objective; the matrix is a, stored one way or the other. */
  abstract Objective objective(DMatrix matrix);

  /** Returns f(x) straight from its definition. */
  abstract double definition(double[] x);

  /** Returns the size of the largest point at which f can be held in a double. */
  double largest() {
    return 1e200;
  }

  @Test
  void meetsItsDefinitionAtRandomPoints() {
    for (int k = 0; k < 20; k++) {
      assertSupports(random.doubles(N, -2, 2).toArray(), 1);
    }
  }

  @Test
  void meetsItsDefinitionOnKinksAndTies() {
    assertSupports(c, 1);
    for (int k = 0; k < 40; k++) {
      assertSupports(integers(N), 1);
    }
  }

  @Test
  void meetsItsDefinitionAtPointsOfAnySize() {
    assertSupports(new double[N], 1);
    assertSupports(random.doubles(N, -1e-200, 1e-200).toArray(), 1);
    assertSupports(random.doubles(N, -largest(), largest()).toArray(), largest());
  }

  @Test
  void refusesAPointOfAnotherLength() {
    assertThatThrownBy(() -> objective(a).value(new double[N + 1]))
        .isInstanceOf(ProblemException.class)
        .hasMessageContainingAll("6 variables", "7");
  }

  @Test
  void passesTheCheck() {
    Problem problem = Problem.minimize(objective(a), ConvexSet.wholeSpace(N));
    assertThat(ProblemCheck.run(problem, 1).faults()).isEmpty();
  }

  private void assertSupports(double[] x, double size) {
    double expected = definition(x);
    double tolerance = 1e-12 * (Math.abs(expected) + 10 * size);
    List<double[]> others = new ArrayList<>();
    for (int k = 0; k < 30; k++) {
      double reach = size * Math.pow(10, -(k % 5));
      others.add(Vectors.plus(x, reach, random.doubles(N, -1, 1).toArray()));
    }
    for (DMatrix matrix : List.of(a, sparse(a))) {
      Objective f = objective(matrix);
      double[] argument = x.clone();
      Evaluation both = f.evaluate(argument, 0);
      double[] s = both.subgradient().vector();
      assertThat(both.value()).isCloseTo(expected, within(tolerance)).isEqualTo(f.value(argument));
      assertThat(both.subgradient().epsilon()).isZero();
      assertThat(f.subgradient(argument, 0).vector()).isEqualTo(s).isNotSameAs(s);
      assertThat(argument).isEqualTo(x);
      for (double[] y : others) {
        assertThat(definition(y))
            .isGreaterThanOrEqualTo(expected + Vectors.dotDifference(s, y, x) - tolerance);
      }
    }
  }

  static DMatrixSparseCSC sparse(DMatrixRMaj dense) {
    return DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0);
  }

  double[] ax(double[] x) {
    double[] product = new double[ROWS];
    for (int k = 0; k < ROWS * N; k++) {
      product[k / N] += a.get(k) * x[k % N];
    }
    return product;
  }

  private double[] integers(int count) {
    return random.ints(count, -1, 2).asDoubleStream().toArray();
  }
}
