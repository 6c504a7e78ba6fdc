package org.inexp.core.internal.bundle;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.projection.StartingPoint;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HalfspaceQp;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Sample;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.Standing;

/** The proximal bundle method with feasible inexact projections. */
public final class BundleMethod {
  /** The centre moves when f falls by this share of the prediction. */
  private static final double SERIOUS = 0.1;

  /** A step that promises less than this share of the gap is too timid to close it. */
  private static final double TIMID = 1e-3;

  /** How many further cuts an f call may bring. With more, the QP costs more than they save. */
  private static final int RUNNERS_UP = 20;

  /** A piece this share of the prediction below f(x̂) barely rises above the model. */
  private static final double KNOWN = 0.9;

  private final Solve solve;
  private final Standing standing;
  private final Capacity capacity;
  private final Bundle bundle;
  private final ProximityControl proximity;
  private final StoppingTest stopping;
  private Subproblem subproblem;

  /** The doubt in f(x̂). A fall that only more rounding explains does not move the centre. */
  private double centerDoubt;

  /** The cuts that the last f call brought. */
  private int newCuts = 1;

  private BundleMethod(Solve solve, Capacity capacity, Sample first, double[] vertex) {
    double[] start = first.cut().anchor();
    this.solve = solve;
    this.capacity = capacity;
    standing = solve.standing();
    subproblem = Subproblem.of(solve, capacity, start, vertex);
    bundle = new Bundle(subproblem.qp(), capacity, solve.contradictions(), first);
    double extent = Vectors.distance(start, vertex);
    double slope = Vectors.norm(first.subgradient().vector());
    proximity = new ProximityControl(extent > 0 ? extent : 1 + Vectors.norm(start), slope);
    stopping = new StoppingTest(solve);
    stopping.observe(first.cut(), start, true);
    centerDoubt = first.doubt();
  }

  public static Ending run(Solve solve) {
    return run(solve, Capacity.DEFAULT);
  }

  static Ending run(Solve solve, Capacity capacity) {
    InexactProjection.checkAvailable(solve);
    double[] start = StartingPoint.find(solve);
    Sample first = open(solve, start);
    Minorant cut = first.cut();
    if (!solve.set().hasOracle()) {
      return Vectors.isZero(cut.slope())
          ? Ending.ZERO_SUBGRADIENT
          : new BundleMethod(solve, capacity, first, start).iterate(0);
    }
    double[] vertex = solve.proof().tighten(cut);
    if (solve.standing().isProven() || Vectors.isZero(cut.slope())) {
      return Ending.PROVEN;
    }
    BundleMethod method = new BundleMethod(solve, capacity, first, vertex);
    // The first step goes all the way to the vertex, which ends a linear problem.
    method.jump(0, vertex, first.value() - cut.at(vertex));
    if (solve.standing().isProven() || !Splitting.suits(solve)) {
      return method.iterate(1);
    }
    int k = new Splitting(solve, start, cut.slope(), method.proximity.t()).run(1);
    if (!solve.standing().isProven()) {
      method.jump(k, solve.standing().point(), 0);
    }
    return method.iterate(k + 1);
  }

  /**
   * Tests the best point of another method, which has stopped at iteration k with no proof. The
   * test ends at the first point that is clearly better.
   */
  public static Ending confirm(Solve solve, int k) {
    solve.notice("The last iterations are the bundle method's, which tested the result.");
    Standing standing = solve.standing();
    double[] best = standing.point();
    double clearlyBetter = standing.value() - standing.tolerance();
    solve.budget().checkStep(k);
    solve.trace().close(Double.NaN, best, Projected.exact(best));
    Sample first = open(solve, best);
    return Vectors.isZero(first.cut().slope())
        ? Ending.ZERO_SUBGRADIENT
        : new BundleMethod(solve, Capacity.DEFAULT, first, best).iterate(k + 1, clearlyBetter);
  }

  private static Sample open(Solve solve, double[] start) {
    Sample first = solve.objective().evaluate(start, 0);
    solve.trace().open(start, first.value(), Event.NONE);
    solve.trace().subgradient(first.subgradient());
    return first;
  }

  /** Steps from iteration k to a point of the set that no subproblem proposed. */
  private void jump(int k, double[] x, double decrease) {
    solve.budget().checkStep(k);
    solve.trace().close(Double.NaN, x, Projected.exact(x));
    examine(x, decrease, 0);
  }

  private Ending iterate(int first) {
    return iterate(first, Double.NEGATIVE_INFINITY);
  }

  /** Iterates from the given iteration on, and gives up at a value that refutes an earlier one. */
  private Ending iterate(int first, double refuting) {
    long passesSoFar = 0;
    for (int k = first; !standing.isProven(); k++) {
      if (standing.value() < refuting) {
        return Ending.stalled(
            "The steps came to rest, but there are better points. The bundle method may reach them.");
      }
      solve.budget().checkStep(k);
      Optional<HalfspaceQp> successor =
          subproblem
              .successor(bundle.center(), k, passesSoFar)
              .or(() -> stopping.renewal(subproblem, bundle.center()));
      if (successor.isPresent()) {
        subproblem = new ProjectionSubproblem(solve, successor.get(), capacity);
        bundle.moveTo(subproblem.qp());
      }
      Proposal proposal = propose();
      passesSoFar += proposal.projected().iterations();
      Optional<Ending> ending = stopping.verdict(k, subproblem, proposal);
      if (ending.isPresent()) {
        return ending.get();
      }
      double[] trial = Vectors.plus(bundle.center(), -proximity.t(), proposal.mean().slope());
      solve.trace().close(proximity.t(), trial, proposal.projected());
      boolean growing = subproblem instanceof OracleSubproblem && !subproblem.isOutgrown();
      int passesPerCut = growing ? proposal.projected().iterations() / newCuts : 0;
      double t = proximity.t();
      examine(solve.set().restore(proposal.point()), proposal.decrease(), passesPerCut);
      if (subproblem instanceof ProjectionSubproblem && Subproblem.ranOutOfPasses(proposal)) {
        proximity.afterUnfinishedProjection(t);
      }
    }
    return Ending.PROVEN;
  }

  /** Solves the subproblem and measures the gap, raising t for as long as the step is too timid. */
  private Proposal propose() {
    int passes = 0;
    while (true) {
      Proposal proposal = subproblem.solve(bundle, proximity.t(), passes);
      boolean enough = stopping.measure(subproblem, bundle, proposal, proximity.t());
      double worthwhile = Math.max(0.25 * standing.tolerance(), 4 * Math.ulp(bundle.value()));
      if (solve.set().hasOracle()) {
        worthwhile = Math.max(worthwhile, TIMID * standing.gap());
      }
      if (enough
          || proposal.promise() >= worthwhile
          || !proximity.raise(bundle.slopeSize(), bundle.center())) {
        return proposal;
      }
      passes = proposal.projected().iterations();
    }
  }

  /** One f call's runners-up may take a quarter of the cuts' memory. */
  private int mostRunnersUp() {
    long bytesEach = (long) Double.BYTES * solve.problem().dimension();
    return (int) Math.min(RUNNERS_UP, capacity.bytes() / 4 / bytesEach);
  }

  /** Evaluates f at x, adds the cut, and takes a serious or a null step. */
  private void examine(double[] x, double decrease, int passesPerCut) {
    boolean heldBack = proximity.heldBack(Vectors.squaredDistance(x, bundle.center()), decrease);
    double epsilon = solve.options().mu() * Math.max(0, decrease);
    Sample sample =
        solve.objective().pieces(x, epsilon, bundle.value() - KNOWN * decrease, mostRunnersUp());
    List<Minorant> runnersUp = sample.runnersUp();
    double value = sample.value();
    double gain = bundle.value() - value;
    boolean serious =
        gain > Math.max(0, sample.doubt() - centerDoubt) && gain >= SERIOUS * decrease;

    double aboveModel = Math.max(0, decrease - gain);
    if (!serious && sample.subgradient().epsilon() > aboveModel / 2) {
      // A cut this far below f might not change the model at all.
      sample = solve.objective().subgradient(x, value, aboveModel / 4);
    }
    solve.trace().open(x, value, serious ? Event.SERIOUS_STEP : Event.NULL_STEP);
    solve.trace().subgradient(sample.subgradient());
    centerDoubt = serious ? sample.doubt() : centerDoubt;
    stopping.observe(sample.cut(), bundle.center(), serious);
    bundle.visit(x, value, serious);
    double error = bundle.addCut(sample.cut());
    newCuts = 1 + bundle.offerCuts(runnersUp);
    if (decrease > 0 && serious) {
      proximity.afterSeriousStep(gain / decrease, heldBack);
    } else if (decrease > 0) {
      proximity.afterNullStep(Math.min(SERIOUS, gain / decrease), error / decrease);
    }
    proximity.afterPasses(passesPerCut, heldBack);
  }
}
