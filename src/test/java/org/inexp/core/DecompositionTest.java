package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of subproblems: their models, their rough values, their cuts and their solutions. */
class DecompositionTest {
  /** That of ojAlgo's optimum, relatively. */
  private static final double LP_ACCURACY = 1e-10;

  private static Result solved(BlockProgram program, Problem dual, Options options) {
    Result result = Solver.solve(dual, options);
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertBrackets(program, result);
    program.assertSolvedBy(result.primal(), options.tolerance() + LP_ACCURACY);
    return result;
  }

  private static void assertBrackets(BlockProgram program, Result result) {
    assertThat(result.bound().orElseThrow())
        .isGreaterThanOrEqualTo(program.optimum * (1 - LP_ACCURACY));
    assertThat(result.objective())
        .isLessThanOrEqualTo(program.at(result.x()) + 1e-13 * program.optimum);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aModelForEachTermSavesCallsAndRecoversThePlan(long seed) {
    BlockProgram program = new BlockProgram(seed, 30, 20);
    Options options = Options.builder().tolerance(1e-9).build();

    Result whole = solved(program, program.undivided(tolerance -> 0), options);
    Result byTerms = solved(program, program.dual(), options);

    assertThat(3 * byTerms.objectiveCalls()).isLessThan(whole.objectiveCalls());
  }

  @Test
  void thePlanKeepsItsOrderWhereTermsAreGrouped() {
    BlockProgram program = new BlockProgram(5, 300, 10);

    solved(program, program.dual(tolerance -> 0, 3), Options.defaults());
  }

  @Test
  void thousandsOfSparseTermsFindTheirMedians() {
    int n = 7;
    int each = 601;
    List<Objective> terms = new ArrayList<>();
    for (int k = 0; k < n * each; k++) {
      int j = k % n;
      int target = j + k / n;
      terms.add(
          subproblem(
              x -> Estimate.exact(Math.abs(x[j] - target)),
              x ->
                  List.of(
                      Piece.sparse(
                          new int[] {j, j},
                          new double[] {
                            2 * Math.signum(x[j] - target), -Math.signum(x[j] - target)
                          }))));
    }

    Result result =
        Solver.solve(
            Problem.minimize(sum(terms), ConvexSet.wholeSpace(n)),
            Options.builder().tolerance(1e-10).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.x())
        .containsExactly(new double[] {300, 301, 302, 303, 304, 305, 306}, within(1e-4));
    assertThat(result.objective()).isCloseTo(n * 300 * 301, within(1e-4));
    assertThat(result.primal()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void severalCutsOfAConcaveSubproblemSaveCalls(long seed) {
    BlockProgram program = new BlockProgram(seed, 12, 12);

    Result one = solved(program, program.dual(), Options.defaults());
    Result all =
        solved(program, program.dual(tolerance -> 0, BlockProgram.COLUMNS), Options.defaults());

    assertThat(all.objectiveCalls()).isLessThan(one.objectiveCalls());
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0.5", "4, 0.5"})
  void subproblemsThatUseTheirToleranceStillGiveAProof(long seed, double mu) {
    BlockProgram program = new BlockProgram(seed, 20, 10);
    List<Double> told = new ArrayList<>();
    Options options = Options.builder().mu(mu).build();

    solved(program, program.dual(tolerance -> tolerance, 1), options);
    solved(
        program,
        program.undivided(
            tolerance -> {
              told.add(tolerance);
              return tolerance;
            }),
        options);

    assertThat(told).allMatch(tolerance -> tolerance > 0 && Double.isFinite(tolerance));
    assertThat(Collections.max(told)).isGreaterThan(1e-2 * program.optimum);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aFixedErrorStaysInTheGap(long seed) {
    BlockProgram program = new BlockProgram(seed, 20, 10);
    double error = 1e-4 * program.optimum;
    for (Problem dual :
        List.of(program.undivided(any -> error), program.dual(any -> error / 20, 1))) {
      Result strict = Solver.solve(dual);

      assertThat(strict.status()).isEqualTo(Status.STALLED);
      assertThat(strict.message()).contains("own error", "loosen tol");
      assertBrackets(program, strict);
      assertThat(strict.gap().orElseThrow()).isLessThan(3 * error);
      solved(program, dual, Options.builder().tolerance(3e-4).build());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void theSubgradientMethodTakesRoughValuesAtTheirSafeEnd(double mu) {
    BlockProgram program = new BlockProgram(1, 20, 5);
    Problem dual = Problem.maximize(program.undivided(any -> 2).objective(), Functions.cube(5, 10));

    Result result =
        Solver.solve(
            dual, Options.builder().step(Options.Step.DYNAMIC).mu(mu).maxIterations(2000).build());

    assertThat(result.status()).as(result.message()).isIn(Status.STALLED, Status.ITERATION_LIMIT);
    assertBrackets(program, result);
  }

  @Test
  void piecesAreAskedForAtTheLatestEstimatesPointOnly() {
    double[][] latest = new double[1][];
    Objective distance = Objectives.norm(1, new double[] {0.3, -0.2, 0.1});
    Objective f =
        subproblem(
            x -> {
              latest[0] = x;
              return Estimate.exact(distance.value(x));
            },
            x -> {
              assertThat(x).isEqualTo(latest[0]);
              return List.of(Piece.dense(distance.subgradient(x, 0).vector()));
            });

    Result result =
        Solver.solve(
            Problem.minimize(f, Functions.cube(3, 1)),
            Options.builder().step(Options.Step.DYNAMIC).maxIterations(300).build());

    assertThat(result.objectiveCalls())
        .as("it has returned to its record point")
        .isGreaterThan(result.iterations() + 1);
  }

  @Test
  void aRoughBranchOfAMaximumMayBeTheLargest() {
    // |x| + 1 is reported 1 too low, and so seems to lie below |x| + 0.5.
    Objective rough =
        subproblem(
            x -> new Estimate(Math.abs(x[0]), 1),
            x -> List.of(Piece.dense(new double[] {Math.signum(x[0])})));
    Objective exact =
        Functions.of(x -> Math.abs(x[0]) + 0.5, x -> new double[] {Math.signum(x[0])});

    Result result =
        Solver.solve(
            Problem.minimize(
                    Objectives.max(List.of(rough, exact), new double[] {1, 1}),
                    Functions.cube(1, 1))
                .withStart(0.7));

    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.objective()).isCloseTo(1 + Math.abs(result.x()[0]), within(1e-15));
    assertThat(result.bound().orElseThrow()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void theSubgradientMethodGivesTheStepWeightedMean() {
    BlockProgram program = new BlockProgram(1, 8, 4);
    Problem dual = program.undivided(tolerance -> 0);
    double[] sum = new double[8 * BlockProgram.COLUMNS];
    double[] steps = {0};
    Listener listener =
        new Listener() {
          @Override
          public void onIteration(Iteration iteration) {
            if (iteration.next() != null) {
              Vectors.addTo(
                  sum,
                  iteration.step(),
                  ((Subproblem) dual.objective()).pieces(iteration.point(), 0).get(0).primal());
              steps[0] += iteration.step();
            }
          }
        };

    Result result =
        Solver.solve(
            program.dual(),
            Options.builder().step(Options.Step.EXOGENOUS).maxIterations(200).build(),
            listener,
            new Control());

    assertThat(result.primal()).containsExactly(Vectors.scaled(1 / steps[0], sum), within(1e-12));
  }

  @Test
  void aRunWithoutABoundStillGivesAMeanOfItsPlans() {
    Result result =
        Solver.solve(
            new BlockProgram(1, 30, 20).undivided(tolerance -> 0),
            Options.builder().maxIterations(6).build());

    assertThat(result.bound()).isEmpty();
    assertThat(Vectors.sum(result.primal())).isCloseTo(30, within(1e-12));
    assertThat(Arrays.stream(result.primal())).anyMatch(share -> share > 0 && share < 1);
  }

  /** Beside ½‖x‖² + ‖x‖₁, a linear function's optimum is its soft threshold. */
  @Test
  void theCataloguesTermsCostNoCallsOfTheUsers() {
    int n = 30;
    double[] c = new Random(1).doubles(n, -3, 3).toArray();
    Objective linear = Functions.of(x -> Vectors.dot(c, x), x -> c);
    Objective f =
        sum(
            List.of(
                linear,
                Objectives.norm(1, new double[n]),
                Objectives.quadratic(CommonOps_DDRM.identity(n), new double[n])));
    double optimum =
        -Arrays.stream(c).map(entry -> Math.pow(Math.max(0, Math.abs(entry) - 1), 2) / 2).sum();

    Result result = Solver.solve(Problem.minimize(f, ConvexSet.wholeSpace(n)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-6 * -optimum));
    assertThat(result.objectiveCalls()).isLessThan(n / 2);
  }

  @Test
  void aWrongTermIsNamedEvenWhereTheSumHidesIt() {
    Objective right =
        Functions.of(x -> 9 * Math.pow(x[0] - 0.5, 2), x -> new double[] {18 * (x[0] - 0.5)});
    Objective wrong = Functions.of(x -> -x[0] * x[0], x -> new double[] {-2 * x[0]});

    Result result =
        Solver.solve(Problem.minimize(sum(List.of(right, wrong)), Functions.cube(1, 1)));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("term 2");
  }

  @Test
  void malformedAnswersAreRefused() {
    Piece sound = Piece.dense(new double[] {1});
    assertRefused(0, x -> List.of(), "empty list");
    assertRefused(-1, x -> List.of(sound), "error is -1");
    assertRefused(0, x -> List.of(Piece.sparse(new int[] {1}, new double[] {1})), "index 1");
    assertRefused(0, x -> List.of(Piece.sparse(new int[] {0}, new double[0])), "must match");
    assertRefused(0, x -> List.of(sound.withEpsilon(1)), "epsilon = 1");
    assertRefused(0, x -> List.of(sound, sound.withEpsilon(-1)), "epsilon is -1");
    assertRefused(0, x -> List.of(sound.withPrimal(new double[] {Double.NaN})), "primal is NaN");
    assertRefused(0, x -> List.of(sound.withPrimal(new double[x[0] < 0 ? 1 : 2])), "same length");
  }

  @Test
  void aConstraintMayNotBeRough() {
    Objective rough =
        subproblem(x -> new Estimate(x[0], 0.1), x -> List.of(Piece.dense(new double[] {1})));

    Result result =
        Solver.solve(
            Problem.maximize(Objectives.linear(new double[] {1}, 0), Functions.cube(1, 1))
                .withConstraints(List.of(Constraint.atMost(rough, 0.5))));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("exact value");
  }

  private static void assertRefused(
      double error, Function<double[], List<Piece>> pieces, String words) {
    Result result =
        Solver.solve(
            Problem.minimize(
                subproblem(x -> new Estimate(x[0], error), pieces), Functions.cube(1, 1)));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains(words);
  }

  private static Objective sum(List<Objective> terms) {
    return Objectives.sum(terms, Vectors.constant(terms.size(), 1));
  }

  private static Subproblem subproblem(
      Function<double[], Estimate> value, Function<double[], List<Piece>> pieces) {
    return new Subproblem() {
      @Override
      public Estimate estimate(double[] x, double tolerance) {
        return value.apply(x);
      }

      @Override
      public List<Piece> pieces(double[] x, double epsilon) {
        return pieces.apply(x);
      }
    };
  }
}
