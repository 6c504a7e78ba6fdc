package org.inexp.run.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.core.Solver;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.inexp.run.Problems;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.history.OuterTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecorderTest {
  private static final int LIMIT = 100;

  private final Recorder recorder = new Recorder(true, LIMIT);
  private final LiveRun live = new LiveRun(Problems.request(Path.of("p.json")), recorder);

  private static Iteration iteration(int k, double value) {
    double[] point = {k};
    return new Iteration(
        k,
        0,
        value,
        value,
        Double.NaN,
        1,
        0,
        1,
        0,
        0,
        0,
        0,
        0,
        k + 1,
        k,
        Iteration.Event.NONE,
        point,
        null,
        null);
  }

  @Test
  void pastItsLimitATraceIsThinnedButKeepsItsEndAndSaysSo() {
    int last = 1_000_001;
    for (int k = 0; k <= last; k++) {
      recorder.onIteration(iteration(k, -k));
    }
    recorder.end();

    Run run = live.snapshot();
    double[] kept = run.trace().column(OuterTrace.Column.ITERATION);
    assertThat(kept)
        .isSorted()
        .startsWith(IntStream.range(0, LIMIT).asDoubleStream().toArray())
        .endsWith(last);
    assertThat(kept.length).isLessThan(70_000);
    assertThat(run.log()).singleElement().asString().contains("100 iterations", "sample");
  }

  @Test
  void innerIterationsStopAtTheLimit() {
    double[] point = {0};
    for (int i = 0; i < 3 * LIMIT; i++) {
      recorder.onInnerIteration(new InnerIteration(i / 30, i % 30 + 1, i, 0.5, point, point));
    }

    Run run = live.snapshot();
    assertThat(run.inner().size()).isEqualTo(LIMIT);
    assertThat(run.inner().of(1).gaps()).hasSize(30).startsWith(30).endsWith(59);
    assertThat(run.inner().of(4).gaps()).isEmpty();
    assertThat(run.log()).singleElement().asString().contains("Frank-Wolfe");
  }

  @ParameterizedTest
  @CsvSource({"MIN, -4, 1", "MAX, 9, 2"})
  void aRunThatIsEndedFromOutsideHasItsBestPoint(Sense sense, double value, double point) {
    Objective f = Objectives.linear(new double[] {13}, -17);
    ConvexSet set = Sets.box(new double[] {1}, new double[] {2});
    Problem problem = sense == Sense.MIN ? Problem.minimize(f, set) : Problem.maximize(f, set);
    Solver.solve(problem, Options.defaults(), recorder, new Control());

    live.end(RunStatus.CANCELLED, "");

    assertThat(live.snapshot().summary().outcome().objective()).isEqualTo(value);
    assertThat(live.snapshot().x()).containsExactly(point);
  }
}
