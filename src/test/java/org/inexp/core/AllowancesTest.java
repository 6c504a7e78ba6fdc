package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing counts as rounding because something else is large. */
class AllowancesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static double[] of(double... entries) {
    return entries;
  }

  private static DMatrixRMaj rows(double[]... rows) {
    return new DMatrixRMaj(rows);
  }

  /** Returns {x ≥ 0 : Ax ≤ b}. */
  private static ConvexSet below(DMatrixRMaj a, double... b) {
    return Sets.polytope(
        a,
        Vectors.constant(b.length, -INFINITY),
        b,
        new double[a.numCols],
        Vectors.constant(a.numCols, INFINITY));
  }

  private static void assertProven(Result result, double optimum) {
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-9 + 1e-6 * Math.abs(optimum)));
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(optimum);
  }

  @Test
  void aFaintCostIsChargedAllTheRoomThatItsVariableHas() {
    ConvexSet set = below(rows(of(-1, 0), of(1, 1)), -1, 1e10);

    Result result = Solver.solve(Problem.minimize(Objectives.linear(of(1e9, -1e-4), 0), set));

    assertProven(result, 1e9 - 1e-4 * (1e10 - 1));
  }

  /** x₂ ≤ x₃ ≤ x₂/2 + 2⁵⁰, which no single row shows. */
  @Test
  void aFarWallNeedNotBeOneRow() {
    ConvexSet set = below(rows(of(-1, 0, 0), of(0, 1, -1), of(0, -0.5, 1)), -1, 0, 0x1p50);

    Result result = Solver.solve(Problem.minimize(Objectives.linear(of(1, -0x1p-45, 0), 0), set));

    assertProven(result, 1 - 0x1p51 * 0x1p-45);
  }

  @Test
  void aFaintEndlessFallHasNoBound() {
    ConvexSet set = below(rows(of(-1, 0)), -1);

    Result result = Solver.solve(Problem.minimize(Objectives.linear(of(1, -1e-20), 0), set));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("unbounded");
  }

  /** The rows meet at x₂ = 2³⁰: the first set ends there, and the second begins. */
  @Test
  void nearlyParallelRowsAreNeitherUnboundedNorEmpty() {
    DMatrixRMaj wedge = rows(of(1, -1), of(-1, 1 + 0x1p-30));
    DMatrixRMaj opening = rows(of(-1, 1), of(1, -1 - 0x1p-30));
    Objective up = Objectives.linear(of(0, -1), 0);
    Objective down = Objectives.linear(of(0, 1), 0);

    Result ending = Solver.solve(Problem.minimize(up, below(wedge, 0, 1)));
    Result beginning = Solver.solve(Problem.minimize(down, below(opening, 0, -1)));

    assertThat(ending.message()).doesNotContain("is unbounded");
    assertThat(ending.bound().orElse(-INFINITY)).isLessThanOrEqualTo(-0x1p30);
    assertThat(beginning.message()).doesNotContain("is empty");
  }

  @Test
  void aHugeCoordinateExcusesNoOther() {
    assertThat(below(rows(of(-1, 0), of(0, 1)), -1, 1e15).contains(of(0.5, 1e15))).isFalse();
    assertThat(Sets.ball(3, 1, of(1e18, 0)).contains(of(1e18, 2))).isFalse();
    ConvexSet triangle = Sets.hull(rows(of(0, 0), of(1e12, 0), of(1e12, 1)));
    assertThat(triangle.contains(of(1e12, 2))).isFalse();
    assertThat(triangle.contains(of(5e11, 0.25))).isTrue();
  }

  @Test
  void aHullTellsPointsApartWhoseCostsRoundAlike() {
    LinearOracle oracle = Sets.hull(rows(of(1e18, 1), of(1e18, 0))).linearOracle().orElseThrow();

    assertThat(oracle.minimize(of(1, 1)).point()).containsExactly(1e18, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e11, 1e15, 1e30})
  void forbiddenPairsDoNotWeakenTheProof(double forbidden) {
    int n = 6;
    double[] cost = new double[n * n];
    Arrays.setAll(cost, e -> e * 7 % 5 == 1 ? forbidden : 1 + e * e % 19);
    DMatrixRMaj sums = new DMatrixRMaj(2 * n, n * n);
    for (int e = 0; e < n * n; e++) {
      sums.set(e / n, e, 1);
      sums.set(n + e % n, e, 1);
    }
    double[] ones = Vectors.constant(2 * n, 1);
    ConvexSet polytope =
        Sets.polytope(sums, ones, ones, new double[n * n], Vectors.constant(n * n, INFINITY));
    Objective linear = Objectives.linear(cost, 0);

    for (ConvexSet set : List.of(Sets.birkhoff(n), polytope)) {
      for (Objective f : List.of(linear, Functions.scaled(1, linear))) {
        assertProven(Solver.solve(Problem.minimize(f, set)), cheapestAssignment(cost, n, 0, 0));
      }
    }
  }

  /** Tries every way to give the rows from this one on the columns that are not taken. */
  private static double cheapestAssignment(double[] cost, int n, int row, int taken) {
    return IntStream.range(0, n)
        .filter(column -> (taken >> column) % 2 == 0)
        .mapToDouble(
            column ->
                cost[row * n + column]
                    + cheapestAssignment(cost, n, row + 1, taken + (1 << column)))
        .min()
        .orElse(0);
  }

  @Test
  void aHugeRowThatCostsNothingDoesNotWeakenTheProof() {
    Objective hinge = Objectives.hinge(rows(of(1e15), of(0.25)), of(1, 1));

    assertProven(Solver.solve(Problem.minimize(hinge, Sets.box(of(1), of(2)))), 0.5);
  }

  @Test
  void anExactFitIsOptimalHoweverLargeItsTerms() {
    Objective f = Objectives.norm(1, rows(of(1e12), of(3e12)), of(2e12, 6e12));

    assertProven(Solver.solve(Problem.minimize(f, Sets.box(of(1), of(3)))), 0);
  }

  /** (x₁ − x₂)/3 is least at (2⁵³, 2⁵³ + 2), where its terms are rounded to halves. */
  @Test
  void aValueThatIsMostlyRoundingIsNotOptimal() {
    Objective f = Objectives.linear(of(1.0 / 3, -1.0 / 3), 0);
    ConvexSet box = Sets.box(of(0x1p53, 0x1p53), of(0x1p53 + 2, 0x1p53 + 2));

    Problem problem = Problem.minimize(f, box);

    Result result = Solver.solve(problem, Options.builder().step(Options.Step.DYNAMIC).build());

    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(-2.0 / 3);
    // The bundle method doubles the digits.
    assertProven(Solver.solve(problem), -2.0 / 3);
  }

  /** |x₁ − 1| + |slope·x₂ − 5| + 100. */
  private static Problem faintColumn(double slope) {
    Objective f = Objectives.norm(1, rows(of(1, 0), of(0, slope), of(0, 0)), of(1, 5, 100));
    return Problem.minimize(f, ConvexSet.wholeSpace(2));
  }

  @Test
  void aFaintSlopeIsFollowed() {
    Result result = Solver.solve(faintColumn(1e-7));

    assertProven(result, 100);
  }

  @ParameterizedTest
  @CsvSource({"BUNDLE, 1e-12", "BUNDLE, 1e-20", "SUBGRADIENT, 1e-7", "SUBGRADIENT, 1e-20"})
  void aSlopeThatIsNotFollowedIsNoConvergence(Options.Method method, double slope) {
    Result result = Solver.solve(faintColumn(slope), Options.builder().method(method).build());

    if (method == Options.Method.BUNDLE) {
      assertProven(result, 100);
    } else {
      // The steps come to rest at 105, and the test that follows finds better points.
      assertThat(result.status()).isEqualTo(Status.STALLED);
    }
  }

  @Test
  void theDynamicStepIsProvenWhereItIsRight() {
    Objective f = Objectives.quadratic(rows(of(1, 0), of(0, 2)), of(-3, 2));
    Result result =
        Solver.solve(
            Problem.minimize(f, ConvexSet.wholeSpace(2)),
            Options.builder().step(Options.Step.DYNAMIC).build());

    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(-5.5, within(5e-6));
  }

  /** Σ (qᵢxᵢ²/2 − xᵢ) has far more variables than the run has cuts. */
  @Test
  void aSmoothFunctionOfManyVariablesIsProven() {
    int n = 300;
    DMatrixRMaj q = new DMatrixRMaj(n, n);
    IntStream.range(0, n).forEach(i -> q.set(i, i, 1 + i / 50.0));
    double optimum = -IntStream.range(0, n).mapToDouble(i -> 0.5 / q.get(i, i)).sum();
    Objective f = Objectives.quadratic(q, Vectors.constant(n, -1));

    Result result = Solver.solve(Problem.minimize(f, ConvexSet.wholeSpace(n)));

    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(-1e-6 * optimum));
    assertThat(result.objectiveCalls()).isLessThan(n);
  }
}
