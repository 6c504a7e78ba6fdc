package org.inexp.core.planted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.inexp.core.Constraint;
import org.inexp.core.Control;
import org.inexp.core.Functions;
import org.inexp.core.Listener;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.planted.ConstrainedProblem.Room;
import org.inexp.core.planted.Search.Verdict;
import org.junit.jupiter.api.Test;

/**
 * A solve that is cut short, even while it looks for a feasible point, returns a feasible point or
 * none, and blames no constraint. {@link Search} says how to try more.
 */
class InterruptedConstraintsTest {
  private static final int SEEDS = 230;

  @Test
  void byTheIterationLimit() {
    search(
        Status.ITERATION_LIMIT,
        (problem, turn) ->
            Solver.solve(problem, Options.builder().maxIterations(1 + turn % 3).build()));
  }

  /** The time is up at the first look at the clock, however fast the machine. */
  @Test
  void byTheTimeLimit() {
    search(
        Status.TIME_LIMIT,
        (problem, turn) -> Solver.solve(problem, Options.builder().timeLimit(1e-12).build()));
  }

  @Test
  void byCancellingInACallOfAConstraint() {
    search(
        Status.CANCELLED,
        (problem, turn) -> {
          Control control = new Control();
          int[] calls = {0};
          Runnable count =
              () -> {
                if (calls[0]++ == turn) {
                  control.cancel();
                }
              };
          List<Constraint> watched =
              problem.constraints().stream().map(each -> watched(each, count)).toList();
          return Solver.solve(
              problem.withConstraints(watched),
              ConstrainedProblem.OPTIONS,
              new Listener() {},
              control);
        });
  }

  private static Constraint watched(Constraint constraint, Runnable onCall) {
    if (constraint.function().isEmpty() || Double.isFinite(constraint.lower())) {
      return constraint;
    }
    Objective g = constraint.function().orElseThrow();
    return Constraint.atMost(
        Functions.of(
            x -> {
              onCall.run();
              return g.value(x);
            },
            x -> g.subgradient(x, 0).vector()),
        constraint.upper());
  }

  private static void search(Status cutShort, BiFunction<Problem, Integer, Result> solver) {
    List<Status> endings = new ArrayList<>();
    Search.over(
            SEEDS,
            seed -> {
              ConstrainedProblem planted = ConstrainedProblem.of(seed, 0, Room.INTERIOR);
              Result result = solver.apply(planted.problem(), (int) (seed % 10));
              endings.add(result.status());
              return Verdict.of(
                  planted.name(),
                  planted.untruth(result),
                  result.status() != Status.FAILED,
                  result);
            })
        .assertTruthfulAndSolved(100);
    assertThat(endings).filteredOn(cutShort::equals).hasSizeGreaterThan(endings.size() / 5);
  }
}
