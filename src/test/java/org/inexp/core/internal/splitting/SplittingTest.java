package org.inexp.core.internal.splitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Phase;
import org.inexp.core.Problem;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;

class SplittingTest {
  private static void assertProvenBySplitting(Problem problem, double optimum) {
    Recorder run = Recorder.solve(problem, Options.builder());

    assertThat(run.result.plan())
        .containsExactly(new Phase("splitting", "exact", run.result.iterations()));
    assertThat(run.result.status()).as(run.result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(run.result.objective()).isCloseTo(optimum, within(1e-6 * optimum));
    assertThat(run.iterations).allMatch(step -> step.bound() <= optimum * (1 + 1e-13));
    assertThat(run.iterations).allMatch(step -> problem.set().contains(step.point()));
    assertThat(run.iterations).hasSize(run.result.iterations() + 1);
  }

  /** The nearest point of a ball in ℓ₁ is b clipped at the level that puts it on the sphere. */
  @Test
  void findsTheNearestPointOfABall() {
    double[] b = new Random(1).doubles(400, -2, 2).toArray();
    double[] nearest = Arrays.stream(b).map(value -> Math.max(-1, Math.min(1, value))).toArray();
    Objective f = Objectives.norm(1, b);

    assertProvenBySplitting(
        Problem.minimize(f, Sets.ball(2, Vectors.norm(nearest), new double[400])),
        f.value(nearest));
  }

  /** The diagonal's ℓ₁ norm is at most the nuclear norm, so a radius r removes r of the misfit. */
  @Test
  void completesAMatrixFromItsDiagonal() {
    int[] diagonal = IntStream.range(0, 12).toArray();
    double[] values =
        Arrays.stream(diagonal).mapToDouble(i -> i % 2 == 0 ? i + 1 : -i - 1).toArray();

    assertProvenBySplitting(
        Problem.minimize(
            Objectives.completion(12, 12, diagonal, diagonal, values),
            Sets.nuclearBall(12, 12, 70)),
        78 - 70);
  }

  /** Each entry is seen as 0, 1 and 5. Its best value is the median, which misses by 5. */
  @Test
  void entriesThatRepeatKeepTheBoundTrue() {
    int[] rows = IntStream.range(0, 30).map(k -> k / 3).toArray();
    double[] values = IntStream.range(0, 30).mapToDouble(k -> new int[] {5, 0, 1}[k % 3]).toArray();

    assertProvenBySplitting(
        Problem.minimize(
            Objectives.completion(10, 10, rows, rows, values), Sets.nuclearBall(10, 10, 30)),
        50);
  }

  /** This proximal cut lies 1000 above ‖x − b‖₁, and would otherwise prove whatever came first. */
  @Test
  void aProximalCutIsHeldAgainstTheKnownValues() {
    ConvexFunction f =
        ConvexFunction.of(Objectives.norm(1, new Random(1).doubles(100, -2, 2).toArray()));
    Objective faulty =
        new Composite(100) {
          @Override
          public Kind kind() {
            return Kind.PROXIMAL;
          }

          @Override
          protected Answer at(double[] x, Query query) {
            return f.answer(x, query);
          }

          @Override
          public Minorant proximalCut(double[] w, double t) {
            Minorant cut = f.proximalCut(w, t);
            return new Minorant(w, cut.value() + 1000, cut.slope(), cut.magnitude());
          }
        };

    Result result = Solver.solve(Problem.minimize(faulty, Sets.ball(2, 5, new double[100])));

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).startsWith("subgradient contradicts objective");
  }

  @Test
  void aProblemThatIsLinearOnTheSetEndsBeforeAnyProximalStep() {
    Result result =
        Solver.solve(
            Problem.minimize(
                Objectives.norm(1, Vectors.constant(100, 9)),
                Sets.box(Vectors.constant(100, -1), Vectors.constant(100, 1))));

    assertThat(result.objective()).isEqualTo(800);
    assertThat(result.plan()).containsExactly(new Phase("bundle", "none", 1));
  }
}
