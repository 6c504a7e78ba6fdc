package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.inexp.core.Options.Method;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method promises: budgets, control, starts and repeatability. */
class SolverTest {
  private static final Objective GAME =
      Objectives.maxAffine(PolyhedralProblem.gaussian(30, 30, new Random(1)), new double[30]);
  private static final Problem PROBLEM =
      Problem.minimize(GAME, Functions.oracleOnly(Sets.simplex(30, 1)));

  private static Options.Builder options(Method method) {
    return Options.builder().method(method).maxIterations(200);
  }

  private static Listener atEachIteration(IntConsumer action) {
    return new Listener() {
      @Override
      public void onIteration(Iteration iteration) {
        action.accept(iteration.index());
      }
    };
  }

  private static void assertBestPoint(Result result, Status status) {
    assertThat(result.status()).isEqualTo(status);
    assertThat(Sets.simplex(30, 1).contains(result.x())).isTrue();
    assertThat(result.objective()).isEqualTo(GAME.value(result.x()));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aBudgetThatEndsLeavesTheBestPoint(Method method) {
    for (int limit : new int[] {0, 1, 5}) {
      Result result = Solver.solve(PROBLEM, options(method).maxIterations(limit).build());
      assertBestPoint(result, Status.ITERATION_LIMIT);
      assertThat(result.iterations()).isEqualTo(limit);
    }
    assertBestPoint(
        Solver.solve(PROBLEM, options(method).timeLimit(1e-12).build()), Status.TIME_LIMIT);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void cancelLeavesTheBestPoint(Method method) {
    Control control = new Control();
    Listener listener =
        atEachIteration(
            k -> {
              if (k == 3) {
                control.cancel();
              }
            });

    Result result = Solver.solve(PROBLEM, options(method).build(), listener, control);

    assertBestPoint(result, Status.CANCELLED);
    assertThat(result.iterations()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aPauseHoldsTheSolveAndChangesNothing(Method method) {
    Control control = new Control();
    AtomicInteger reached = new AtomicInteger();
    Listener listener =
        atEachIteration(
            k -> {
              reached.set(k);
              if (k == 3) {
                control.pause();
              }
            });
    CompletableFuture<Result> paused = new CompletableFuture<>();
    Thread solver =
        new Thread(
            () ->
                paused.complete(Solver.solve(PROBLEM, options(method).build(), listener, control)));
    solver.start();
    while (solver.isAlive() && !(control.isPaused() && solver.getState() == Thread.State.WAITING)) {
      Thread.onSpinWait();
    }
    assertThat(reached).hasValue(3);
    control.resume();

    Result straight = Solver.solve(PROBLEM, options(method).build());
    assertThat(paused.join().x()).containsExactly(straight.x());
    assertThat(paused.join().bound()).isEqualTo(straight.bound());
    assertThat(paused.join().oracleCalls()).isEqualTo(straight.oracleCalls());
  }

  @Test
  void aStartOutsideTheSetIsMovedWithANotice() {
    Recorder run =
        Recorder.solve(
            Problem.minimize(Objectives.norm(2, new double[2]), Sets.simplex(2, 1))
                .withStart(5, 4.5),
            Options.builder());

    assertThat(run.notices).singleElement().asString().contains("start lies outside");
    assertThat(run.iterations.get(0).point())
        .containsExactly(new double[] {0.75, 0.25}, within(1e-15));
  }

  @Test
  void aProjectionThatTheSetLacksIsRefused() {
    Problem onCone = Problem.minimize(GAME, Sets.secondOrderCone(30));

    assertThat(Solver.solve(PROBLEM, Options.builder().projection(ProjectionKind.EXACT).build()))
        .extracting(Result::message)
        .asString()
        .contains("no exact projection");
    assertThat(
            Solver.solve(onCone, Options.builder().projection(ProjectionKind.CORRECTIVE).build()))
        .extracting(Result::message)
        .asString()
        .contains("needs an LO oracle");
  }
}
