package org.inexp.core.internal.repeat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.inexp.core.Control;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Phase;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.lp.LpAnswer;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.warm.Learnt;

/**
 * Solves problems from within an oracle of another solve, whose time limit it keeps. A linear
 * program is optimal when its own duality gap says so; any other problem goes to the {@link
 * Solver}.
 */
public final class Subsolver {
  /** A quick subproblem is finished even past the limit, so that its oracle need not be unwound. */
  private static final double GRACE_SECONDS = 0.25;

  private final SeriesCache cache = new SeriesCache();

  /** Returns the result, or ends the outer solve if its time runs out meanwhile. */
  public Subresult solve(Problem problem, Options.Builder asked, Control control) {
    Options own = asked.build();
    double seconds = Math.min(own.timeLimit(), Math.max(GRACE_SECONDS, Checkpoint.secondsLeft()));
    SubsolveClock clock = new SubsolveClock(seconds, control);
    Subresult answer;
    try {
      answer =
          Checkpoint.under(clock, () -> asLinearProgram(problem, own, clock))
              .orElseGet(
                  () -> {
                    Options limited =
                        Double.isFinite(seconds)
                            ? asked
                                .timeLimit(Math.max(Double.MIN_NORMAL, clock.secondsLeft()))
                                .build()
                            : own;
                    return new Subresult(
                        Solver.solve(problem, limited, new Listener() {}, control));
                  });
    } catch (SubsolveClock.Stopped stopped) {
      answer =
          new Subresult(withoutPoint(stopped.status, String.valueOf(stopped.getMessage()), clock));
    }
    if (answer.result().status() == Status.TIME_LIMIT) {
      Checkpoint.pass();
    }
    return answer;
  }

  private Optional<Subresult> asLinearProgram(
      Problem problem, Options options, SubsolveClock clock) {
    Model model = Model.of(problem, false);
    if (options.method() != Options.Method.BUNDLE
        || options.projection() != Options.ProjectionKind.AUTO
        || model.objective().kind() != ConvexFunction.Kind.AFFINE) {
      return Optional.empty();
    }
    FeasibleRegion region = FeasibleRegion.of(model);
    if (!region.isPolyhedral() || !region.curved().isEmpty()) {
      return Optional.empty();
    }
    Answer atZero = model.objective().answer(new double[model.dimension()], Query.of(0));
    double[] cost = atZero.subgradient().vector();
    LpAnswer answer =
        cache
            .of(region.a(), region.rows(), region.sides())
            .minimize(cost, region.rows(), region.sides());
    if (!(answer instanceof LpAnswer.Priced found)) {
      return unpriced((LpAnswer.Unpriced) answer, clock);
    }
    double value = atZero.value() + CompensatedSums.of(cost).dot(found.x());
    if (!Double.isFinite(value)
        || !(found.gap() <= options.absoluteTolerance() + options.tolerance() * Math.abs(value))) {
      return Optional.empty();
    }
    LinearConditions conditions = new LinearConditions(problem, region, found);
    Result result =
        new Result(
            Status.OPTIMAL,
            Ending.PROVEN.message(),
            model.reported(value),
            OptionalDouble.of(model.reported(value - found.gap())),
            found.x(),
            found.steps(),
            0,
            1,
            1,
            clock.seconds(),
            Map.of(),
            List.of(new Phase("simplex", "none", found.steps())),
            conditions.list(),
            new double[0],
            Learnt.at(found.x()));
    return Optional.of(new Subresult(result, conditions.reducedCosts(), ""));
  }

  private static Optional<Subresult> unpriced(LpAnswer.Unpriced why, SubsolveClock clock) {
    return switch (why) {
      case INFEASIBLE ->
          failure(
              "infeasible",
              "no point meets all of its rows and bounds. Check their signs and right-hand sides.",
              clock);
      case UNBOUNDED ->
          failure(
              "unbounded",
              "it improves for ever along a ray. Check its sense, and look for a missing row or bound.",
              clock);
      case UNDECIDED -> Optional.empty();
    };
  }

  private static Optional<Subresult> failure(String cause, String reason, SubsolveClock clock) {
    String message = "The linear program is " + cause + ": " + reason;
    return Optional.of(
        new Subresult(withoutPoint(Status.FAILED, message, clock), new double[0], cause));
  }

  private static Result withoutPoint(Status status, String message, SubsolveClock clock) {
    return new Result(
        status,
        message,
        Double.NaN,
        OptionalDouble.empty(),
        new double[0],
        0,
        0,
        0,
        0,
        clock.seconds(),
        Map.of());
  }
}
