package org.inexp.core.internal.bundle;

import java.util.List;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.TrialPoint;

/** The proximal bundle method with feasible inexact projections. */
public final class BundleMethod {
  /** The descent test: the centre moves when f falls by this share of the prediction. */
  private static final double SERIOUS = 0.1;

  /** How many further cuts an f call may bring. With more, the QP costs more than they save. */
  private static final int EXTRA_CUTS = 20;

  /**
   * At the trial point the model lies the predicted decrease below f(x̂). An extra cut is wanted if
   * it lies less than this share of that below f(x̂), and so improves the model.
   */
  private static final double EXTRA_CUT_DEPTH = 0.9;

  private final Solve solve;
  private final Bracket bracket;
  private final Capacity capacity;
  private final Bundle bundle;
  private final ProximityControl proximity;
  private final StoppingTest stopping;
  private final StallDetector progress;
  private MasterProblem master;

  /** The rounding of f(x̂). A fall that only more rounding explains does not move the centre. */
  private double centerRounding;

  /** The cuts that the last f call brought. */
  private int newCuts = 1;

  private BundleMethod(Solve solve, Capacity capacity, InitialCut initial) {
    this.solve = solve;
    this.capacity = capacity;
    bracket = solve.bracket();
    master = MasterProblem.of(solve, capacity, initial);
    bundle = new Bundle(master.qp(), capacity, solve.contradictions(), initial.first());
    proximity = new ProximityControl(initial.extent(), initial.stepSize());
    stopping = solve.prover().canProve() ? new GapTest(solve) : new ConvergenceTest(solve);
    stopping.observe(initial.first().cut(), initial.point(), true);
    progress = new StallDetector(bracket);
    centerRounding = initial.first().rounding();
  }

  public static Ending run(Solve solve) {
    return run(solve, Capacity.DEFAULT, Double.NEGATIVE_INFINITY);
  }

  /** Tests the best point of the phase before, and ends at the first that is clearly better. */
  public static Ending confirm(Solve solve) {
    return run(solve, Capacity.DEFAULT, solve.bracket().bestValue() - solve.bracket().tolerance());
  }

  static Ending run(Solve solve, Capacity capacity, double stopBelow) {
    InitialCut initial = InitialCut.of(solve);
    return initial
        .ending(solve.bracket())
        .orElseGet(() -> new BundleMethod(solve, capacity, initial).iterate(initial, stopBelow));
  }

  /** Iterates to the end, or until a value below the given one is found. */
  private Ending iterate(InitialCut initial, double stopBelow) {
    // The first step goes all the way to the vertex, which ends a linear problem.
    initial
        .vertex()
        .ifPresent(
            vertex -> {
              solve.jumpTo(vertex);
              visitTrialPoint(vertex, bundle.value() - initial.first().cut().at(vertex), 0);
            });
    long passes = 0;
    while (!bracket.isProven()) {
      if (bracket.bestValue() < stopBelow) {
        return Ending.stalled(
            "The steps came to rest, but there are better points. The bundle method may reach them.");
      }
      solve.checkIterationLimit();
      int k = solve.trace().index();
      master
          .successor(bundle.center(), k, passes, stopping.distrustsHalfspaces())
          .ifPresent(this::changeTo);
      solve.trace().begin(PhaseKind.BUNDLE, master.projection());
      Proposal proposal = propose();
      passes += proposal.projected().iterations();
      if (stopping.isMet()) {
        return stopping.success();
      }
      if (progress.hasStopped(k, stopping.gap(), proposal.point())) {
        return stopping.stall(master.isOverCapacity());
      }
      step(proposal);
    }
    return Ending.PROVEN;
  }

  private void changeTo(MasterProblem successor) {
    master = successor;
    bundle.moveTo(successor.qp());
  }

  /** Solves the master problem and measures the gap, raising t until the step is worth taking. */
  private Proposal propose() {
    int passes = 0;
    while (true) {
      Proposal proposal = master.solve(bundle, proximity.t(), passes);
      boolean longEnough = stopping.measure(master, bundle, proposal, proximity.t());
      if (longEnough
          || proposal.largestDecrease() >= stopping.worthwhileDecrease(bundle.value())
          || !proximity.raise(bundle.slopeNorm(), bundle.center())) {
        return proposal;
      }
      passes = proposal.projected().iterations();
    }
  }

  private void step(Proposal proposal) {
    double t = proximity.t();
    solve
        .trace()
        .close(
            t,
            Vectors.plus(bundle.center(), -t, proposal.aggregate().slope()),
            proposal.projected());
    double[] x = solve.model().blocks().restore(proposal.point());
    visitTrialPoint(x, proposal.decrease(), master.verticesSpentOn(proposal) / newCuts);
    if (master.fellShortOfHalfspaces(proposal)) {
      proximity.afterUnfinishedProjection(t);
    }
  }

  /** One f call's extra cuts may take a quarter of the cuts' memory. */
  private int mostExtraCuts() {
    long bytesEach = (long) Double.BYTES * solve.model().dimension();
    return (int) Math.min(EXTRA_CUTS, capacity.bytes() / 4 / bytesEach);
  }

  /** Evaluates f at x, adds the cut, and takes a serious or a null step. */
  private void visitTrialPoint(double[] x, double decrease, int verticesPerCut) {
    boolean heldBack = proximity.heldBack(Vectors.squaredDistance(x, bundle.center()), decrease);
    Query query =
        Query.of(solve.options().mu() * Math.max(0, decrease))
            .withExtraCuts(mostExtraCuts(), bundle.value() - EXTRA_CUT_DEPTH * decrease);
    TrialPoint found = solve.objective().evaluate(x, query);
    List<Minorant> extraCuts = found.extraCuts();
    double value = found.value();
    double gain = bundle.value() - value;
    boolean serious =
        gain > Math.max(0, found.rounding() - centerRounding) && gain >= SERIOUS * decrease;

    double aboveModel = Math.max(0, decrease - gain);
    if (!serious && found.subgradient().epsilon() > aboveModel / 2) {
      // A cut this far below f might not change the model at all.
      found = solve.objective().subgradient(x, value, aboveModel / 4);
    }
    solve.trace().open(x, value, serious ? Event.SERIOUS_STEP : Event.NULL_STEP);
    solve.trace().subgradient(found.subgradient());
    centerRounding = serious ? found.rounding() : centerRounding;
    stopping.observe(found.cut(), bundle.center(), serious);
    bundle.visit(x, value, serious);
    double error = bundle.addCut(found.cut());
    newCuts = 1 + bundle.offerCuts(extraCuts);
    if (decrease > 0 && serious) {
      proximity.afterSeriousStep(gain / decrease, heldBack);
    } else if (decrease > 0) {
      proximity.afterNullStep(Math.min(SERIOUS, gain / decrease), error / decrease);
    }
    proximity.afterPasses(verticesPerCut, heldBack);
  }
}
