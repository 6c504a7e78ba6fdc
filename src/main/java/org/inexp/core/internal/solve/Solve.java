package org.inexp.core.internal.solve;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.inexp.core.Condition;
import org.inexp.core.Control;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.Primal;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.warm.Learnt;
import org.jspecify.annotations.Nullable;

/** One solve: the parts that its phases share, and the one place that decides its status. */
public final class Solve {
  /** However few iterations the user allows, the search for a first point gets these. */
  private static final int LEAST_AUXILIARY_ITERATIONS = 1000;

  private final Problem problem;
  private final Model model;
  private final Options options;
  private final Listener listener;
  private final Control control;
  private final Budget budget;
  private final Bracket bracket;
  private final Contradictions contradictions;
  private final CheckedObjective objective;
  private final Trace trace;
  private final Map<String, Double> parameters = new ConcurrentSkipListMap<>();
  private final Lazy<CheckedConstraints> constraints;
  private final Lazy<Prover> prover = new Lazy<>(() -> new Prover(this));
  private final ColumnNotices columnNotices = new ColumnNotices(this);
  private final PrimalRecovery recovery;
  private final Memory memory;
  private volatile @Nullable CheckedSet set;
  private List<Condition> conditions = List.of();

  public Solve(Problem problem, Model model, Options options, Listener listener, Control control) {
    this(
        problem,
        model,
        () -> FeasibleRegion.of(model),
        options,
        listener,
        control,
        new Budget(options, control),
        null);
  }

  private Solve(
      Problem problem,
      Model model,
      Supplier<FeasibleRegion> region,
      Options options,
      Listener listener,
      Control control,
      Budget budget,
      @Nullable Solve outer) {
    this.problem = problem;
    this.options = options;
    this.listener = listener;
    this.control = control;
    this.model = model;
    bracket = new Bracket(options.tolerance(), options.absoluteTolerance() / model.scale());
    this.budget = budget;
    constraints = new Lazy<>(() -> new CheckedConstraints(region.get(), model.blocks()));
    contradictions = new Contradictions(model, bracket);
    objective =
        new CheckedObjective(
            model, budget, bracket, contradictions, options.method() == Options.Method.BUNDLE);
    trace = new Trace(this, listener);
    recovery = new PrimalRecovery(bracket);
    memory = outer == null ? new Memory(this) : new Memory(this, outer.memory);
  }

  /** Returns a solve of the same problem in another form, which goes on with this one's clock. */
  public Solve restated(Model other) {
    return new Solve(
        problem, other, () -> FeasibleRegion.of(other), options, listener, control, budget, null);
  }

  /**
   * Minimises a measure of the side constraints' violation, unseen but on this solve's budget.
   *
   * @param kept the conditions that the start meets, and that go on holding
   * @param plan what to run, and to return
   */
  public <T> T auxiliary(
      ConvexFunction violation, FeasibleRegion kept, double[] start, Function<Solve, T> plan) {
    Options own =
        Options.builder()
            .maxIterations(Math.max(options.maxIterations(), LEAST_AUXILIARY_ITERATIONS))
            .absoluteTolerance(0)
            .projection(options.projection())
            .build();
    Solve inner =
        new Solve(
            problem,
            model.minimizing(violation),
            () -> kept,
            own,
            new Listener() {},
            control,
            budget,
            this);
    inner.contradictions.blameConstraints();
    if (violation.isOpaque()) {
      inner.constraints().keepWithin(constraints()::areDefinedAt);
    }
    inner.set().startAt(start);
    try {
      return plan.apply(inner);
    } finally {
      set().addCalls(inner.set().calls());
    }
  }

  /**
   * Runs a plan. Whatever its phases say of themselves, the status is OPTIMAL just when the gap is
   * closed.
   */
  public Result run(Function<Solve, Ending> plan) {
    if (listener instanceof Onlooker onlooker) {
      onlooker.onStart(
          () ->
              result(
                  Budget.CANCELLED,
                  bracket.incumbent(),
                  recovery.certified().orElse(Primal.NONE),
                  Learnt::at));
    }
    Ending ending;
    try {
      ending = withinBudget(plan);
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
    if (bracket.isProven() && objective.restsOnLastDigits()) {
      return result(Ending.RAN_FAR);
    }
    // The paper's own test says nothing of the tolerance.
    boolean claimsTolerance =
        ending.status() == Status.OPTIMAL
            || (ending.status() == Status.CONVERGED && !options.paperPreset());
    if (claimsTolerance && bracket.roundingExceedsTolerance()) {
      return result(Ending.ROUNDED_VALUE);
    }
    if (bracket.isProven()
        && prover().gainFromRows() + (objective.hasDoubled() ? prover().roundingOfPoint() : 0)
            > bracket.tolerance()) {
      return result(Ending.ROUNDED_POINT);
    }
    if (!bracket.isProven()
        && (ending.status() == Status.OPTIMAL || ending.status() == Status.STALLED)
        && objective.errorOfBest() > bracket.tolerance() / 2) {
      return result(Ending.rough(model.scale() * objective.errorOfBest()));
    }
    if (ending.status() == Status.OPTIMAL && !bracket.isProven()) {
      return result(
          Ending.stalled("The gap closed, but rounding in the objective opened it again."));
    }
    return bracket.isProven() ? proven() : result(ending);
  }

  private Result proven() {
    try {
      conditions = ShadowPrices.of(this);
    } catch (ProblemException fault) {
      return result(new Ending(Status.FAILED, String.valueOf(fault.getMessage())));
    }
    return result(Ending.PROVEN);
  }

  /** Returns the conditions that bind a proof, for a message. */
  public List<Condition> binding() {
    return ShadowPrices.of(this).stream().filter(Condition::binding).toList();
  }

  private Ending withinBudget(Function<Solve, Ending> plan) {
    try {
      return Checkpoint.under(budget, () -> checkedAtOppositeVertex(plan.apply(this)));
    } catch (Budget.Spent spent) {
      if (objective.calls() == 0
          && set != null
          && set.start().length > 0
          && model.constraints().isEmpty()) {
        // The budget ended while the user's start was being moved into the set.
        objective.value(set.start());
      }
      return spent.ending;
    }
  }

  /**
   * Tests a proof that rests on next to no evidence. With a wrong sign in one oracle, the worst
   * vertex looks optimal at once, and nothing has had the chance to contradict it. The opposite
   * vertex does.
   */
  private Ending checkedAtOppositeVertex(Ending ending) {
    if (bracket.isProven() && memory.calls() <= 2 && !constraints().region().hasSideConstraints()) {
      double[] slope = bracket.certificate().orElseThrow().aggregate().minorant().slope();
      set()
          .explore(Vectors.scaled(-1, slope))
          .ifPresent(far -> objective.evaluate(far.point(), Query.of(0)));
    }
    return ending;
  }

  /** Returns the final result, whose point is the user's to change. */
  private Result result(Ending ending) {
    return result(
        ending,
        new Bracket.Incumbent(bracket.bestPoint().clone(), bracket.bestValue(), 0),
        recovery.best(),
        point -> memory.learnt(point.clone(), ending.status()));
  }

  private Result result(
      Ending ending, Bracket.Incumbent best, Primal primal, Function<double[], Learnt> learnt) {
    double bound = Math.min(bracket.bound(), best.value());
    int steps = trace.index();
    boolean failed = ending.status() == Status.FAILED;
    boolean hasPoint = best.point().length > 0 && !failed;
    return new Result(
        ending.status(),
        hasPoint || failed ? ending.message() : Budget.beforeAnyPoint(ending.status()),
        hasPoint ? model.reported(best.value()) : Double.NaN,
        hasPoint && Double.isFinite(bound)
            ? OptionalDouble.of(model.reported(bound))
            : OptionalDouble.empty(),
        hasPoint ? best.point() : new double[0],
        steps,
        trace.levels(),
        objective.calls(),
        set == null ? 0 : set.calls(),
        budget.seconds(),
        Collections.unmodifiableMap(new TreeMap<>(parameters)),
        trace.plan(steps),
        conditions,
        hasPoint ? primal.flat() : new double[0],
        hasPoint ? learnt.apply(best.point()) : Learnt.at(new double[0]));
  }

  public Problem problem() {
    return problem;
  }

  public Model model() {
    return model;
  }

  public Options options() {
    return options;
  }

  Budget budget() {
    return budget;
  }

  /** Ends the solve unless the budget allows a step from the open iteration. */
  public void checkIterationLimit() {
    budget.checkStep(trace.index(), options.maxIterations());
  }

  /** Steps from the open iteration to a point of the set, with no projection. */
  public void jumpTo(double[] x) {
    checkIterationLimit();
    trace.close(Double.NaN, x, Projected.exact(x));
  }

  public Bracket bracket() {
    return bracket;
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
      set = new CheckedSet(model.set(), budget, bracket, contradictions, memory.vertices());
    }
    return set;
  }

  public Prover prover() {
    return prover.get();
  }

  /** Returns the side constraints, which are likewise set up on first use. */
  public CheckedConstraints constraints() {
    return constraints.get();
  }

  public PrimalRecovery recovery() {
    return recovery;
  }

  public Memory memory() {
    return memory;
  }

  public Trace trace() {
    return trace;
  }

  /** Returns f* as the user gave it, for the minimisation that the phases see. */
  public OptionalDouble optimum() {
    OptionalDouble given = options.optimum().isPresent() ? options.optimum() : problem.optimum();
    return given.isPresent() ? OptionalDouble.of(given.getAsDouble() / model.reported(1)) : given;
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

  public ColumnNotices columnNotices() {
    return columnNotices;
  }

  public void notice(String message) {
    listener.onNotice(message);
  }
}
