package org.inexp.core.internal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Piecewise;
import org.inexp.core.internal.solve.Piecewise.Pieces;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A maximum of affine pieces gives several cuts for each f call. */
class RunnersUpTest {
  private static final DMatrixRMaj A =
      new DMatrixRMaj(new double[][] {{1, 0}, {0, -5}, {2, 1}, {0, 2}, {1, 1}});
  private static final double[] ONES = {1, 1};

  private static DMatrix stored(DMatrixRMaj a, boolean sparse) {
    return sparse ? DConvertMatrixStruct.convert(a, (DMatrixSparseCSC) null, 0) : a;
  }

  /** At (1, 1) the pieces are 1, −5, 3, 2 and 2. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void comeHighestFirstAndStopAtTheFloorOrTheCount(boolean sparse) {
    Piecewise f = (Piecewise) Objectives.maxAffine(stored(A, sparse), new double[5]);

    Pieces pieces = f.pieces(ONES, 0, 9);

    assertThat(pieces.top().value()).isEqualTo(3);
    assertThat(pieces.top().subgradient().vector()).containsExactly(2, 1);
    assertThat(pieces.runnersUp()).extracting(Subgradient::epsilon).containsExactly(1.0, 1.0, 2.0);
    assertThat(pieces.runnersUp())
        .extracting(Subgradient::vector)
        .containsExactly(new double[] {0, 2}, new double[] {1, 1}, new double[] {1, 0});
    assertThat(f.pieces(ONES, 1, 9).runnersUp()).hasSize(2);
    assertThat(f.pieces(ONES, 0, 1).runnersUp()).hasSize(1);
    assertThat(f.pieces(ONES, 99, 9).runnersUp()).isEmpty();
  }

  /** At (1, 1) the residuals are −3, −5, 2, 2 and 2. */
  @Test
  void aNegativeResidualTurnsItsSlopeRound() {
    Objective f = Objectives.norm(Double.POSITIVE_INFINITY, A, new double[] {4, 0, 1, 0, 0});

    Pieces pieces = ((Piecewise) f).pieces(ONES, 2.5, 9);

    assertThat(pieces.top().value()).isEqualTo(5);
    assertThat(pieces.runnersUp()).extracting(Subgradient::epsilon).containsExactly(2.0);
    assertThat(pieces.runnersUp().get(0).vector())
        .containsExactly(new double[] {-1, 0}, within(0.0));
  }

  /** All n pieces of maxᵢ (i + 1)xᵢ meet at the optimum, so single cuts would need n f calls. */
  @Test
  void saveMostCallsWhereManyKinksMeet() {
    int n = 120;
    DMatrixRMaj diagonal = new DMatrixRMaj(n, n);
    IntStream.range(0, n).forEach(i -> diagonal.set(i, i, i + 1));
    double harmonic = IntStream.rangeClosed(1, n).mapToDouble(i -> 1.0 / i).sum();

    Result result =
        Solver.solve(
            Problem.minimize(Objectives.maxAffine(diagonal, new double[n]), Sets.simplex(n, 1)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(1 / harmonic, within(1e-6 / harmonic));
    assertThat(result.objectiveCalls()).isLessThan(n / 3);
  }

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBoundNeverPassesTheOptimumOfOjAlgo(int seed) {
    Random random = new Random(seed * 101L);
    int n = 2 + random.nextInt(12);
    int m = 5 + random.nextInt(80);
    boolean absolute = seed % 2 == 0;
    DMatrixRMaj a =
        DMatrixRMaj.wrap(m, n, random.ints((long) m * n, -3, 4).asDoubleStream().toArray());
    double[] b = random.ints(m, -2, 3).asDoubleStream().toArray();
    double optimum = leastOnTheCube(a, b, absolute, 0.2);
    DMatrix matrix = stored(a, seed % 3 == 0);
    Objective f =
        absolute
            ? Objectives.norm(Double.POSITIVE_INFINITY, matrix, Vectors.scaled(-1, b))
            : Objectives.maxAffine(matrix, b);
    ConvexSet cube = Functions.cube(n, 0.2);

    for (ConvexSet set : List.of(cube, Functions.oracleOnly(cube))) {
      Result result = Solver.solve(Problem.minimize(f, set));

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(optimum).isBetween(result.bound().orElseThrow() - 1e-9, result.objective() + 1e-9);
    }
  }

  private static double leastOnTheCube(DMatrixRMaj a, double[] b, boolean absolute, double radius) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    IntStream.range(0, a.numCols).forEach(j -> model.addVariable().lower(-radius).upper(radius));
    Variable top = model.addVariable().lower(-100).weight(1);
    for (int sign : absolute ? List.of(1, -1) : List.of(1)) {
      for (int i = 0; i < b.length; i++) {
        Expression above = model.addExpression().lower(sign * b[i]).set(top, 1);
        for (int j = 0; j < a.numCols; j++) {
          above.set(j, -sign * a.get(i, j));
        }
      }
    }
    Optimisation.Result answer = model.minimise();
    assertThat(answer.getState().isOptimal()).isTrue();
    return answer.getValue();
  }
}
