package org.inexp.run.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Subgradient;
import org.inexp.core.Vertex;
import org.inexp.core.objective.Objectives;
import org.inexp.input.LoadedProblem;
import org.inexp.run.Problems;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.StoredProblem;
import org.inexp.run.Waiting;
import org.inexp.run.concurrent.Threads;
import org.inexp.run.diagnosis.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(Waiting.SECONDS)
class ExecutionTest {
  private static final Execution.Watcher UNWATCHED = new Execution.Watcher() {};

  @TempDir Path folder;

  /** Returns a run that walks from 0 towards 1000, and does something at its fourth point. */
  private static Execution walk(Runnable atFourthPoint) {
    Objective objective =
        new Objective() {
          @Override
          public double value(double[] x) {
            if (x[0] > 1.6) {
              atFourthPoint.run();
            }
            return 1000 - x[0];
          }

          @Override
          public Subgradient subgradient(double[] x, double epsilon) {
            return Subgradient.exact(new double[] {-1});
          }
        };
    return execution(
        Problem.minimize(objective, ConvexSet.wholeSpace(1)).withStart(0),
        Map.of("step", "exogenous", "alpha", "1"));
  }

  private static Execution execution(Problem problem, Map<String, String> options) {
    return Execution.of(
        new LoadedProblem(
            "Walk",
            "",
            problem,
            options,
            List.of(),
            Optional.empty(),
            Optional.empty(),
            LoadedProblem.JavaScript.UNUSED));
  }

  @Test
  void cancelGivesTheBestPointEvenIfACallNeverReturns() {
    CountDownLatch entered = new CountDownLatch(1);
    CountDownLatch released = new CountDownLatch(1);
    Execution execution =
        walk(
            () -> {
              entered.countDown();
              Threads.await(released, Waiting.SECONDS);
            });
    Threads.start(
        "canceller",
        () -> {
          Threads.await(entered, Waiting.SECONDS);
          execution.control().cancel();
        });

    RunResult result = execution.run(UNWATCHED);

    assertThat(execution.leftProcessSound()).isFalse();
    released.countDown();
    assertThat(result.summary().outcome().status()).isEqualTo(RunStatus.CANCELLED);
    assertThat(result.x()).containsExactly(1.5);
    assertThat(result.summary().outcome().objective()).isEqualTo(998.5);
  }

  @Test
  void aFirstOracleCallThatOutlastsTheLimitLeavesTheStartAndTheTrueTime() {
    CountDownLatch released = new CountDownLatch(1);
    ConvexSet slow =
        ConvexSet.of(
            1,
            c -> {
              Threads.await(released, Waiting.SECONDS);
              return Vertex.exact(new double[1]);
            });
    Problem problem = Problem.minimize(Objectives.linear(new double[] {2}, 0), slow).withStart(3);

    RunResult result = execution(problem, Map.of("timeLimit", "1")).run(UNWATCHED);

    released.countDown();
    assertThat(result.summary().outcome().status()).isEqualTo(RunStatus.TIME_LIMIT);
    assertThat(result.summary().outcome().seconds()).isGreaterThan(1);
    assertThat(result.summary().outcome().objective()).isEqualTo(6);
    assertThat(result.x()).containsExactly(3);
  }

  @Test
  void anUnforeseenExceptionIsCalledOurBug() {
    RunResult result =
        walk(() -> {
              throw new IllegalStateException("broken");
            })
            .run(UNWATCHED);

    assertThat(result.bug()).isTrue();
    assertThat(result.summary().outcome().status()).isEqualTo(RunStatus.FAILED);
    assertThat(result.summary().outcome().message()).contains("bug", "broken");
  }

  @Test
  void aFullHeapIsNoBugAndSaysWhatToDo() {
    RunResult result =
        walk(() -> {
              throw new OutOfMemoryError();
            })
            .run(UNWATCHED);

    assertThat(result.bug()).isFalse();
    assertThat(result.summary().outcome().message()).contains("memory", "INEXP_JAVA_OPTS");
  }

  @Test
  void aFileThatDoesNotLoadKeepsItsTextAndThePlaceOfTheFault() {
    Path file = Problems.write(folder, "broken.json", Problems.QUICK.replace("\"box\"", "\"bxo\""));
    Execution execution = Execution.unstored(Problems.request(file), true);

    execution.run(UNWATCHED);

    assertThat(execution.snapshot().problem().sources().get(file.toString())).contains("bxo");
    assertThat(execution.snapshot().faultLocation()).map(Location::line).contains(3);
  }

  @Test
  void whatAPluginReadsDuringTheSolveIsRecordedToo() {
    Path data = Problems.write(folder, "late.txt", "abc");
    String reading = "inexp.readText(inexp.param('late', 'late.txt')); const factor";
    Path file = Problems.write(folder, "late.js", Problems.PLUGIN.replace("const factor", reading));
    Execution execution = Execution.unstored(Problems.request(file), true);

    execution.run(UNWATCHED);

    StoredProblem problem = execution.snapshot().problem();
    assertThat(problem.parameterValues()).containsEntry("late", "late.txt");
    // The SHA-256 of "abc" is the first example of FIPS 180-2.
    assertThat(problem.checksums())
        .containsEntry(
            data.toString(), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }
}
