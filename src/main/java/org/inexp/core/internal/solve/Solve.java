package org.inexp.core.internal.solve;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.inexp.core.Control;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.internal.Checkpoint;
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
  private final Map<String, Double> parameters = new ConcurrentSkipListMap<>();
  private volatile @Nullable CheckedSet set;

  public Solve(Problem problem, Options options, Listener listener, Control control) {
    this.problem = problem;
    this.options = options;
    this.listener = listener;
    this.control = control;
    standing = new Standing(options);
    budget = new Budget(options, control);
    contradictions = new Contradictions(problem.sense(), options);
    objective =
        new CheckedObjective(problem, x -> set().admits(x), budget, standing, contradictions);
    trace = new Trace(this, listener, problem.sense().sign());
  }

  /**
   * Runs a method. Whatever it says of itself, the status is OPTIMAL just when the gap is closed.
   */
  public Result run(Function<Solve, Ending> method) {
    if (listener instanceof Onlooker onlooker) {
      onlooker.onStart(() -> result(Budget.CANCELLED, standing.best()));
    }
    Ending ending;
    try {
      ending = withinBudget(method);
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
    // The paper's own test says nothing of the tolerance.
    boolean claimsTolerance =
        ending.status() == Status.OPTIMAL
            || (ending.status() == Status.CONVERGED && !options.paperPreset());
    if (claimsTolerance && standing.isInDoubt()) {
      return result(Ending.ROUNDED_VALUE);
    }
    if (ending.status() == Status.OPTIMAL && !standing.isProven()) {
      return result(
          Ending.stalled("The gap closed, but rounding in the objective opened it again."));
    }
    return result(standing.isProven() ? Ending.PROVEN : ending);
  }

  private Ending withinBudget(Function<Solve, Ending> method) {
    try {
      return Checkpoint.under(budget, () -> examined(method.apply(this)));
    } catch (Budget.Spent spent) {
      if (objective.calls() == 0 && set != null && set.start().length > 0) {
        // The budget ended while the user's start was being moved into the set.
        objective.value(set.start());
      }
      return spent.ending;
    }
  }

  private Ending examined(Ending ending) {
    if (standing.isProven() && objective.calls() <= 2) {
      proof().crossExamine(objective.lastSlope());
    }
    return ending;
  }

  /** Returns the final result, whose point is the user's to change. */
  private Result result(Ending ending) {
    return result(ending, new Standing.Best(standing.point().clone(), standing.value()));
  }

  private Result result(Ending ending, Standing.Best best) {
    double bound = Math.min(standing.bound(), best.value());
    boolean failed = ending.status() == Status.FAILED;
    boolean hasPoint = best.point().length > 0 && !failed;
    return new Result(
        ending.status(),
        hasPoint || failed ? ending.message() : Budget.beforeAnyPoint(ending.status()),
        hasPoint ? trace.signed(best.value()) : Double.NaN,
        hasPoint && Double.isFinite(bound)
            ? OptionalDouble.of(trace.signed(bound))
            : OptionalDouble.empty(),
        hasPoint ? best.point() : new double[0],
        trace.index(),
        trace.levels(),
        objective.calls(),
        set == null ? 0 : set.calls(),
        budget.seconds(),
        Collections.unmodifiableMap(new TreeMap<>(parameters)));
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
    budget.noteStart();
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
