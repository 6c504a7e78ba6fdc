package org.inexp.core.internal.solve;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.inexp.core.Control;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.jspecify.annotations.Nullable;

/** One solve: the parts that a method works with, and the one place that decides its status. */
public final class Solve {
  private final Problem problem;
  private final Options options;
  private final Listener listener;
  private final Control control;
  private final Budget budget;
  private final Standing standing;
  private final Contradictions contradictions;
  private final CheckedObjective objective;
  private final Trace trace;
  private final Map<String, Double> parameters = new TreeMap<>();
  private @Nullable CheckedSet set;

  public Solve(Problem problem, Options options, Listener listener, Control control) {
    this.problem = problem;
    this.options = options;
    this.listener = listener;
    this.control = control;
    budget = new Budget(options, control);
    standing = new Standing(options);
    contradictions = new Contradictions(problem.sense(), options);
    objective = new CheckedObjective(problem, budget, standing, contradictions);
    trace = new Trace(this, listener, problem.sense().sign());
  }

  /**
   * Runs a method. Whatever it says of itself, the status is OPTIMAL just when the gap is closed.
   */
  public Result run(Function<Solve, Ending> method) {
    Ending ending;
    try {
      ending = method.apply(this);
      if (standing.isProven() && objective.calls() <= 2) {
        proof().crossExamine(objective.lastSlope());
      }
    } catch (Budget.Spent spent) {
      ending = spent.ending;
    } catch (ProblemException fault) {
      ending =
          control.isCancelled()
              ? Budget.CANCELLED
              : new Ending(Status.FAILED, String.valueOf(fault.getMessage()));
    }
    trace.finish();
    if (ending.status() == Status.FAILED || ending.status() == Status.CANCELLED) {
      return result(ending);
    }
    if (ending.status() == Status.OPTIMAL && !standing.isProven()) {
      return result(
          Ending.stalled("The gap closed, but rounding in the objective opened it again."));
    }
    return result(standing.isProven() ? Ending.PROVEN : ending);
  }

  private Result result(Ending ending) {
    boolean hasPoint = standing.hasPoint() && ending.status() != Status.FAILED;
    return new Result(
        ending.status(),
        ending.message(),
        hasPoint ? trace.signed(standing.value()) : Double.NaN,
        hasPoint && Double.isFinite(standing.bound())
            ? OptionalDouble.of(trace.signed(standing.bound()))
            : OptionalDouble.empty(),
        hasPoint ? standing.point().clone() : new double[0],
        trace.index(),
        trace.levels(),
        objective.calls(),
        set == null ? 0 : set.calls(),
        budget.seconds(),
        Collections.unmodifiableMap(parameters));
  }

  public Problem problem() {
    return problem;
  }

  public Options options() {
    return options;
  }

  public Budget budget() {
    return budget;
  }

  public Standing standing() {
    return standing;
  }

  public Contradictions contradictions() {
    return contradictions;
  }

  public CheckedObjective objective() {
    return objective;
  }

  /** Returns the set. It is set up on first use, where a fault in it ends as a failed result. */
  public CheckedSet set() {
    if (set == null) {
      set = new CheckedSet(problem.set(), budget, standing, contradictions);
    }
    return set;
  }

  public Proof proof() {
    return new Proof(set(), objective, standing, contradictions);
  }

  public Trace trace() {
    return trace;
  }

  /** Returns f* as the user gave it, for the minimisation that the methods see. */
  public OptionalDouble optimum() {
    OptionalDouble given = options.optimum().isPresent() ? options.optimum() : problem.optimum();
    return given.isPresent()
        ? OptionalDouble.of(problem.sense().sign() * given.getAsDouble())
        : given;
  }

  /** Fixes x₀, a point of the set. A trusted one came from the user and could not be checked. */
  public void startAt(double[] x, boolean trusted) {
    set().startAt(x);
    if (trusted) {
      contradictions.trustStart();
    }
  }

  /** Records a parameter as used, for the result. */
  public void parameter(String name, double value) {
    parameters.put(name, value);
  }

  public void notice(String message) {
    listener.onNotice(message);
  }
}
