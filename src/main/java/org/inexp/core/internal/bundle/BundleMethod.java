package org.inexp.core.internal.bundle;

import java.util.Optional;
import org.inexp.core.Evaluation;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.projection.StartingPoint;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HalfspaceQp;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.Piecewise.Pieces;
import org.inexp.core.internal.solve.Projected;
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

  /** The cuts that the last f call brought. */
  private int newCuts = 1;

  private BundleMethod(
      Solve solve, Capacity capacity, double[] start, Evaluation first, double[] vertex) {
    this.solve = solve;
    this.capacity = capacity;
    standing = solve.standing();
    subproblem = Subproblem.of(solve, capacity, start, vertex);
    bundle = new Bundle(subproblem.qp(), capacity, solve.contradictions(), start, first);
    double extent = Vectors.distance(start, vertex);
    double slope = Vectors.norm(first.subgradient().vector());
    proximity = new ProximityControl(extent > 0 ? extent : 1 + Vectors.norm(start), slope);
    stopping = new StoppingTest(solve, slope);
  }

  public static Ending run(Solve solve) {
    return run(solve, Capacity.DEFAULT);
  }

  static Ending run(Solve solve, Capacity capacity) {
    InexactProjection.checkAvailable(solve);
    double[] start = StartingPoint.find(solve);
    Evaluation first = solve.objective().evaluate(start, 0);
    solve.trace().open(start, first.value(), Event.NONE);
    solve.trace().subgradient(first.subgradient());
    Minorant cut = Minorant.cut(start, first.value(), first.subgradient());
    if (!solve.set().hasOracle()) {
      return cut.slopeSize() == 0
          ? Ending.ZERO_SUBGRADIENT
          : new BundleMethod(solve, capacity, start, first, start).iterate(0);
    }
    double[] vertex = solve.proof().tighten(cut);
    if (solve.standing().isProven() || cut.slopeSize() == 0) {
      return Ending.PROVEN;
    }
    BundleMethod method = new BundleMethod(solve, capacity, start, first, vertex);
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

  /** Steps from iteration k to a point of the set that no subproblem proposed. */
  private void jump(int k, double[] x, double decrease) {
    solve.budget().checkStep(k);
    solve.trace().close(Double.NaN, x, Projected.exact(x));
    examine(x, decrease, 0);
  }

  private Ending iterate(int first) {
    long passesSoFar = 0;
    for (int k = first; !standing.isProven(); k++) {
      solve.budget().checkStep(k);
      Optional<HalfspaceQp> successor = subproblem.successor(bundle.center(), k, passesSoFar);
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
      examine(proposal.point(), proposal.decrease(), passesPerCut);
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
      boolean closed = stopping.measure(subproblem, proposal, proximity.t());
      double worthwhile = Math.max(0.25 * standing.tolerance(), 4 * Math.ulp(bundle.value()));
      if (solve.set().hasOracle()) {
        worthwhile = Math.max(worthwhile, TIMID * standing.gap());
      }
      if (closed || proposal.promise() >= worthwhile || !proximity.raise(proposal.mean())) {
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
    Pieces pieces =
        solve.objective().pieces(x, epsilon, bundle.value() - KNOWN * decrease, mostRunnersUp());
    Evaluation evaluation = pieces.top();
    double value = evaluation.value();
    double gain = bundle.value() - value;
    boolean serious = gain > 0 && gain >= SERIOUS * decrease;
    Subgradient s = evaluation.subgradient();
    double aboveModel = Math.max(0, decrease - gain);
    if (!serious && s.epsilon() > aboveModel / 2) {
      // A cut this far below f might not change the model at all.
      s = solve.objective().subgradient(x, value, aboveModel / 4);
    }
    solve.trace().open(x, value, serious ? Event.SERIOUS_STEP : Event.NULL_STEP);
    solve.trace().subgradient(s);
    bundle.visit(x, value, serious);
    double error = bundle.addCut(x, value, s);
    newCuts = 1 + bundle.offerCuts(x, value, pieces.runnersUp());
    if (decrease > 0 && serious) {
      proximity.afterSeriousStep(gain / decrease, heldBack);
    } else if (decrease > 0) {
      proximity.afterNullStep(gain / decrease, error / decrease);
    }
    proximity.afterPasses(passesPerCut, heldBack);
  }
}
