package org.inexp.core.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inexp.core.ConvexSet;
import org.inexp.core.ManyKinks;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Phase;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheapestPhaseTest {
  private static List<String> provenPlan(ManyKinks known, Options.Builder options) {
    Result result = Solver.solve(known.problem(), options.build());

    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective())
        .isCloseTo(known.optimum(), within(1e-6 * Math.abs(known.optimum())));
    assertThat(result.bound().orElseThrow())
        .isLessThanOrEqualTo(known.optimum() + 1e-11 * Math.abs(known.optimum()));
    assertThat(result.plan().stream().mapToInt(Phase::iterations).sum())
        .isEqualTo(result.iterations());
    return result.plan().stream().map(Phase::name).distinct().toList();
  }

  private static List<String> provenPlan(ManyKinks known) {
    return provenPlan(known, Options.builder());
  }

  @Test
  void aFewKinksAreLeftToCuts() {
    assertThat(provenPlan(ManyKinks.quantile(500, 4, 0.5))).containsExactly("bundle");
  }

  @Test
  void hundredsOfKinksGoToTheInteriorPointMethod() {
    assertThat(provenPlan(ManyKinks.quantile(2000, 250, 0.5))).containsExactly("interior-point");
    assertThat(provenPlan(ManyKinks.trend(5000))).containsExactly("interior-point");
    assertThat(provenPlan(ManyKinks.game(400))).containsExactly("interior-point");
  }

  @Test
  void aProjectionThatIsAskedForKeepsTheBundleMethod() {
    assertThat(
            provenPlan(
                ManyKinks.game(300),
                Options.builder().projection(Options.ProjectionKind.CORRECTIVE)))
        .containsExactly("bundle");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NEGATIVE_INFINITY, -0.5})
  void aLargeSparseRidgeProblemNeedsNoFactor(double lower) {
    assertThat(provenPlan(ManyKinks.classifier(6000, 20_000, 30, lower)))
        .containsExactly("coordinate-ascent");
  }

  /** A faint ridge beside second differences is as badly conditioned as can be. */
  @Test
  void slowCoordinateAscentHandsOver() {
    ManyKinks trend = ManyKinks.trend(4000);
    int n = trend.problem().dimension();
    double[] line = IntStream.range(0, n).mapToDouble(i -> i / 64.0).toArray();
    Objective ridge = Objectives.quadratic(CommonOps_DSCC.identity(n), Vectors.scaled(-1, line));
    Objective f =
        Objectives.sum(List.of(trend.problem().objective(), ridge), new double[] {1, 1e-4});
    ManyKinks known =
        new ManyKinks(
            "",
            Problem.minimize(f, ConvexSet.wholeSpace(n)),
            trend.optimum() - 1e-4 * Vectors.dot(line, line) / 2);

    assertThat(provenPlan(known)).containsExactly("coordinate-ascent", "interior-point");
  }

  /** Only the first variable can bring the sum of distances down, and only by the radius. */
  @Test
  void aHugeBallIsLeftToItsOracle() {
    int n = 20_000;
    double[] b = new double[n];
    b[0] = 3;
    Objective f = Objectives.norm(1, CommonOps_DSCC.identity(n), b);

    assertThat(
            provenPlan(new ManyKinks("", Problem.minimize(f, Sets.ball(1, 1, new double[n])), 2)))
        .containsExactly("bundle");
  }

  @Test
  void slowCutsHandOver() {
    assertThat(provenPlan(ManyKinks.quantile(600, 60, 0.9)))
        .containsExactly("bundle", "interior-point");
  }

  @Test
  void theSameProblemTakesTheSameCourse() {
    Problem problem = ManyKinks.quantile(60_000, 60, 0.5).problem();

    assertThat(Solver.solve(problem).x()).containsExactly(Solver.solve(problem).x());
  }
}
