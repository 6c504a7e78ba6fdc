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
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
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
class ExtraCutsTest {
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
    Objective f = Objectives.maxAffine(stored(A, sparse), new double[5]);

    Answer answer = answer(f, 9, 0);

    assertThat(answer.value()).isEqualTo(3);
    assertThat(answer.subgradient().vector()).containsExactly(2, 1);
    assertThat(answer.extraCuts()).extracting(Minorant::value).containsExactly(2.0, 2.0, 1.0);
    assertThat(answer.extraCuts())
        .extracting(Minorant::slope)
        .containsExactly(new double[] {0, 2}, new double[] {1, 1}, new double[] {1, 0});
    assertThat(answer(f, 9, 1).extraCuts()).hasSize(2);
    assertThat(answer(f, 1, 0).extraCuts()).hasSize(1);
    assertThat(answer(f, 9, 99).extraCuts()).isEmpty();
  }

  private static Answer answer(Objective f, int most, double floor) {
    return ConvexFunction.of(f).answer(ONES, Query.of(0).withExtraCuts(most, floor));
  }

  /** At (1, 1) the residuals are −3, −5, 2, 2 and 2. */
  @Test
  void aNegativeResidualTurnsItsSlopeRound() {
    Objective f = Objectives.norm(Double.POSITIVE_INFINITY, A, new double[] {4, 0, 1, 0, 0});

    Answer answer = answer(f, 9, 2.5);

    assertThat(answer.value()).isEqualTo(5);
    assertThat(answer.extraCuts()).extracting(Minorant::value).containsExactly(3.0);
    assertThat(answer.extraCuts().get(0).slope())
        .containsExactly(new double[] {-1, 0}, within(0.0));
  }

  /** Twice the pieces, plus 10x + 20y + 1, are 33, 21, 37, 35 and 35 at (1, 1). */
  @Test
  void inASumEachCarriesTheOtherTerms() {
    Objective f =
        Objectives.sum(
            List.of(
                Objectives.maxAffine(A, new double[5]),
                Objectives.linear(new double[] {10, 20}, 1)),
            new double[] {2, 1});

    Answer answer = answer(f, 9, 34);

    assertThat(answer.value()).isEqualTo(37);
    assertThat(answer.extraCuts()).extracting(Minorant::value).containsExactly(35.0, 35.0);
    assertThat(answer.extraCuts())
        .extracting(Minorant::slope)
        .containsExactly(new double[] {10, 24}, new double[] {12, 22});
  }

  /** The branches' pieces are 1, −5, 3, 2, 2, and then 2.5. */
  @Test
  void inAMaximumTheBranchesPoolTheirs() {
    Objective f =
        Objectives.max(
            List.of(
                Objectives.maxAffine(A, new double[5]), Objectives.linear(new double[] {5, 0}, 0)),
            new double[] {1, 0.5});

    Answer answer = answer(f, 2, 0);

    assertThat(answer.value()).isEqualTo(3);
    assertThat(answer.extraCuts())
        .extracting(Minorant::slope)
        .containsExactly(new double[] {2.5, 0}, new double[] {0, 2});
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
