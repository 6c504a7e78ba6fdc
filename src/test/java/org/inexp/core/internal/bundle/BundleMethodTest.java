package org.inexp.core.internal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.BlockProgram;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Iteration;
import org.inexp.core.LinearOracle;
import org.inexp.core.Listener;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.PolyhedralProblem;
import org.inexp.core.Problem;
import org.inexp.core.Projection;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.projection.StartingPoint;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleMethodTest {
  /** Returns maxᵢ (i + 1)xᵢ. On the simplex all pieces meet at the optimum, 1/Hₙ. */
  private static Objective makespan(int n) {
    DMatrixRMaj diagonal = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      diagonal.set(i, i, i + 1);
    }
    return Objectives.maxAffine(diagonal, new double[n]);
  }

  private static double leastMakespan(int n) {
    double harmonic = 0;
    for (int i = 1; i <= n; i++) {
      harmonic += 1.0 / i;
    }
    return 1 / harmonic;
  }

  private static List<ConvexSet> everyForm(ConvexSet set) {
    return List.of(set, Functions.oracleOnly(set), Functions.projectionOnly(set));
  }

  private static void assertSolved(Result result, double optimum, double tolerance) {
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-9 + tolerance * Math.abs(optimum)));
  }

  /** On the unit ball all pieces of the makespan meet at −1/√Σ1/i². */
  @Test
  void aCostlyProjectionIsUsedOnlyOnceTheInnerLoopsCostMore() {
    int n = 60;
    ConvexSet ball = Sets.ball(2, 1, new double[n]);
    AtomicInteger projections = new AtomicInteger();
    ConvexSet costly =
        new ConvexSet() {
          @Override
          public int dimension() {
            return n;
          }

          @Override
          public Optional<LinearOracle> linearOracle() {
            return ball.linearOracle();
          }

          @Override
          public Optional<Projection> projection() {
            return Optional.of(
                v -> {
                  projections.incrementAndGet();
                  return ball.projection().orElseThrow().project(v);
                });
          }

          @Override
          public boolean hasCheapProjection() {
            return false;
          }

          @Override
          public Optional<double[]> center() {
            return ball.center();
          }
        };
    Options defaults = Options.builder().build();
    Objective easy = Objectives.norm(2, Vectors.constant(n, 1));
    assertSolved(Solver.solve(Problem.minimize(easy, costly), defaults), Math.sqrt(n) - 1, 1e-6);
    assertThat(projections).hasValue(0);

    double squares = IntStream.rangeClosed(1, n).mapToDouble(i -> 1.0 / i / i).sum();
    assertSolved(
        Solver.solve(Problem.minimize(makespan(n), costly), defaults),
        -1 / Math.sqrt(squares),
        1e-6);
    assertThat(projections).hasPositiveValue();
  }

  /** At a kink, rounding picks the subgradient, so the ℓ₁ norm is scaled by 2⁻²⁷ and 2³⁰. */
  @ParameterizedTest
  @CsvSource({"3, 1e-8", "3, 1e9", "1, 0x1p-27", "1, 0x1p30"})
  void theUnitsOfTheObjectiveDoNotChangeTheCourse(double p, double factor) {
    Options.Builder relative = Options.builder().absoluteTolerance(0);
    DMatrixRMaj a = PolyhedralProblem.gaussian(80, 12, new Random(1));
    Objective f = Objectives.norm(p, a, new Random(2).doubles(80, -3, 3).toArray());
    for (ConvexSet set : everyForm(Sets.ball(1, 1, new double[12]))) {
      Recorder plain = Recorder.solve(Problem.minimize(Functions.scaled(1, f), set), relative);
      Recorder scaled =
          Recorder.solve(Problem.minimize(Functions.scaled(factor, f), set), relative);

      assertThat(plain.result.iterations()).isGreaterThan(8).isEqualTo(scaled.result.iterations());
      for (int k = 0; k < plain.iterations.size(); k++) {
        assertThat(scaled.iterations.get(k).point())
            .containsExactly(plain.iterations.get(k).point(), within(1e-8));
      }
    }
  }

  @Test
  void aConcaveObjectiveIsBoundedFromAbove() {
    Result result =
        Solver.solve(Problem.maximize(Functions.scaled(-1, makespan(10)), Sets.simplex(10, 1)));

    assertSolved(result, -leastMakespan(10), 1e-6);
    assertThat(result.bound().orElseThrow()).isGreaterThanOrEqualTo(-leastMakespan(10));
  }

  @Test
  void aLinearObjectiveEndsAtTheFirstVertex() {
    Result result =
        Solver.solve(
            Problem.minimize(Objectives.linear(new double[] {3, -4}, 0), Functions.cube(2, 2)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.x()).containsExactly(-2, 2);
    assertThat(result.iterations()).isEqualTo(1);
  }

  private static Result withRoomForEight(Problem problem, Options options) {
    return new Solve(problem, Model.of(problem, true), options, new Listener() {}, new Control())
        .run(
            solve -> {
              StartingPoint.find(solve);
              return BundleMethod.run(solve, new Capacity(8, Long.MAX_VALUE), () -> false);
            });
  }

  @Test
  void mergesCutsAtTheCapAndStillArrives() {
    Options options = Options.builder().tolerance(1e-3).build();
    Problem problem = Problem.minimize(makespan(14), Sets.simplex(14, 1));

    Result capped = withRoomForEight(problem, options);

    assertSolved(capped, leastMakespan(14), 1e-3);
    assertThat(capped.bound().orElseThrow()).isLessThanOrEqualTo(leastMakespan(14));
    assertThat(capped.iterations()).isGreaterThan(2 * Solver.solve(problem, options).iterations());
  }

  @ParameterizedTest
  @CsvSource({"1, true", "2, true", "1, false", "2, false"})
  void mergedCutsCarryTheirMeanSolution(long seed, boolean byTerms) {
    BlockProgram program = new BlockProgram(seed, 20, 7);
    Problem dual = byTerms ? program.inHalves() : program.undivided(tolerance -> 0);
    Options options = Options.builder().tolerance(1e-3).build();

    Result capped = withRoomForEight(dual, options);

    assertThat(capped.status()).isEqualTo(Status.OPTIMAL);
    program.assertSolvedBy(capped.primal(), 1e-3);
    assertThat(capped.iterations()).isGreaterThan(Solver.solve(dual, options).iterations());
  }

  /** The point of the simplex nearest to 0 is the mean of all its vertices. */
  @Test
  void mergesVerticesAtTheCapAndStillArrives() {
    ConvexSet set = Functions.oracleOnly(Sets.simplex(16, 1));

    Result capped =
        withRoomForEight(
            Problem.minimize(Objectives.norm(2, new double[16]), set),
            Options.builder().tolerance(1e-2).build());

    assertSolved(capped, 0.25, 1e-2);
    assertThat(capped.bound().orElseThrow()).isLessThanOrEqualTo(0.25);
  }

  @Test
  void saysSoWhenTheCapOnVerticesStallsIt() {
    Result capped =
        withRoomForEight(
            Problem.minimize(makespan(14), Functions.oracleOnly(Sets.simplex(14, 1))),
            Options.defaults());

    assertThat(capped.status()).isEqualTo(Status.STALLED);
    assertThat(capped.message()).contains("more vertices than are kept");
    assertThat(leastMakespan(14)).isBetween(capped.bound().orElseThrow(), capped.objective());
  }

  @Test
  void findsAFarMinimumWithoutConstraints() {
    double[] far = {1e6, -3e7, 12};
    ConvexSet space = ConvexSet.wholeSpace(3);
    Objective f =
        Objectives.sum(
            List.of(Objectives.norm(1, far), Objectives.linear(new double[3], 5)),
            new double[] {1, 1});

    assertSolved(Solver.solve(Problem.minimize(f, space)), 5, 1e-6);
  }

  /** With a square invertible A the residual can vanish, whatever the columns' units. */
  @Test
  void solvesABadlyScaledRegression() {
    int n = 8;
    DMatrixRMaj a = PolyhedralProblem.gaussian(n, n, new Random(3));
    double[] b = new double[n];
    for (int i = 0; i < n * n; i++) {
      double unit = Math.pow(10, i % n - 3);
      b[i / n] += a.data[i] * 1e-3;
      a.data[i] *= unit;
    }
    Objective f =
        Objectives.sum(
            List.of(Objectives.norm(1, a, b), Objectives.linear(new double[n], 1)),
            new double[] {1, 1});
    for (ConvexSet set : everyForm(Sets.box(Vectors.constant(n, -2), Vectors.constant(n, 2)))) {
      assertSolved(Solver.solve(Problem.minimize(f, set)), 1, 1e-6);
    }
  }

  @Test
  void aDegenerateCornerDoesNotStallIt() {
    PolyhedralProblem problem = new PolyhedralProblem(245);
    ConvexSet set = Functions.oracleOnly(problem.set());

    assertSolved(Solver.solve(Problem.minimize(problem, set)), problem.optimum, 1e-6);
  }

  @Test
  void anObjectiveWithoutAFloorAppearsUnbounded() {
    Result result =
        Solver.solve(
            Problem.minimize(Objectives.linear(new double[] {1, 0}, 0), ConvexSet.wholeSpace(2)));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("appears unbounded");
  }

  @Test
  void stallsWhereNoGapIsSmallEnough() {
    Result result =
        Solver.solve(
            Problem.minimize(makespan(7), Sets.simplex(7, 1)),
            Options.builder().tolerance(0).absoluteTolerance(0).build());

    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.objective()).isCloseTo(leastMakespan(7), within(1e-14));
  }

  @Test
  void itsPassesAreReportedAsFrankWolfeIterations() {
    Recorder run =
        Recorder.solve(
            Problem.minimize(makespan(60), Functions.oracleOnly(Sets.simplex(60, 1))),
            Options.builder());

    assertThat(run.steps()).hasSizeGreaterThan(5);
    for (Iteration step : run.steps().subList(1, run.steps().size())) {
      assertThat(run.inner.stream().filter(inner -> inner.outer() == step.index()))
          .hasSize(step.innerIterations());
      assertThat(Arrays.stream(step.next()).sum()).isCloseTo(1, within(1e-12));
    }
  }
}
